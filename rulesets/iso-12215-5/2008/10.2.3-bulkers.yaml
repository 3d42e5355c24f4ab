title: 10.2.3.2, bulkers in a single skin
note: >-
  A bulker in the middle of a single skin counts towards its thickness. Anywhere else, and in a
  laminate that is worked ply by ply, it adds nothing. The least fibre mass stays that of a single skin.

supplies:
  laminate:
    bulkers_checked: 1

scope:
  laminate:
    strong_bulker:
      title: Bulkers with a shear strength above 3 N/mm2; enter a weaker one as a core of the kind `other`
      clause: 10.2.3.2
      when: given(coats) and has_bulker
      require: min(i.shear_strength for i in coats if i.is_bulker and i.is_between_plies) > 3 N/mm2

rules:
  laminate:
    bulkers:
      when: has_bulker and not is_sandwich
      clause: 10.2.3.2
      group:
        t_outside_bulker:
          title: Thickness of the plies outside the bulker
          formula: >-
            sum(i.t for i in plies
            if i.line < min(j.line for j in coats if j.is_bulker and j.is_between_plies))
          unit: mm
        t_inside_bulker:
          title: Thickness of the plies inside the bulker
          formula: >-
            sum(i.t for i in plies
            if i.line > max(j.line for j in coats if j.is_bulker and j.is_between_plies))
          unit: mm
        t_bulker:
          title: Thickness of bulker that counts, up to half of the whole
          formula: sum(i.thickness for i in coats if i.is_bulker and i.is_between_plies)
          at_most: thickness
          unit: mm
        k_bulker:
          title: Whole thickness that a skin with a bulker needs, over that of a solid skin
          note: The table goes by sixths of the whole that are bulker, from a third to a half.
          cases:
            - title: A bulker that is less than a third of the whole
              when: t_bulker < thickness / 2
              formula: 1.15
              evidence: stand-in
              source: our own stand-in, the factor of a third of bulker where there is less
            - table:
                by: 6 * t_bulker / (thickness + t_bulker)
                points: [[2, 1.15], [3, 1.30]]
                outside: clamp
    is_bulked:
      title: A bulker lies near the middle of a single skin, and is thick enough to count
      clause: 10.2.3.2
      cases:
        - {when: not has_bulker or is_sandwich, formula: "false"}
        - title: A bulker counts if it lies near the middle and adds over 15 %
          formula: >-
            t_bulker > 0.15 * thickness and t_outside_bulker + t_inside_bulker == thickness
            and max(t_outside_bulker, t_inside_bulker) <= 1.25 * min(t_outside_bulker, t_inside_bulker)
          evidence: stand-in
          source: our own reading, that the plies on its two sides must be alike within 25 %

checks:
  panel:
    bulked_plating:
      title: Thickness of a single skin with its bulker
      clause: 10.2.3.2
      when: is_solid and construction == "single-skin" and not by_plies and laminate.is_bulked
      require: t + laminate.t_bulker >= laminate.k_bulker * t_req
      unit: mm
