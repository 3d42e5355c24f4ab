examples:
  layer-strengths:
    title: Thickness and strengths of every fibre and fabric in vinylester
    source: >-
      a separate calculation from the formulas, with the etrave program's tables of fibres and
      breaking strains
    origin: derived
    design:
      vessel: {length_waterline: 11.5 m, length_hull: 12.5 m, beam_waterline: 4.2 m, draught: 1.5 m,
               displacement: 30 t, speed: 10 kn}
      laminates:
        all:
          resin: vinylester
          plies:
            - {id: e-glass-ud, fabric: unidirectional, fibre: e-glass, weight: 600 g/m2,
               fibre_content: 0.5}
            - {id: r-glass-ud, fabric: unidirectional, fibre: r-glass, weight: 600 g/m2,
               fibre_content: 0.5}
            - {id: carbon-ud, fabric: unidirectional, fibre: carbon, weight: 600 g/m2,
               fibre_content: 0.5}
            - {id: aramid-ud, fabric: unidirectional, fibre: aramid, weight: 600 g/m2,
               fibre_content: 0.5}
            - {id: e-glass-woven, fabric: woven, fibre: e-glass, weight: 600 g/m2, fibre_content: 0.5}
            - {id: r-glass-woven, fabric: woven, fibre: r-glass, weight: 600 g/m2, fibre_content: 0.5}
            - {id: carbon-woven, fabric: woven, fibre: carbon, weight: 600 g/m2, fibre_content: 0.5}
            - {id: aramid-woven, fabric: woven, fibre: aramid, weight: 600 g/m2, fibre_content: 0.5}
            - {id: e-glass-mat, fabric: mat, fibre: e-glass, weight: 600 g/m2, fibre_content: 0.3}
    expect:
      all/e-glass-ud: {t: 0.77892 mm, nu12: 0.22807, T1: 589.42 MPa, T2: 22.519 MPa, C1: 392.95 MPa,
                       C2: 65.858 MPa, S12: 35.742 MPa, S_IL: 34.749 MPa, G13: 2206.3 MPa,
                       G23: 1544.4 MPa, br_IL2: 1.80 %, br_IL1: 2.50 %}
      all/r-glass-ud: {t: 0.78355 mm, nu12: 0.21759, T1: 714.75 MPa, T2: 28.391 MPa, C1: 415.01 MPa,
                       C2: 70.978 MPa, S12: 40.340 MPa, S_IL: 33.886 MPa, G13: 2988.2 MPa,
                       G23: 2091.7 MPa, br_IL2: 1.50 %, br_IL1: 1.80 %}
      all/carbon-ud: {t: 0.88065 mm, nu12: 0.22018, T1: 1000.8 MPa, T2: 39.683 MPa, C1: 708.87 MPa,
                      C2: 91.271 MPa, S12: 38.546 MPa, S_IL: 32.041 MPa, G13: 2676.8 MPa,
                      G23: 1873.8 MPa, br_IL2: 1.60 %, br_IL1: 1.90 %}
      all/aramid-ud: {t: 0.95925 mm, nu12: 0.28059, T1: 836.52 MPa, T2: 34.535 MPa, C1: 172.22 MPa,
                      C2: 86.336 MPa, S12: 28.219 MPa, S_IL: 28.219 MPa, G13: 1567.7 MPa,
                      G23: 1097.4 MPa, br_IL2: 2.00 %, br_IL1: 2.90 %}
      all/e-glass-woven: {t: 0.77892 mm, nu12: 0.074314, T1: 235.80 MPa, T2: 235.80 MPa,
                          C1: 235.80 MPa, C2: 235.80 MPa, S12: 29.785 MPa, S_IL: 32.168 MPa,
                          G13: 1985.7 MPa, G23: 1985.7 MPa, br_IL2: 1.80 %, br_IL1: 1.80 %}
      all/r-glass-woven: {t: 0.78355 mm, nu12: 0.095159, T1: 340.79 MPa, T2: 340.79 MPa,
                          C1: 370.43 MPa, C2: 370.43 MPa, S12: 40.340 MPa, S_IL: 43.568 MPa,
                          G13: 2689.4 MPa, G23: 2689.4 MPa, br_IL2: 1.80 %, br_IL1: 1.80 %}
      all/carbon-woven: {t: 0.88065 mm, nu12: 0.020002, T1: 437.66 MPa, T2: 437.66 MPa,
                         C1: 372.01 MPa, C2: 372.01 MPa, S12: 37.342 MPa, S_IL: 33.607 MPa,
                         G13: 2409.1 MPa, G23: 2409.1 MPa, br_IL2: 1.55 %, br_IL1: 1.55 %}
      all/aramid-woven: {t: 0.95925 mm, nu12: 0.045260, T1: 376.50 MPa, T2: 376.50 MPa,
                         C1: 112.95 MPa, C2: 112.95 MPa, S12: 32.452 MPa, S_IL: 36.825 MPa,
                         G13: 1410.9 MPa, G23: 1410.9 MPa, br_IL2: 2.90 %, br_IL1: 2.90 %}
      all/e-glass-mat: {t: 1.5062 mm, nu12: 0.30000, T1: 105.35 MPa, T2: 105.35 MPa, C1: 105.35 MPa,
                        C2: 105.35 MPa, S12: 52.284 MPa, S_IL: 22.678 MPa, G13: 1172.0 MPa,
                        G23: 1172.0 MPa, br_IL2: 2.15 %, br_IL1: 2.15 %}

  safety-factors:
    title: >-
      Least safety factors by process and kind of layer, cores between and outside the tables, and the
      limit of high-strength carbon
    source: >-
      products of the partial factors; the foam is midway between two rows. The PET core, the plywood,
      the vacuum bag and the carbons follow our own stand-ins as they are stated.
    origin: derived
    design:
      vessel: {length_waterline: 11.5 m, length_hull: 12.5 m, beam_waterline: 4.2 m, draught: 1.5 m,
               displacement: 30 t, speed: 10 kn}
      fibres:
        stiff: {kind: carbon, density: 1.79 g/cm3, modulus: 290000 N/mm2}
        stiffer: {kind: carbon, density: 1.79 g/cm3, modulus: 300000 N/mm2}
      cores:
        sheet: {kind: pet, density: 100 kg/m3, shear_strength: 0.8 N/mm2,
                compressive_strength: 1.4 N/mm2, modulus: 90 N/mm2}
      laminates:
        mixed:
          resin: epoxy
          fibre: e-glass
          fibre_content: 0.5
          plies:
            - {id: prepreg, fabric: unidirectional, weight: 600 g/m2, process: prepreg}
            - {id: bagged, fabric: woven, weight: 600 g/m2, process: vacuum-bag}
            - {id: foam, core: san, density: 85 kg/m3, thickness: 10 mm}
            - {id: balsa, core: balsa, density: 150 kg/m3, thickness: 10 mm}
            - {id: pet, core: sheet, thickness: 10 mm}
            - {id: plywood, core: plywood, density: 600 kg/m3, thickness: 10 mm}
            - {id: infused, fabric: mat, weight: 600 g/m2, process: infusion}
    expect:
      stiff: {grade: HS}
      stiffer: {grade: out-of-scope}
      mixed/prepreg: {SF_1: 2.7720, SF_2: 1.6500, SF_12: 2.1120, SF_CS: 2.2440}
      mixed/bagged: {SF_1: 3.6000, SF_2: 3.6000, SF_12: 2.7000, SF_CS: 3.1500}
      mixed/infused: {SF_1: 2.7600, SF_2: 2.7600, SF_12: 3.0360, SF_CS: 2.8980}
      mixed/foam: {SF_1: 2.3100, SF_2: 2.3100, SF_12: 2.7500, E1: 99.500 N/mm2, G12: 42.161 N/mm2}
      mixed/balsa: {SF_1: 1.3200, SF_2: 1.3200, SF_12: 2.7500}
      mixed/pet: {E1: 90.0 N/mm2, T1: 1.40 N/mm2, C1: 1.40 N/mm2, S_IL: 0.80 N/mm2, nu12: 0.300}
      mixed/plywood: {SF_1: 4.00, SF_2: 4.00, SF_12: 4.00}

  core-tables:
    title: Every row of the tables of cores, and a density just beyond each table
    source: read from the etrave program's tables of cores
    origin: derived
    note: Each laminate only holds the rows of one table; nobody would build it.
    design:
      vessel: {length_waterline: 11.5 m, length_hull: 12.5 m, beam_waterline: 4.2 m, draught: 1.5 m,
               displacement: 30 t, speed: 10 kn}
      cores:
        pmi: {kind: pmi}
      laminates:
        linear:
          resin: epoxy
          plies:
            - &skin {fabric: woven, fibre: e-glass, weight: 800 g/m2, fibre_content: 0.5}
            - {id: d50, core: pvc-linear, density: 50 kg/m3, thickness: 5 mm}
            - {id: d60, core: pvc-linear, density: 60 kg/m3, thickness: 5 mm}
            - {id: d70, core: pvc-linear, density: 70 kg/m3, thickness: 5 mm}
            - {id: d80, core: pvc-linear, density: 80 kg/m3, thickness: 5 mm}
            - {id: d90, core: pvc-linear, density: 90 kg/m3, thickness: 5 mm}
            - {id: d100, core: pvc-linear, density: 100 kg/m3, thickness: 5 mm}
            - {id: d110, core: pvc-linear, density: 110 kg/m3, thickness: 5 mm}
            - {id: d130, core: pvc-linear, density: 130 kg/m3, thickness: 5 mm}
            - {id: d140, core: pvc-linear, density: 140 kg/m3, thickness: 5 mm}
            - {id: d145, core: pvc-linear, density: 145 kg/m3, thickness: 5 mm}
            - *skin
        rigid:
          resin: epoxy
          plies:
            - *skin
            - {id: d50, core: pvc-cross-linked, density: 50 kg/m3, thickness: 5 mm}
            - {id: d60, core: pvc-cross-linked, density: 60 kg/m3, thickness: 5 mm}
            - {id: d70, core: pvc-cross-linked, density: 70 kg/m3, thickness: 5 mm}
            - {id: d80, core: pvc-cross-linked, density: 80 kg/m3, thickness: 5 mm}
            - {id: d90, core: pvc-cross-linked, density: 90 kg/m3, thickness: 5 mm}
            - {id: d100, core: pvc-cross-linked, density: 100 kg/m3, thickness: 5 mm}
            - {id: d110, core: pvc-cross-linked, density: 110 kg/m3, thickness: 5 mm}
            - {id: d130, core: pvc-cross-linked, density: 130 kg/m3, thickness: 5 mm}
            - {id: d140, core: pvc-cross-linked, density: 140 kg/m3, thickness: 5 mm}
            - {id: d170, core: pvc-cross-linked, density: 170 kg/m3, thickness: 5 mm}
            - {id: d190, core: pvc-cross-linked, density: 190 kg/m3, thickness: 5 mm}
            - {id: d200, core: pvc-cross-linked, density: 200 kg/m3, thickness: 5 mm}
            - {id: d250, core: pvc-cross-linked, density: 250 kg/m3, thickness: 5 mm}
            - {id: d255, core: pvc-cross-linked, density: 255 kg/m3, thickness: 5 mm}
            - *skin
        SAN:
          resin: epoxy
          plies:
            - *skin
            - {id: d50, core: san, density: 50 kg/m3, thickness: 5 mm}
            - {id: d60, core: san, density: 60 kg/m3, thickness: 5 mm}
            - {id: d70, core: san, density: 70 kg/m3, thickness: 5 mm}
            - {id: d80, core: san, density: 80 kg/m3, thickness: 5 mm}
            - {id: d90, core: san, density: 90 kg/m3, thickness: 5 mm}
            - {id: d100, core: san, density: 100 kg/m3, thickness: 5 mm}
            - {id: d110, core: san, density: 110 kg/m3, thickness: 5 mm}
            - {id: d130, core: san, density: 130 kg/m3, thickness: 5 mm}
            - {id: d140, core: san, density: 140 kg/m3, thickness: 5 mm}
            - {id: d170, core: san, density: 170 kg/m3, thickness: 5 mm}
            - {id: d190, core: san, density: 190 kg/m3, thickness: 5 mm}
            - {id: d200, core: san, density: 200 kg/m3, thickness: 5 mm}
            - {id: d205, core: san, density: 205 kg/m3, thickness: 5 mm}
            - *skin
        PMI:
          resin: epoxy
          plies:
            - *skin
            - {id: d50, core: pmi, density: 50 kg/m3, thickness: 5 mm}
            - {id: d60, core: pmi, density: 60 kg/m3, thickness: 5 mm}
            - {id: d70, core: pmi, density: 70 kg/m3, thickness: 5 mm}
            - {id: d80, core: pmi, density: 80 kg/m3, thickness: 5 mm}
            - {id: d90, core: pmi, density: 90 kg/m3, thickness: 5 mm}
            - {id: d100, core: pmi, density: 100 kg/m3, thickness: 5 mm}
            - {id: d110, core: pmi, density: 110 kg/m3, thickness: 5 mm}
            - {id: d130, core: pmi, density: 130 kg/m3, thickness: 5 mm}
            - {id: d140, core: pmi, density: 140 kg/m3, thickness: 5 mm}
            - {id: d170, core: pmi, density: 170 kg/m3, thickness: 5 mm}
            - {id: d175, core: pmi, density: 175 kg/m3, thickness: 5 mm}
            - *skin
        wood:
          resin: epoxy
          plies:
            - *skin
            - {id: d80, core: balsa, density: 80 kg/m3, thickness: 5 mm}
            - {id: d96, core: balsa, density: 96 kg/m3, thickness: 5 mm}
            - {id: d112, core: balsa, density: 112 kg/m3, thickness: 5 mm}
            - {id: d128, core: balsa, density: 128 kg/m3, thickness: 5 mm}
            - {id: d144, core: balsa, density: 144 kg/m3, thickness: 5 mm}
            - {id: d160, core: balsa, density: 160 kg/m3, thickness: 5 mm}
            - {id: d176, core: balsa, density: 176 kg/m3, thickness: 5 mm}
            - {id: d192, core: balsa, density: 192 kg/m3, thickness: 5 mm}
            - {id: d240, core: balsa, density: 240 kg/m3, thickness: 5 mm}
            - {id: d245, core: balsa, density: 245 kg/m3, thickness: 5 mm}
            - *skin
    expect:
      linear/d50: {E1: 21 MPa, T1: 0.70 MPa, C1: 0.30 MPa, S_IL: 0.30 MPa, nu12: 0.360}
      linear/d60: {E1: 29 MPa, T1: 0.90 MPa, C1: 0.40 MPa, S_IL: 0.50 MPa, nu12: 0.310}
      linear/d70: {E1: 37 MPa, T1: 1.10 MPa, C1: 0.60 MPa, S_IL: 0.70 MPa, nu12: 0.270}
      linear/d80: {E1: 44 MPa, T1: 1.30 MPa, C1: 0.70 MPa, S_IL: 0.80 MPa, nu12: 0.250}
      linear/d90: {E1: 52 MPa, T1: 1.40 MPa, C1: 0.90 MPa, S_IL: 1.00 MPa, nu12: 0.240}
      linear/d100: {E1: 59 MPa, T1: 1.60 MPa, C1: 1.00 MPa, S_IL: 1.20 MPa, nu12: 0.230}
      linear/d110: {E1: 67 MPa, T1: 1.80 MPa, C1: 1.20 MPa, S_IL: 1.30 MPa, nu12: 0.220}
      linear/d130: {E1: 82 MPa, T1: 2.20 MPa, C1: 1.50 MPa, S_IL: 1.70 MPa, nu12: 0.210}
      linear/d140: {E1: 89 MPa, T1: 2.40 MPa, C1: 1.60 MPa, S_IL: 1.90 MPa, nu12: 0.210}
      linear/d145: {is_tabled: false, E1: out-of-scope}
      rigid/d50: {E1: 37 MPa, T1: 1.00 MPa, C1: 0.60 MPa, S_IL: 0.60 MPa, nu12: 0.020}
      rigid/d60: {E1: 47 MPa, T1: 1.40 MPa, C1: 0.80 MPa, S_IL: 0.80 MPa, nu12: 0.050}
      rigid/d70: {E1: 57 MPa, T1: 1.80 MPa, C1: 1.10 MPa, S_IL: 1.00 MPa, nu12: 0.070}
      rigid/d80: {E1: 67 MPa, T1: 2.20 MPa, C1: 1.40 MPa, S_IL: 1.10 MPa, nu12: 0.080}
      rigid/d90: {E1: 78 MPa, T1: 2.50 MPa, C1: 1.70 MPa, S_IL: 1.30 MPa, nu12: 0.090}
      rigid/d100: {E1: 88 MPa, T1: 2.90 MPa, C1: 1.90 MPa, S_IL: 1.50 MPa, nu12: 0.100}
      rigid/d110: {E1: 98 MPa, T1: 3.30 MPa, C1: 2.20 MPa, S_IL: 1.60 MPa, nu12: 0.110}
      rigid/d130: {E1: 118 MPa, T1: 3.90 MPa, C1: 2.80 MPa, S_IL: 2.00 MPa, nu12: 0.120}
      rigid/d140: {E1: 129 MPa, T1: 4.30 MPa, C1: 3.00 MPa, S_IL: 2.20 MPa, nu12: 0.120}
      rigid/d170: {E1: 159 MPa, T1: 5.20 MPa, C1: 3.80 MPa, S_IL: 2.70 MPa, nu12: 0.130}
      rigid/d190: {E1: 180 MPa, T1: 5.80 MPa, C1: 4.40 MPa, S_IL: 3.00 MPa, nu12: 0.130}
      rigid/d200: {E1: 190 MPa, T1: 6.10 MPa, C1: 4.70 MPa, S_IL: 3.20 MPa, nu12: 0.130}
      rigid/d250: {E1: 241 MPa, T1: 7.40 MPa, C1: 6.00 MPa, S_IL: 4.10 MPa, nu12: 0.140}
      rigid/d255: {is_tabled: false, E1: out-of-scope}
      SAN/d50: {E1: 52 MPa, T1: 0.90 MPa, C1: 0.40 MPa, S_IL: 0.70 MPa, nu12: 0.110}
      SAN/d60: {E1: 65 MPa, T1: 1.20 MPa, C1: 0.50 MPa, S_IL: 0.80 MPa, nu12: 0.180}
      SAN/d70: {E1: 78 MPa, T1: 1.50 MPa, C1: 0.60 MPa, S_IL: 0.90 MPa, nu12: 0.200}
      SAN/d80: {E1: 92 MPa, T1: 1.70 MPa, C1: 0.80 MPa, S_IL: 1.00 MPa, nu12: 0.190}
      SAN/d90: {E1: 107 MPa, T1: 1.90 MPa, C1: 0.90 MPa, S_IL: 1.10 MPa, nu12: 0.170}
      SAN/d100: {E1: 122 MPa, T1: 2.00 MPa, C1: 1.10 MPa, S_IL: 1.20 MPa, nu12: 0.150}
      SAN/d110: {E1: 137 MPa, T1: 2.20 MPa, C1: 1.20 MPa, S_IL: 1.30 MPa, nu12: 0.120}
      SAN/d130: {E1: 168 MPa, T1: 2.50 MPa, C1: 1.60 MPa, S_IL: 1.50 MPa, nu12: 0.060}
      SAN/d140: {E1: 184 MPa, T1: 2.60 MPa, C1: 1.80 MPa, S_IL: 1.60 MPa, nu12: 0.030}
      SAN/d170: {E1: 234 MPa, T1: 2.90 MPa, C1: 2.40 MPa, S_IL: 1.90 MPa, nu12: 0.030}
      SAN/d190: {E1: 268 MPa, T1: 3.10 MPa, C1: 2.80 MPa, S_IL: 2.10 MPa, nu12: 0.030}
      SAN/d200: {E1: 285 MPa, T1: 3.10 MPa, C1: 3.00 MPa, S_IL: 2.10 MPa, nu12: 0.030}
      SAN/d205: {is_tabled: false, E1: out-of-scope}
      PMI/d50: {E1: 54 MPa, T1: 1.90 MPa, C1: 0.80 MPa, S_IL: 0.80 MPa, nu12: 0.400}
      PMI/d60: {E1: 69 MPa, T1: 2.10 MPa, C1: 1.10 MPa, S_IL: 1.00 MPa, nu12: 0.600}
      PMI/d70: {E1: 84 MPa, T1: 2.30 MPa, C1: 1.50 MPa, S_IL: 1.20 MPa, nu12: 0.600}
      PMI/d80: {E1: 101 MPa, T1: 2.60 MPa, C1: 1.90 MPa, S_IL: 1.50 MPa, nu12: 0.700}
      PMI/d90: {E1: 119 MPa, T1: 2.90 MPa, C1: 2.30 MPa, S_IL: 1.80 MPa, nu12: 0.700}
      PMI/d100: {E1: 137 MPa, T1: 3.20 MPa, C1: 2.70 MPa, S_IL: 2.10 MPa, nu12: 0.700}
      PMI/d110: {E1: 155 MPa, T1: 3.60 MPa, C1: 3.20 MPa, S_IL: 2.40 MPa, nu12: 0.600}
      PMI/d130: {E1: 195 MPa, T1: 4.50 MPa, C1: 4.20 MPa, S_IL: 3.10 MPa, nu12: 0.500}
      PMI/d140: {E1: 215 MPa, T1: 5.00 MPa, C1: 4.80 MPa, S_IL: 3.50 MPa, nu12: 0.400}
      PMI/d170: {E1: 280 MPa, T1: 6.80 MPa, C1: 6.70 MPa, S_IL: 4.70 MPa, nu12: 0.200}
      PMI/d175: {is_tabled: false, E1: out-of-scope}
      wood/d80: {E1: 23 MPa, T1: 0.28 MPa, C1: 0.48 MPa, S_IL: 0.94 MPa, nu12: 0.015}
      wood/d96: {E1: 33 MPa, T1: 0.34 MPa, C1: 0.58 MPa, S_IL: 1.10 MPa, nu12: 0.015}
      wood/d112: {E1: 42 MPa, T1: 0.42 MPa, C1: 0.71 MPa, S_IL: 1.33 MPa, nu12: 0.015}
      wood/d128: {E1: 51 MPa, T1: 0.51 MPa, C1: 0.87 MPa, S_IL: 1.62 MPa, nu12: 0.015}
      wood/d144: {E1: 61 MPa, T1: 0.56 MPa, C1: 0.95 MPa, S_IL: 1.73 MPa, nu12: 0.015}
      wood/d160: {E1: 71 MPa, T1: 0.64 MPa, C1: 1.10 MPa, S_IL: 1.93 MPa, nu12: 0.015}
      wood/d176: {E1: 80 MPa, T1: 0.69 MPa, C1: 1.17 MPa, S_IL: 2.05 MPa, nu12: 0.015}
      wood/d192: {E1: 89 MPa, T1: 0.78 MPa, C1: 1.33 MPa, S_IL: 2.33 MPa, nu12: 0.015}
      wood/d240: {E1: 116 MPa, T1: 1.00 MPa, C1: 1.70 MPa, S_IL: 2.93 MPa, nu12: 0.015}
      wood/d245: {is_tabled: false, E1: out-of-scope}
