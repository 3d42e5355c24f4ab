title: NR546 Sec 4, fibres and resins
note: The book gives these as least values. `carbon` is its high-strength grade.
source: NR546 Sec 4, Tab 1 and 2, as coded in the etrave program

catalogue:
  fibre:
    e-glass: {density: 2.57 g/cm3, modulus: 73100 N/mm2, transverse_modulus: 73100 N/mm2,
              shear_modulus: 30000 N/mm2, poisson_ratio: 0.238}
    r-glass: {density: 2.52 g/cm3, modulus: 86000 N/mm2, transverse_modulus: 86000 N/mm2,
              shear_modulus: 34600 N/mm2, poisson_ratio: 0.20}
    carbon: {density: 1.79 g/cm3, modulus: 238000 N/mm2, transverse_modulus: 15000 N/mm2,
             shear_modulus: 50000 N/mm2, poisson_ratio: 0.30}
    aramid: {density: 1.45 g/cm3, modulus: 129000 N/mm2, transverse_modulus: 5400 N/mm2,
             shear_modulus: 12000 N/mm2, poisson_ratio: 0.38}
  resin:
    polyester: {density: 1.2 g/cm3, modulus: 3550 N/mm2,
                shear_modulus: 1350 N/mm2, poisson_ratio: 0.38}
    vinylester: {density: 1.1 g/cm3, modulus: 3350 N/mm2,
                 shear_modulus: 1400 N/mm2, poisson_ratio: 0.26}
    epoxy: {density: 1.25 g/cm3, modulus: 3100 N/mm2,
            shear_modulus: 1500 N/mm2, poisson_ratio: 0.39}
