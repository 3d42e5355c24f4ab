title: Stand-ins, which are not the thesis's
note: >-
  Our own measures of how well the loads balance, and the section modulus about the true neutral
  axis. The beam statics that replace the thesis's finite element model have their own chapter.
evidence: stand-in

rules:
  vessel:
    out_of_balance:
      source: our own measure of the thesis's sums
      group:
        mass_residual:
          title: Gap between the stations' mass and the displacement, as a share of the latter
          clause: B.3.1
          formula: abs(G - Delta) / Delta
          unit: "%"
        buoyancy_residual:
          title: Gap between buoyancy and weight, as a share of the latter
          clause: eq. 3.1
          formula: abs(rho * V - G) / G
          unit: "%"
        trim_residual:
          title: Gap between the centres of gravity and buoyancy, as a share of the length
          clause: eq. 3.2
          formula: abs(LCG - LCB) / L
          unit: "%"

    farthest_fibre:
      clause: eq. C.9
      evidence: mechanics
      source: beam theory, held to a section summed in thin strips; the thesis takes half the depth
      group:
        c:
          title: Distance from the neutral axis to the bottom, the deck or the farthest part
          formula: max(e + T_c, D - T_c - e, max(i.reach for i in main_section))
          unit: mm
        SM_min:
          title: Section modulus at the farthest fibre
          formula: I_att / c
          unit: mm3

  rig:
    righting_residual:
      title: Gap between the rig's heeling moment and the hull's righting moment, over `RM_30`
      clause: eq. 3.2
      formula: abs(HM - RM) / RM_30
      unit: "%"
      source: our own measure of the thesis's sums
    stays_pull:
      title: Sheet, stays and shroud all pull on the hull
      note: A backstay that pushes would hide a part of the bending moment.
      clause: B.4.6
      formula: all(i.Fz >= 0 for i in fittings if i.kind not in ["mast", "other"])
      source: our own condition on the thesis's eq. B.18

  section_part:
    reach:
      title: Distance from the neutral axis to a rectangle's far edge, or another part's centroid
      clause: eq. C.9
      cases:
        - when: given(height)
          formula: abs(above_waterline - e) + height / 2
          evidence: mechanics
          source: geometry, held to a section summed in thin strips
        - {formula: abs(above_waterline - e)}
      unit: mm
      source: our own stand-in, the centroid of a part whose edges are not stated
