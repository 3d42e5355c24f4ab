title: Forces on the hull, and their balance
note: >-
  From the mast base, `x` runs forward, `y` to windward and `z` up; so do the forces, which are
  those of the rig on the hull. The formulas balance by themselves when the shroud is abreast of
  the mast and the other fittings are symmetric. The checks find a layout that is not so, and
  stated forces that do not add up.
source: Leidenfrost thesis, table B.10

inputs:
  fitting:
    kind:
      title: What is attached
      choices:
        main-sheet: the main sheet
        headstay: the stay that carries the foresail
        shroud: the windward shroud V1
        backstay: the backstay, or one leg of a split one
        mast: the mast step
        other: anything else, with its three forces stated
    x:
      title: Distance forward of the mast base
      unit: m
      plausible: {at_least: -100 m, at_most: 100 m}
      default: {when: kind == "mast", formula: 0 m}
    y:
      title: Distance to windward of the mast base
      unit: m
      plausible: {at_least: -15 m, at_most: 15 m}
      default: {when: 'kind in ["main-sheet", "headstay", "mast"]', formula: 0 m}
    z:
      title: Height above the mast base
      unit: m
      plausible: {at_least: -15 m, at_most: 15 m}
      default: {when: kind == "mast", formula: 0 m}

    force_on_the_hull:
      clause: thesis B.4.8
      group:
        Fx:
          title: Force on the hull, forward
          unit: N
          default:
            when: kind != "other"
            table:
              by: kind
              values: {headstay: -rig.F_hs_x, backstay: rig.F_bs_x / rig.legs}
              otherwise: 0 N
        Fy:
          title: Force on the hull, to windward
          unit: N
          default:
            when: kind != "other"
            cases:
              - {when: kind != "backstay" or rig.legs == 1, formula: 0 N}
              - {when: y > 0, formula: -rig.F_bs_y}
              - {formula: rig.F_bs_y}
        Fz:
          title: Force on the hull, upward
          unit: N
          default:
            when: kind != "other"
            table:
              by: kind
              values:
                main-sheet: rig.F_ms_z
                headstay: rig.F_hs_z
                shroud: rig.F_V1_z
                backstay: rig.F_bs_z / rig.legs
              otherwise: rig.F_m_z

validity:
  rig:
    fittings_of_a_sloop:
      require: >-
        count(i for i in fittings if i.kind == "main-sheet") == 1
        and count(i for i in fittings if i.kind == "headstay") == 1
        and count(i for i in fittings if i.kind == "shroud") == 1
        and count(i for i in fittings if i.kind == "mast") == 1
        and 1 <= legs <= 2
      message: >-
        `fittings` needs one each of main-sheet, headstay, shroud and mast, and one or two of
        backstay
  fitting:
    mast_at_origin:
      when: kind == "mast"
      require: x == 0 and y == 0 and z == 0
      message: fittings are measured from the mast base, so the mast's `x`, `y` and `z` are 0
    forward_of_mast:
      when: kind == "headstay"
      require: x > 0
      message: "`x` runs forward from the mast, so a headstay's is positive"
    aft_of_mast:
      when: kind in ["main-sheet", "backstay"]
      require: x < 0
      message: "`x` runs forward from the mast, so a main sheet's or a backstay's is negative"
    to_windward:
      when: kind == "shroud"
      require: y > 0
      message: state the windward shroud, whose `y` is positive

rules:
  fitting:
    moments_about_the_mast_base:
      clause: thesis B.4.8
      group:
        Mx: {title: Heeling moment about the mast base, formula: Fz * y - Fy * z, unit: kNm}
        My:
          title: Moment about the mast base that lifts the bow
          formula: Fz * x - Fx * z
          unit: kNm
        Mz:
          title: Moment about the mast base that turns the bow to windward
          formula: Fy * x - Fx * y
          unit: kNm

  rig:
    sums_over_the_fittings:
      clause: thesis B.4.8
      group:
        sum_Fx: {title: Sum of the forward forces, formula: sum(i.Fx for i in fittings), unit: N}
        sum_Fy:
          title: Sum of the forces to windward
          formula: sum(i.Fy for i in fittings)
          unit: N
        sum_Fz: {title: Sum of the upward forces, formula: sum(i.Fz for i in fittings), unit: N}
        HM: {title: Heeling moment, formula: sum(i.Mx for i in fittings), unit: kNm}
        sum_My:
          title: Sum of the pitching moments
          formula: sum(i.My for i in fittings)
          unit: kNm
        sum_Mz: {title: Sum of the yawing moments, formula: sum(i.Mz for i in fittings), unit: kNm}

checks:
  rig:
    balance:
      clause: thesis B.4.8
      group:
        force_balance:
          title: Share of the rig's forces out of balance
          require: force_residual <= balance_tolerance
          unit: "%"
        moment_balance:
          title: Share of trim and yaw moment out of balance
          require: moment_residual <= balance_tolerance
          unit: "%"
        heeling_balance:
          title: Share of heeling moment out of balance
          require: heeling_residual <= balance_tolerance
          unit: "%"
