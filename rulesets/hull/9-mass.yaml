title: Mass of the structure
note: >-
  The members that the design lists, each times its `quantity`, with its mass at its `x` and `z`.
  Formers and fittings are not counted; bonding flanges, gelcoat and sheathing only where stated.

rules:
  panel:
    mass:
      title: Mass of the member
      cases:
        - {when: given(laminate), formula: quantity * width * length * laminate.mass_per_area}
        - when: given(sheathing)
          formula: quantity * width * length * (thickness * material.density + sheathing.mass_per_area)
        - {formula: quantity * width * length * thickness * material.density}
      unit: kg

  section:
    foot_width:
      title: Width of what lies against the plating, besides the webs
      cases:
        - {when: given(bonding_width) and given(laminate), formula: 2 * bonding_width}
        - {when: shape == "channel", formula: flange_width - web_thickness}
        - {formula: 0 mm}
      unit: mm
    web_girth:
      title: Width of the webs' laminate, laid out flat
      formula: webs * height + foot_width
      unit: mm
    whole_area:
      title: Area of a section of metal or wood
      cases:
        - {when: is_tabulated, formula: area}
        - {formula: web_area + flange_area + foot_width * flange_depth}
      unit: mm2

  stiffener:
    mass:
      title: Mass, without its plating
      cases:
        - when: construction == "laminate"
          formula: >-
            quantity * span * (section.web_girth * section.laminate.mass_per_area
            + section.flange_area / section.flange_thickness * section.flange_laminate.mass_per_area)
        - formula: quantity * span * section.whole_area * material.density
      unit: kg

  vessel:
    structure_mass:
      title: Mass of the structure
      formula: sum(i.mass for i in panels) + sum(i.mass for i in stiffeners)
      unit: kg
    structure_vcg:
      title: Height of the structure's centre of gravity above the base line
      when: structure_mass > 0
      formula: >-
        (sum(i.mass * i.z for i in panels) + sum(i.mass * i.z for i in stiffeners)) / structure_mass
      unit: m
    structure_lcg:
      title: The structure's centre of gravity, forward of the waterline's aft end
      when: structure_mass > 0
      formula: >-
        (sum(i.mass * i.x for i in panels) + sum(i.mass * i.x for i in stiffeners)) / structure_mass
      unit: m
