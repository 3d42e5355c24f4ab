title: What is plausible
note: >-
  Warnings that hold under every book. The ranges are our own and are wide: they are to catch a slip
  of the pen or of a unit, and no result depends on them.

inputs:
  ply:
    weight_unit:
      title: The unit of the weight, where that is in ounces
      unit_of: weight
      choices: [oz/ft2, oz/yd2]

validity:
  resin:
    usual_modulus:
      when: given(modulus)
      require: 1000 N/mm2 <= modulus <= 10000 N/mm2
      level: warning
      message: its modulus is unusual for a resin; check the number and its unit
    usual_density:
      when: given(density)
      require: 1000 kg/m3 <= density <= 1500 kg/m3
      level: warning
      message: its density is unusual for a resin; check the number and its unit

  fibre:
    usual_modulus:
      when: given(modulus)
      require: least_usual_modulus <= modulus <= greatest_usual_modulus
      level: warning
      message: >-
        its modulus is {modulus}, but such a fibre has {least_usual_modulus} to
        {greatest_usual_modulus}; check the number and its unit
    usual_density:
      when: given(density)
      require: 0.85 <= density / usual_density <= 1.25
      level: warning
      message: its density is {density}, but such a fibre has about {usual_density}

  core:
    usual_strength:
      when: given(shear_strength)
      require: shear_strength <= 15 N/mm2
      level: warning
      message: its shear strength is high for a core; check the number and its unit

  material:
    usual_density:
      when: given(density)
      require: least_usual_density <= density <= greatest_usual_density
      level: warning
      message: >-
        its density is {density}, but such a material has {least_usual_density} to
        {greatest_usual_density}; check the number and its unit
    usual_modulus:
      when: given(modulus)
      require: least_usual_modulus <= modulus <= greatest_usual_modulus
      level: warning
      message: >-
        its modulus is {modulus}, but such a material has {least_usual_modulus} to
        {greatest_usual_modulus}; check the number and its unit
    metals:
      when: is_metal
      group:
        usual_yield_strength:
          when: given(yield_strength)
          require: greatest_usual_strength / 10 <= yield_strength <= greatest_usual_strength
          level: warning
          message: its `yield_strength` of {yield_strength} is unusual for such a metal; check the number and its unit
        usual_tensile_strength:
          when: given(tensile_strength)
          require: greatest_usual_strength / 10 <= tensile_strength <= greatest_usual_strength
          level: warning
          message: its `tensile_strength` of {tensile_strength} is unusual for such a metal; check the number and its unit
        usual_welded_yield_strength:
          when: given(welded_yield_strength)
          require: greatest_usual_welded_strength / 10 <= welded_yield_strength <= greatest_usual_welded_strength
          level: warning
          message: its `welded_yield_strength` of {welded_yield_strength} is unusual for such a metal; check the number and its unit
        usual_welded_tensile_strength:
          when: given(welded_tensile_strength)
          require: greatest_usual_strength / 10 <= welded_tensile_strength <= greatest_usual_strength
          level: warning
          message: its `welded_tensile_strength` of {welded_tensile_strength} is unusual for such a metal; check the number and its unit
    woods:
      when: not is_metal
      group:
        usual_flexural_strength:
          when: given(flexural_strength)
          require: 0.02 * per_density <= flexural_strength <= 0.25 * per_density
          level: warning
          message: its `flexural_strength` of {flexural_strength} is unusual for such a wood; check the number and its unit
        usual_compressive_strength:
          when: given(compressive_strength)
          require: 0.015 * per_density <= compressive_strength <= 0.15 * per_density
          level: warning
          message: its `compressive_strength` of {compressive_strength} is unusual for such a wood; check the number and its unit
        usual_shear_strength:
          when: given(shear_strength)
          require: 0.002 * per_density <= shear_strength <= 0.04 * per_density
          level: warning
          message: its `shear_strength` of {shear_strength} is unusual for such a wood; check the number and its unit

  laminate:
    tested_figures:
      group:
        usual_tensile_strength:
          when: given(tensile_strength)
          require: 0.1 <= tensile_strength / usual_strength <= 2
          level: warning
          message: >-
            its `tensile_strength` is {tensile_strength}, but such plies have about {usual_strength};
            check the number and its unit
        usual_compressive_strength:
          when: given(compressive_strength)
          require: 0.05 <= compressive_strength / usual_strength <= 2
          level: warning
          message: >-
            its `compressive_strength` is {compressive_strength}, but such plies have about
            {usual_strength} in tension; check the number and its unit
        usual_flexural_strength:
          when: given(flexural_strength)
          require: 0.1 <= flexural_strength / usual_strength <= 3
          level: warning
          message: >-
            its `flexural_strength` is {flexural_strength}, but such plies have about
            {usual_strength} in tension; check the number and its unit
        usual_shear_strength:
          when: given(shear_strength)
          require: shear_strength <= usual_fibre_strength / 2
          level: warning
          message: its `shear_strength` is high for such plies; check the number and its unit
        usual_tested_modulus:
          when: given(modulus)
          require: 0.2 <= modulus / usual_modulus <= 2
          level: warning
          message: >-
            its `modulus` is {modulus}, but such plies have about {usual_modulus}; check the number
            and its unit
        usual_figures_across:
          require: >-
            (not given(tensile_strength_90) or tensile_strength_90 <= 2 * usual_strength)
            and (not given(compressive_strength_90) or compressive_strength_90 <= 2 * usual_strength)
            and (not given(modulus_90) or modulus_90 <= 2 * usual_modulus)
          level: warning
          message: a figure for the 90 direction is high for such plies; check the number and its unit
    sandwich:
      when: is_sandwich
      group:
        structural_skins:
          require: min(outer_fibre_mass, inner_fibre_mass) >= 150 g/m2
          level: warning
          message: >-
            its skins hold {outer_fibre_mass} and {inner_fibre_mass} of fibre, and one so light is a
            veil and no structure; check the weights and their units
        core_deeper_than_skins:
          require: core_thickness >= thickness_without_core
          level: warning
          message: >-
            its core, of {core_thickness}, is thinner than its skins together; a felt or mat that
            thickens a single skin is a core of the kind `bulker`

  ply:
    fabrics:
      when: not is_core
      group:
        mat_by_the_square_yard:
          when: given(weight_unit) and weight_unit == "oz/yd2" and is_plain_mat
          require: weight >= 4 [oz/yd2]
          level: warning
          message: mat is sold by the square foot, and this is in `oz/yd2`, a ninth as much
        cloth_by_the_square_foot:
          when: given(weight_unit) and weight_unit == "oz/ft2"
          require: fabric == "mat"
          level: warning
          message: cloth is sold by the square yard, and this is in `oz/ft2`, nine times as much
        usual_weight:
          when: >-
            given(stated_weight)
            and (not given(weight_unit) or weight_unit == "oz/yd2" or is_plain_mat)
          require: 20 g/m2 <= stated_weight <= greatest_usual_weight
          level: warning
          message: >-
            its `weight` is {stated_weight}, but such a fabric has up to {greatest_usual_weight}, and
            none under 20 g/m2; check the number and its unit, and write several plies with `count`
        weight_of_trade_number:
          when: given(nominal_mat_weight) and given(stated_weight) and backing_layer == "cloth"
          require: 0.85 <= stated_weight / nominal_weight <= 1.25
          level: warning
          message: >-
            its `weight` is {stated_weight}, but that trade number has about {nominal_weight} with
            its mat; state the whole fabric's, or leave it out
        usual_content:
          when: content_from != "nothing" and (not given(backing_layer) or backing_layer == "cloth")
          require: least_usual_content <= fibre_content <= greatest_usual_content
          level: warning
          message: >-
            its fibre is {fibre_content} of its mass, but such a ply has {least_usual_content} to
            {greatest_usual_content}; check that it is by mass, and the `process`
    cores:
      when: is_core
      group:
        usual_core_density:
          require: density <= 400 kg/m3 or core.kind in ["plywood", "other", "polyurethane"]
          level: warning
          message: its density of {density} is high for such a core; check it, and the core's `kind`
        usual_core_thickness:
          require: thickness >= 1 mm
          level: warning
          message: its `thickness` is small for a core; check the number and its unit
        usual_core_shear_strength:
          when: given(core.shear_strength)
          require: 0.2 <= core_shear_strength / usual_shear_strength <= 2
          level: warning
          message: >-
            its core's shear strength is {core_shear_strength}, but that kind and density has about
            {usual_shear_strength}; check the number and its unit
        usual_core_shear_modulus:
          when: given(core.shear_modulus)
          require: 0.15 <= core_shear_modulus / usual_shear_modulus <= 3
          level: warning
          message: >-
            its core's shear modulus is {core_shear_modulus}, but that kind and density has about
            {usual_shear_modulus}; check the number and its unit
        usual_core_compressive_strength:
          when: given(core.compressive_strength)
          require: 0.2 <= core_compressive_strength / usual_compressive_strength <= 2.5
          level: warning
          message: >-
            its core's compressive strength is {core_compressive_strength}, but that kind and
            density has about {usual_compressive_strength}; check the number and its unit
        usual_core_modulus:
          when: given(core.modulus)
          require: 0.15 <= core_modulus / usual_core_modulus <= 3
          level: warning
          message: >-
            its core's modulus is {core_modulus}, but that kind and density has about
            {usual_core_modulus}; check the number and its unit

  panel:
    usual_stiffener_base:
      require: stiffener_base <= width / 2
      level: warning
      message: its `stiffener_base` of {stiffener_base} takes over half its `width`; check both
    structural_skin:
      when: given(laminate) and not laminate.is_sandwich
      require: laminate.fibre_mass >= 300 g/m2
      level: warning
      message: its laminate is a veil and no structure; check the weights and their units

  section:
    flange_beyond_web:
      when: shape in ["tee", "angle", "channel"]
      require: flange_width > web_thickness
      level: warning
      message: >-
        its web, {web_thickness} thick, is no thinner than its flange is wide; a designation goes
        height x flange x web, or for a tee `T 200x10 + 100x12`
    table_figures:
      when: is_tabulated
      group:
        usual_area:
          require: area <= greatest_usual_area
          level: warning
          message: >-
            its `area` is {area}, but such walls have up to about {greatest_usual_area}; it is the
            profile's own, without plating
        usual_centroid:
          when: shape in ["tee", "angle", "bulb-flat"]
          require: centroid >= depth_above_plating / 2
          level: warning
          message: >-
            its `centroid` lies in its lower half; measure it from the plating, and not from the
            flange as a table of angles does

  stiffener:
    bar_on_edge:
      when: construction == "metal" and section.shape == "flat-bar"
      require: section.height >= section.web_thickness
      level: warning
      message: its flat bar is thicker than it is high; a designation gives the height first
    usual_web:
      require: web_slenderness <= greatest_usual_slenderness
      level: warning
      message: >-
        its web is {web_slenderness} times as high as it is thick, and beyond about
        {greatest_usual_slenderness} such a web buckles, which not every book checks
    usual_flange:
      when: section.has_flange
      require: section.flange_width / section.flange_thickness <= 80
      level: warning
      message: its flange or crown is so thin for its width that it would buckle; check both

