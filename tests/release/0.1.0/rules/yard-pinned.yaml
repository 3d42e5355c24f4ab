format: 1
id: yard-pinned
edition: "1"
version: 1.0.0
title: Amendments to one version of ISO 12215-5, which name the library too
extends: iso-12215-5@2008==1.0.0
uses: [hull]

rules:
  vessel:
    nCG: {clause: Y1, formula: 4}
  panel:
    stiffness: {clause: Y2, when: given(laminate), formula: laminate.rigidity_0, unit: Nmm}

checks:
  panel:
    least_mass: {clause: Y3, when: given(laminate), require: laminate.mass_per_area >= 8 kg/m2}
