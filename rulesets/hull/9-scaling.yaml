title: How a member is made stronger, for comparing books

scaling:
  panel:
    least_thickness:
      title: Least passing thickness
      note: Every ply and the core grow or shrink by one factor.
      inputs: [thickness, laminate.plies.weight, laminate.plies.thickness]
      formula: thickness
      unit: mm
