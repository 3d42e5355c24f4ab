title: Clause 9, dimensions of panels and stiffeners

inputs:
  panel, stiffener:
    cap_length:
      title: Take no panel as longer, and no span as greater, than 330 LH
      note: A permission, taken by default wherever the hull length is stated.
      clause: 9.1.2, 9.2.2
      type: boolean
      default: {formula: given(length_hull)}

rules:
  vessel:
    l_max:
      title: Greatest length that a member need be given
      clause: 9.1.2, 9.2.2
      formula: 330 * LH
      numeric: {l_max: mm, LH: m}

  panel:
    b:
      title: Short side of the panel, between the feet of any top hats
      clause: "9.1"
      formula: width - stiffener_base
      unit: mm
    l:
      title: Long side of the panel
      note: The cap never makes it shorter than the short side.
      clause: "9.1.2"
      formula: length
      at_most: {when: cap_length, formula: "max(l_max, b)"}
    c:
      title: Height of the crown on the short side
      note: A design's `crown` is over the whole `width`. Between top hats less of that arc is left.
      clause: "10.1.3"
      cases:
        - when: crown > 0 and stiffener_base > 0
          formula: radius - sqrt(radius^2 - b^2 / 4)
          evidence: mechanics
          source: a circular arc, held by the example `panel-factors` to the theorem of intersecting chords
        - {formula: crown}
      unit: mm
    radius:
      title: Radius of the arc that rises by `crown` over `width`
      clause: "10.1.3"
      when: crown > 0
      formula: (width^2 / 4 + crown^2) / (2 * crown)
      evidence: mechanics
      source: a circular arc, held by the example `panel-factors` to the theorem of intersecting chords
      unit: mm

  stiffener:
    s: {title: Spacing of the stiffeners, clause: "9.2", formula: spacing}
    lu:
      title: Span of the stiffener
      clause: "9.2.2"
      formula: span
      at_most: {when: cap_length, formula: l_max}
    cu: {title: Height of the stiffener's crown, formula: crown}
