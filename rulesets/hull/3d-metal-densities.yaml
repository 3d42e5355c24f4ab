title: Densities of the catalogue's metals
note: From memory.
evidence: unconfirmed
source: usual value

catalogue:
  material:
    steel-a: {density: 7850 kg/m3}
    steel-ah32: {density: 7850 kg/m3}
    steel-ah36: {density: 7850 kg/m3}
    aluminium-5052-h32: {density: 2700 kg/m3}
    aluminium-5754-h24: {density: 2700 kg/m3}
    aluminium-5086-h34: {density: 2700 kg/m3}
    aluminium-5083-h111: {density: 2700 kg/m3}
    aluminium-5083-h32: {density: 2700 kg/m3}
    aluminium-5383-h34: {density: 2700 kg/m3}
    aluminium-5059-h34: {density: 2700 kg/m3}
    aluminium-6061-t6: {density: 2700 kg/m3}
    aluminium-6082-t6: {density: 2700 kg/m3}
