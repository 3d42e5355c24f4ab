title: C.6 Mass of the structure

inputs:
  structure_part:
    laminate: {title: Lay-up, refers_to: laminate}
    area: {title: Surface area, unit: m2, valid: {above: 0 m2}}

rules:
  structure_part:
    mass:
      title: Mass of the structural part
      clause: C.6
      formula: area * laminate.mass_per_area
      unit: kg

  vessel:
    whole_structure:
      when: count(i for i in structure_parts) > 0
      clause: C.6
      group:
        structure_area:
          title: Surface area of the structure
          formula: sum(i.area for i in structure_parts)
          unit: m2
        structure_mass:
          title: Mass of the structure, without joints or fittings
          formula: sum(i.mass for i in structure_parts)
          unit: kg
