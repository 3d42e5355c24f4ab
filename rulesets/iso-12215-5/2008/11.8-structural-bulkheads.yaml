title: 11.8, structural bulkheads
note: One of metal is treated as watertight, under 8.3.1.

inputs:
  panel:
    structural_bulkhead:
      clause: "11.8"
      group:
        Db:
          title: Depth of the bulkhead, from the bottom of the canoe body to the deck
          note: By default the panel's `deck_height`, or else the depth of the hull.
          unit: m
          valid: {above: 0 m}
          default:
            when: not under_pressure
            cases:
              - {when: given(deck_height), formula: deck_height}
              - {formula: D}
        plywood_core_thickness:
          title: Thickness of a core between two equal plywood skins
          note: The panel's `thickness` is then that of skins and core together.
          unit: mm
          valid: {above: 0 mm}
        plywood_core_tau_d:
          title: Design shear stress of a core between plywood skins, by Table 11
          unit: N/mm2
          valid: {above: 0 N/mm2}
        bulkhead_ts:
          title: What ts means in Eq 55 to 58
          note: >-
            The text calls it the skin thickness, yet points to 10.5.4, where it is the distance
            between the skins. Only the first makes the sandwich as strong and stiff as the plywood
            that it replaces; the second is far less safe.
          choices: [skin-thickness, skin-distance]
          default: skin-thickness
          evidence: stand-in
          source: our own reading of a symbol that the standard explains in two ways

validity:
  panel:
    core_within_plywood:
      when: given(plywood_core_thickness)
      require: plywood_core_thickness < thickness
      message: "`thickness` includes the core, so it must be more than `plywood_core_thickness`"

rules:
  panel:
    is_plywood_bulkhead:
      title: The panel is a structural bulkhead of solid plywood
      formula: not under_pressure and construction == "wood" and not given(plywood_core_thickness)
    is_cored_bulkhead:
      title: The panel is a structural bulkhead with a core
      formula: not under_pressure and (is_sandwich or given(plywood_core_thickness))
    tb:
      title: Thickness of a solid plywood bulkhead
      clause: 11.8, Eq 54
      when: not under_pressure
      formula: 7 * Db
      numeric: {tb: mm, Db: m}

    sandwich_bulkhead:
      when: is_cored_bulkhead
      group:
        tb_core:
          title: Thickness of a bulkhead's core
          cases:
            - {when: is_sandwich, formula: tc}
            - {formula: plywood_core_thickness}
        tb_skin:
          title: Thickness of a bulkhead's thinner skin
          cases:
            - {when: is_sandwich, formula: "min(to, ti)"}
            - {formula: (t - tb_core) / 2}
          unit: mm
        tk:
          title: Skin thickness or distance of a bulkhead, the ts of Eq 55 to 58
          clause: "11.8"
          table:
            by: bulkhead_ts
            values: {skin-thickness: tb_skin, skin-distance: (t + tb_core) / 2}
          unit: mm
        tau_db:
          title: Design shear stress of a bulkhead's core
          cases:
            - {when: is_sandwich, formula: tau_d}
            - {formula: plywood_core_tau_d}
        sig_db:
          title: Least design stress of a bulkhead's FRP skins
          clause: Table 10
          when: is_sandwich
          formula: min(sig_dto, sig_dci)
          unit: N/mm2
        SMb_req:
          title: Required product of skin and core thickness
          cases:
            - {when: not is_sandwich, clause: "11.8, Eq 55", formula: tb^2 / 6}
            - {clause: "11.8, Eq 57", formula: tb^2 / 6 * (25 / sig_db), numeric: {sig_db: N/mm2}}
          unit: mm2
        Ib_req:
          title: Required second moment of area of the skins, per width
          cases:
            - {when: not is_sandwich, clause: "11.8, Eq 56", formula: tb^3 / 12}
            - {clause: "11.8, Eq 58", formula: tb^3 / 12 * (4000 / Eio), numeric: {Eio: N/mm2}}
          unit: mm3

checks:
  panel:
    bulkhead_thickness:
      title: Thickness of a plywood bulkhead
      clause: 11.8, Eq 54
      when: is_plywood_bulkhead
      require: t >= tb

    sandwich_bulkhead:
      when: is_cored_bulkhead
      group:
        bulkhead_strength:
          title: Strength of a sandwich bulkhead
          clause: 11.8, Eq 55 and 57
          require: tk * tb_core >= SMb_req
          unit: mm2
        bulkhead_stiffness:
          title: Stiffness of a sandwich bulkhead
          clause: 11.8, Eq 56 and 58
          require: tk * tb_core^2 / 2 >= Ib_req
          unit: mm3
        bulkhead_core_strength:
          title: Least shear strength of a bulkhead's core
          clause: 11.8, Table 13
          require: tau_db >= tau_d_min
        bulkhead_core_thickness:
          title: Least thickness of a bulkhead's core
          clause: "11.8"
          require: tb_core >= 5 * tb_skin
