title: C3.8.3 Fibre-reinforced plastic, panels
note: >-
  The book's x and y are the laminate's 0 and 90 directions. `stiffness_share` is not the book's: it
  is 1 unless a laminate's tested modulus is below the calculated one.

inputs:
  panel:
    edges:
      title: How the edges are held
      clause: Table C3.8.2
      choices: [fixed, simply-supported]
      default: fixed

rules:
  panel:
    effective_span:
      clause: C3.8.3.2.4
      group:
        ar_xy:
          title: Ratio of the x side to the y side, corrected for stiffness
          when: given(laminate)
          cases:
            - when: laminate.is_orthotropic
              formula: side_0 / side_90 * (laminate.D_90 / laminate.D_0)^0.25
            - out_of_scope: >-
                the laminate twists as it bends; alternate like plies at plus and minus the angle, in
                three pairs or more, or use stitched `double-bias` cloth
        ar:
          title: Effective aspect ratio
          formula: max(ar_xy, 1 / ar_xy)
        spans_x:
          title: The span runs in the x direction
          formula: ar_xy < 1 or (ar_xy == 1 and spans_0)
        s:
          title: Span of the panel
          cases: [{when: spans_x, formula: side_0}, {formula: side_90}]
          unit: m
        D:
          title: Bending stiffness along the span
          cases:
            - {when: spans_x, formula: laminate.D_0 * laminate.stiffness_share}
            - {formula: laminate.D_90 * laminate.stiffness_share}
          unit: kNm
        spans_width:
          title: The span runs across the width
          formula: (spans_x and spans_0) or not (spans_x or spans_0)

    h:
      title: Camber over the span
      note: "`crown` is measured over the width, so a panel that spans its length has none."
      cases:
        - {when: spans_width, formula: crown}
        - {formula: 0 mm}
      unit: mm
    rc:
      title: Curvature factor
      clause: C3.8.3.2.7
      formula: 1.15 - 5 * clamp(h / s, 0.03, 0.1)

    # The table's last row is for an endless panel, which the program places at a ratio of 100.
    plate_coefficients:
      clause: Table C3.8.2
      results:
        beta: {title: Bending moment coefficient}
        alpha: {title: Deflection coefficient}
        gamma: {title: Shear force coefficient}
      cases:
        - when: edges == "fixed"
          table:
            by: ar
            points:
              - [1, 0.3078, 0.0138, 0.420]
              - [1.2, 0.3834, 0.0188, 0.455]
              - [1.4, 0.4356, 0.0226, 0.478]
              - [1.6, 0.4680, 0.0251, 0.491]
              - [1.8, 0.4872, 0.0267, 0.499]
              - [2, 0.4974, 0.0277, 0.503]
              - [5, 0.5, 0.0284, 0.5]
            outside: clamp
        - table:
            by: ar
            points:
              - [1, 0.2874, 0.0444, 0.420]
              - [1.2, 0.3762, 0.0616, 0.455]
              - [1.4, 0.4530, 0.0770, 0.478]
              - [1.6, 0.5172, 0.0906, 0.491]
              - [1.8, 0.5688, 0.1017, 0.499]
              - [2, 0.6102, 0.1110, 0.503]
              - [3, 0.7134, 0.1335, 0.505]
              - [4, 0.7410, 0.1400, 0.502]
              - [5, 0.7476, 0.1417, 0.501]
              - [100, 0.75, 0.1421, 0.5]
            outside: clamp

    M:
      title: Greatest bending moment per width
      clause: C3.8.3.3.1
      formula: beta * p * s^2 * rc / 6
      unit: kNm/m
    F:
      title: Greatest shear force per width
      clause: C3.8.3.3.2
      formula: gamma * p * s
      unit: kN/m

    panel_deflection:
      clause: C3.8.3.3.3
      group:
        f:
          title: Deflection of the panel
          formula: alpha * p * s^4 / (12 * D)
          unit: mm
        f_max:
          title: Greatest deflection allowed
          cases:
            - {when: laminate.is_sandwich, formula: 0.01 * s}
            - {formula: 0.015 * s}
          when: given(laminate)
          unit: mm

    eps:
      title: Greatest strain in any ply
      clause: C3.8.3.4
      cases:
        - when: construction in ["single-skin", "sandwich"]
          formula: max(i.strain for i in plies) / laminate.stiffness_share
        - out_of_scope: only FRP plating is checked
      unit: "%"

    shear_of_the_core:
      when: given(laminate) and laminate.is_sandwich
      group:
        tau_c:
          title: Core shear stress
          clause: C3.8.3.4
          cases:
            - {when: not laminate.has_skin_between_cores, formula: F / laminate.skin_distance}
            - {out_of_scope: only a sandwich with two skins is checked}
          unit: N/mm2
        tau_a:
          title: Allowable core shear stress
          clause: C3.8
          formula: laminate.weakest_core_shear_strength / 2.5
          unit: N/mm2

supplies:
  panel:
    moment_0: {cases: [{when: spans_x, formula: M}, {formula: 0 kNm/m}]}
    moment_90: {cases: [{when: spans_x, formula: 0 kNm/m}, {formula: M}]}
    bending_moment:
      clause: C3.8.3.3.1
      cases:
        - when: not spans_width
          out_of_scope: the panel spans its length, and the book gives no moment across its width
        - {when: edges == "fixed", formula: M}
        - {title: "At mid-span, where it stretches the inner face", formula: -M}

checks:
  panel:
    bending:
      title: Bending strain of a panel
      clause: C3.8.3.4
      require: eps <= eps_a
    deflection:
      title: Deflection of a panel
      clause: C3.8.3.3.3
      when: given(laminate)
      require: f <= f_max
    core_shear:
      title: Core shear stress
      clause: C3.8.3.4
      when: given(laminate) and laminate.is_sandwich
      require: tau_c <= tau_a
