examples:
  wood-plating:
    title: Plywood, moulded veneers and strip planks under 60 kN/m2
    source: ISO 12215-5:2008 E.3
    origin: published
    note: >-
      The standard rounds each strength before it uses it, which the panel `plywood-rounded`
      repeats, and gives the veneers' thickness to the nearest half millimetre.
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      materials:
        sheet: {kind: plywood, density: 600 kg/m3, veneers: 7}
        sheet-rounded: {kind: plywood, flexural_strength: 33 N/mm2}
        khaya:
          kind: hardwood
          flexural_strength: 67 N/mm2
          veneers: 4
          options: {iso-12215-5: {planking: veneers-last-square}}
        cedar-veneered:
          <<: &cedar {kind: softwood, flexural_strength: 50 N/mm2}
          options: {iso-12215-5: {planking: strip-veneered}}
        cedar-alone: {<<: *cedar, options: {iso-12215-5: {planking: strip-sheathed}}}
      panels:
        - {id: plywood, zone: bottom, width: 450 mm, material: sheet, ply_direction: length}
        - {id: plywood-turned, zone: bottom, width: 450 mm, material: sheet, ply_direction: width}
        - {id: plywood-rounded, zone: bottom, width: 450 mm, material: sheet-rounded}
        - {id: veneers, zone: bottom, width: 250 mm, material: khaya}
        - {id: veneered-strip, zone: bottom, width: 800 mm, material: cedar-veneered, ply_direction: width}
        - {id: strip, zone: bottom, width: 800 mm, material: cedar-alone, ply_direction: width}
      overrides: {iso-12215-5: {panel.P: {value: 60 kN/m2, reason: the example's pressure}}}
    expect:
      plywood: {sig_uf: 33 N/mm2}
      plywood-turned: {sig_uf: 43 N/mm2}
      plywood-rounded: {t_req: 19.2 mm}
      veneers: {sig_uf: 14 N/mm2, t_req: {value: 16.5 mm, tolerance: 0.25 mm}}
      veneered-strip: {sig_uf: 36 N/mm2, t_req: 33 mm}
      strip: {sig_uf: 21 N/mm2, t_req: 43 mm}

  wood-stringer:
    title: A spruce stringer on moulded veneers
    source: ISO 12215-5:2008 G.5.5
    origin: published
    note: >-
      The standard rounds the ratio of the moduli, 1800 to 7488, to 0.24, which is imposed here. The
      veneers' parent wood is entered so as to give the plating its strength of 20 N/mm2.
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      materials:
        spruce:
          {kind: softwood, density: 384 kg/m3, flexural_strength: 53 N/mm2, shear_strength: 6.9 N/mm2}
        veneer:
          kind: hardwood
          modulus: 9000 N/mm2
          flexural_strength: 66.67 N/mm2
          options: {iso-12215-5: {planking: diagonal-veneers}}
      stiffeners:
        - id: L1
          zone: bottom
          spacing: 280 mm
          span: 800 mm
          material: spruce
          section: {shape: flat-bar, height: 50 mm, web_thickness: 50 mm}
          plating_material: veneer
          plating_thickness: 15 mm
          overrides:
            iso-12215-5:
              P: {value: 28 kN/m2, reason: the example's pressure}
              E_plating: {value: 1797.12 N/mm2, reason: 0.24 times the stringer's}
    expect:
      spruce: {E: 7488 N/mm2}
      veneer: {Ef_along: 1800 N/mm2, sig_uf_along: 20 N/mm2}
      L1:
        be: 275 mm
        I: 128.8 cm4
        SM: 37.7 cm3
        SMp: 41.9 cm3
        Md: 418 Nm
        Fd: 3136 N
        SM_req: 19.7 cm3
        SMp_req: 11 cm3
        tau: 1.25 N/mm2
        tau_d: 2.76 N/mm2
        flange_strength: pass
        plating_strength: pass
        web_shear: pass

  wood-by-density:
    title: Solid wood and plywood by density, with odd numbers of veneers and sheets
    source: >-
      A separate calculation of Tables E.1 to E.3 and 18, and of our own stand-ins for plywoods that
      Table E.2 lacks
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      materials:
        fir: {kind: softwood, density: 520 kg/m3, options: {iso-12215-5: {planking: strip-skinned}}}
        khaya: {kind: hardwood, density: 510 kg/m3, veneers: 4,
           options: {iso-12215-5: {planking: veneers-last-square, laminated: true}}}
        five: {kind: plywood, density: 550 kg/m3, veneers: 5}
        eleven: {kind: plywood, density: 550 kg/m3, veneers: 11}
        three: {kind: plywood, density: 550 kg/m3, veneers: 3}
        six: {kind: plywood, density: 550 kg/m3, veneers: 6}
        seventeen: {kind: plywood, density: 550 kg/m3, veneers: 17}
        two-sheets: {kind: plywood, density: 550 kg/m3, veneers: 9, layers: 2}
        two-thin-sheets: {kind: plywood, density: 550 kg/m3, veneers: 3, layers: 2}
        featherweight: {kind: plywood, density: 105 kg/m3, veneers: 5}
    expect:
      fir: {sig_uf: 71.240 MPa, tau_u: 9.3600 MPa, sig_uf_along: 42.649 MPa}
      khaya: {E: 8925.0 MPa, sig_ds: 29.835 MPa, tau_ds: 4.1310 MPa, Ef_along: 1463.7 MPa}
      five: {sig_uf_along: 43.570 MPa, sig_uf_across: 27.069 MPa, Ef_along: 5684.1 MPa, Ef_across: 2570.6 MPa,
         is_tabled_sheet: true, E: 5040.0 MPa, sig_uf: 37.800 MPa, tau_u: 11.000 MPa}
      eleven: {sig_uf_along: 36.807 MPa, sig_uf_across: 36.058 MPa, Ef_along: 4442.5 MPa, Ef_across: 4256.7 MPa,
         is_odd: true}
      three: {Nply: 5.0000, sig_uf_across: 4.8411 MPa, Ef_across: 210.52 MPa}
      six: {is_odd: false, Nply: 6.0000, Nply_across: 5.0000}
      seventeen: {Nply: 15.000, Nply_across: 15.000}
      two-sheets: {Nply: 15.000, Nply_across: 9.0000}
      two-thin-sheets: {Nply: 6.0000, Nply_across: 5.0000}
      featherweight: {E: 56.000 MPa}
