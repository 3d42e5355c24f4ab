# Under shed.yaml, by hand: a = 32 / 4 / 4 * 9.81 = 19.62 m/s2; bottom p = 2 * 3 * 19.62 = 117.72 kPa;
# t_min = width * sqrt(117.72 / 200000) = 0.0242611 * width; on the side, 0.00632456 * width.
format: 1
name: Launch
vessel: {length_waterline: 16 m, displacement: 9 t, speed: 32 kn}
panels:
  - {id: A, zone: bottom, width: 400 mm, length: 900 mm, thickness: 10 mm}
  - {id: B, zone: bottom, width: 0.5 m, length: 1 m, thickness: 10 mm}
  - {id: C, zone: side, width: 500 mm, length: 500 mm, thickness: 4 mm}
options:
  shed: {strength: 100 MPa}