rules:
  fibre:
    usual_figures:
      results:
        least_usual_modulus: {title: Least modulus that is usual for the kind of fibre, unit: N/mm2}
        greatest_usual_modulus: {title: Greatest modulus that is usual for the kind of fibre, unit: N/mm2}
        usual_density: {title: Usual density of the kind of fibre, unit: kg/m3}
        usual_strength: {title: Usual strength of the kind of fibre in a laminate, unit: N/mm2}
      table:
        by: kind
        values:
          e-glass, s-glass, r-glass: [55 GPa, 100 GPa, 2550 kg/m3, 2000 MPa]
          carbon: [150 GPa, 950 GPa, 1800 kg/m3, 3000 MPa]
          aramid: [50 GPa, 190 GPa, 1450 kg/m3, 2200 MPa]

  material:
    usual_figures:
      results:
        least_usual_density: {title: Least usual density of the kind of material, unit: kg/m3}
        greatest_usual_density: {title: Greatest usual density of the kind of material, unit: kg/m3}
        least_usual_modulus: {title: Least usual modulus of the kind and density, unit: N/mm2}
        greatest_usual_modulus: {title: Greatest usual modulus of the kind and density, unit: N/mm2}
      table:
        by: kind
        values:
          aluminium: [2500 kg/m3, 2900 kg/m3, 62 GPa, 80 GPa]
          steel: [7500 kg/m3, 8200 kg/m3, 180 GPa, 220 GPa]
          plywood, softwood: [250 kg/m3, 900 kg/m3, 3 * per_density, 36 * per_density]
          hardwood: [100 kg/m3, 1350 kg/m3, 6 * per_density, 36 * per_density]
    per_density:
      title: Density as a stress, which scales a wood's usual figures
      formula: 1 * density
      numeric: {per_density: N/mm2, density: kg/m3}
    usual_strengths:
      when: is_metal
      results:
        greatest_usual_strength: {title: Greatest usual strength of the kind of metal}
        greatest_usual_welded_strength: {title: Greatest usual welded yield strength of the kind of metal}
      table: {by: kind, values: {aluminium: [500 MPa, 210 MPa]}, otherwise: [1100 MPa, 800 MPa]}
      unit: N/mm2

  ply:
    usual_fabric_figures:
      when: not is_core
      group:
        is_plain_mat:
          title: The ply is mat, and no layer of another fabric
          formula: fabric == "mat" and not given(backing_layer)
        is_open_mould:
          title: The design says that the ply is laid wet in an open mould
          formula: (given(process) or given(laminate.process)) and process in ["hand-layup", "spray-up"]
        greatest_usual_weight:
          title: Greatest weight in which the fabric is usually sold
          cases:
            - {when: is_plain_mat and process != "spray-up", formula: 1500 g/m2}
            - {when: fabric == "woven", formula: 2500 g/m2}
            - {formula: 5000 g/m2}
          unit: g/m2
        usual_contents:
          results:
            least_usual_content: {title: Least usual fibre content by mass}
            greatest_usual_content: {title: Greatest usual fibre content by mass}
          cases:
            - {when: fabric == "mat" and is_open_mould, formula: [0.18, 0.45]}
            - {when: fabric == "mat", formula: [0.18, 0.56]}
            - {when: is_open_mould, formula: [0.25, 0.65]}
            - {formula: [0.25, 0.79]}
        usual_efficiency:
          title: Share of the fibres' strength and stiffness that the fabric has in its best direction
          table:
            by: fabric
            values: {"mat, quadraxial": 0.375, unidirectional: 1}
            otherwise: 0.5
    usual_core_figures:
      note: The typical properties where there are some, and otherwise in proportion to the density.
      when: is_core
      results:
        usual_shear_strength: {title: Usual shear strength of the core's kind and density}
        usual_shear_modulus: {title: Usual shear modulus of the core's kind and density}
        usual_compressive_strength: {title: Usual compressive strength of the core's kind and density}
        usual_core_modulus: {title: Usual compressive modulus of the core's kind and density}
      table:
        by: core.kind
        values:
          balsa, pvc-cross-linked, pvc-cross-linked-ii, pvc-linear, san:
            [typical_shear_strength, typical_shear_modulus, typical_compressive_strength, typical_modulus]
          pet, polyurethane: [0.007 * per_density, 0.2 * per_density, 0.013 * per_density, 0.7 * per_density]
          plywood: [0.005 * per_density, 0.3 * per_density, 0.02 * per_density, 2 * per_density]
          honeycomb: [0.02 * per_density, 1.7 * per_density, 0.045 * per_density, 6 * per_density]
        otherwise: [0.014 * per_density, 0.4 * per_density, 0.02 * per_density, 1.4 * per_density]
      unit: N/mm2
    per_density:
      title: Density as a stress, which scales a core's usual figures
      when: is_core
      formula: 1 * density
      numeric: {per_density: N/mm2, density: kg/m3}

  laminate:
    usual_fibre_strength:
      title: Strength of the laminate's fibres, spread over its fabric plies
      formula: >-
        sum(i.solid_thickness * i.fibre.usual_strength for i in plies if not i.is_core)
        / thickness_without_core
      unit: N/mm2
    usual_strength:
      title: Rough tensile strength of the laminate's plies, in their best direction
      formula: >-
        sum(i.solid_thickness * i.usual_efficiency * i.fibre.usual_strength for i in plies if not i.is_core)
        / thickness_without_core
      unit: N/mm2
    usual_modulus:
      title: Rough modulus of the laminate's plies, in their best direction
      formula: >-
        sum(i.solid_thickness * i.usual_efficiency * i.fibre.modulus for i in plies if not i.is_core)
        / thickness_without_core + 2500 N/mm2
      unit: N/mm2

  section:
    greatest_usual_area:
      title: Greatest area that a profile with these walls usually has
      when: is_tabulated
      cases:
        - {when: shape == "flat-bar", formula: 1.2 * height * web_thickness}
        - {when: shape == "bulb-flat", formula: 2.5 * height * web_thickness}
        - when: has_flange and given(flange_width)
          formula: 1.2 * (webs * height * web_thickness + 2 * flange_width * flange_thickness)
        - {formula: 8 * height * web_thickness}
      unit: cm2

  stiffener:
    web_slenderness:
      title: Height of the web over its thickness
      formula: section.height / section.web_thickness
    greatest_usual_slenderness:
      title: Greatest height over thickness that such a web usually has
      cases:
        - {when: not section.has_flange, formula: 35}
        - {when: construction == "metal", formula: 130}
        - {formula: 100}
