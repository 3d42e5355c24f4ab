title: Mass of the structure
note: >-
  The members that the design lists, each times its `quantity`, with its mass at its `x` and `z`.
  Formers, bonding, gelcoat and fittings are not counted.

rules:
  panel:
    mass:
      title: Mass
      cases:
        - {when: given(laminate), formula: quantity * width * length * laminate.mass_per_area}
        - {formula: quantity * width * length * thickness * material.density}
      unit: kg

  stiffener:
    mass:
      title: Mass, without its plating
      cases:
        - when: construction == "laminate"
          formula: >-
            quantity * span * (section.webs * section.height * section.laminate.mass_per_area
            + section.flange_area / section.flange_thickness * section.flange_laminate.mass_per_area)
        - formula: quantity * span * (section.web_area + section.flange_area) * material.density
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
