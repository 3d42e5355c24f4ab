# The pontoon on which D. Leidenfrost tries his loads in "Development of a Nature Inspired Hull
# Structure for a 46m Sailing Yacht", master thesis, Bremen 2015, tables 3.1 to 3.4.
#
#   rulecore fem examples/fem/pontoon.yaml
#
# Held at its ends, his solid model's deck edge sags 24 mm under its weight, and hogs 31 mm under
# the wave. Afloat it hogs 7 mm.
format: 1
name: Pontoon in a triangular wave
rulesets: [direct-calculation]

hull: {file: pontoon-offsets.csv, bow: +x, waterline: 1.5 m, between_stations: straight}

vessel: {propulsion: motor}

arrangement:
  transom: &end {material: rigid, thickness: 100 mm, carries: none}
  plating:
    - {zone: [bottom, side, deck], material: fictitious, thickness: 250 mm}

panels:
  - {id: bow.1, <<: *end}

materials:
  # The thesis has 2035 kg/m3. Shells overlap at the corners, so less gives the same 578 t.
  fictitious: {kind: steel, modulus: 10000 N/mm2, density: 1960 kg/m3}
  # For the thesis's rigid, weightless ends.
  rigid: {kind: steel, modulus: 1000000 N/mm2, density: 20 kg/m3}

options:
  direct-calculation: {wave_shape: triangle, wave_height: 3 m, on_end_supports: true}
