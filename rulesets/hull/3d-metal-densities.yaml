title: Densities of the catalogue's metals
evidence: unconfirmed
source: the usual value for steel or aluminium, from memory

catalogue:
  material:
    steel-a: {density: 7850 kg/m3}
    steel-ah32: {density: 7850 kg/m3}
    steel-ah36: {density: 7850 kg/m3}
    steel-b: {density: 7850 kg/m3}
    steel-d: {density: 7850 kg/m3}
    steel-e: {density: 7850 kg/m3}
    steel-dh32: {density: 7850 kg/m3}
    steel-eh32: {density: 7850 kg/m3}
    steel-dh36: {density: 7850 kg/m3}
    steel-eh36: {density: 7850 kg/m3}
    steel-a36: {density: 7850 kg/m3}
    steel-s235: {density: 7850 kg/m3}
    steel-s275: {density: 7850 kg/m3}
    steel-s355: {density: 7850 kg/m3}
    aluminium-5052-h32: {density: 2700 kg/m3}
    aluminium-5754-h24: {density: 2700 kg/m3}
    aluminium-5086-h34: {density: 2700 kg/m3}
    aluminium-5083-h111: {density: 2700 kg/m3}
    aluminium-5083-h32: {density: 2700 kg/m3}
    aluminium-5383-h34: {density: 2700 kg/m3}
    aluminium-5059-h34: {density: 2700 kg/m3}
    aluminium-6061-t6: {density: 2700 kg/m3}
    aluminium-6082-t6: {density: 2700 kg/m3}
    aluminium-5083-o: {density: 2700 kg/m3}
    aluminium-5083-h111-extrusion: {density: 2700 kg/m3}
    aluminium-5083-h116: {density: 2700 kg/m3}
    aluminium-5083-h321: {density: 2700 kg/m3}
    aluminium-5086-h116: {density: 2700 kg/m3}
    aluminium-5086-h32: {density: 2700 kg/m3}
    aluminium-5086-h111: {density: 2700 kg/m3}
    aluminium-5086-h111-extrusion: {density: 2700 kg/m3}
    aluminium-5383-h116: {density: 2700 kg/m3}
    aluminium-5383-h321: {density: 2700 kg/m3}
    aluminium-5456-h116: {density: 2700 kg/m3}
    aluminium-5754-h111: {density: 2700 kg/m3}
    aluminium-6005a-t6: {density: 2700 kg/m3}
    aluminium-6061-t5: {density: 2700 kg/m3}
    aluminium-6082-t5: {density: 2700 kg/m3}
