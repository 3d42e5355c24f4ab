examples:
  catamaran-52-m:
    title: A catamaran just over 50 m, whose still water moment governs between the hulls
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 52 m, beam_waterline: 3 m, beam: 15 m, depth: 5 m,
          draught: 2 m, displacement: 400 t, speed: 30 kn, deadrise: 15 deg, hull_form: catamaran,
          hull_spacing: 12 m}
      panels:
        - {id: wet, zone: wet-deck, x: 26 m, z: 4 m, width: 0.5 m, length: 1 m, framing: longitudinal,
            material: steel-a, thickness: 8 mm}
      options:
        kr-hslc: {service: cargo, area: SA4, wave_height: 2 m, zn: 1.5 m}
    expect:
      wet: {t_min_steel: 6.0616 mm, sigma_steel_ordinary: 144.00 N/mm2}
      vessel: {MS0: 3269.4 kNm, Fy: 1342.7 kN, MS: 6538.9 kNm, s_twin: 8.0000, S: 654.00 kN}

  slender-frp:
    title: A slender FRP craft, whose narrow slamming area brings the levers to their least
    source: a separate calculation from the formulas, and from our own where a stand-in applies
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 25 m, beam_waterline: 4 m, beam: 4.2 m, depth: 2 m,
          draught: 0.9 m, displacement: 60 t, speed: 35 kn, deadrise: 15 deg}
      options:
        kr-hslc: {service: cargo, area: SA2, wave_height: 2 m, bs: 1.5 m, sigma_hull: 150 MPa}
    expect:
      vessel: {girder_is_checked: true, er: 6.2500 m, MB_crest: 1485.2 kNm, sigma_girder_sag: 36.000 N/mm2}

  frp-62-m:
    title: An FRP craft just too long for the formulas
    source: the limit of 5/101
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 62 m, beam_waterline: 9 m, beam: 9.4 m, depth: 6 m,
          draught: 2.4 m, displacement: 650 t, speed: 25 kn, deadrise: 15 deg}
      laminates:
        solid: {resin: polyester, fibre: e-glass, tensile_strength: 200 MPa, compressive_strength: 170 MPa,
            shear_strength: 70 MPa, modulus: 14 GPa, plies: [{fabric: woven, weight: 800 g/m2,
            fibre_content: 0.5, count: 10}]}
      panels:
        - {id: D, zone: deck, x: 20 m, z: 6 m, width: 0.4 m, length: 1 m, laminate: solid}
      options:
        kr-hslc: {service: cargo, area: SA2, wave_height: 2 m}
    expect:
      D: {reinforcement: out-of-scope}
