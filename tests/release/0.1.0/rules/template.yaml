format: 1
id: "template"
edition: "1"
version: 0.1.0                    # raise it whenever a rule changes
title: A new ruleset
uses: [hull]                      # the design vocabulary; see `rulecore rules show hull`
evidence: unconfirmed             # `text` once you have read these rules in their book

# Everything below is made up, to show the form. Replace it with the rules of your book.
inputs:
  vessel:
    sigma_d: {title: Design stress, unit: MPa, default: 100 MPa, valid: {above: 0 MPa}}

scope:
  vessel:
    size: {title: Craft up to 24 m, clause: "1.1", require: length_waterline <= 24 m}

rules:
  panel:
    p:
      title: Design pressure
      clause: "2.1"
      cases:
        - when: zone == "bottom"
          formula: 10 * sqrt(displacement) + speed
          numeric: {p: kPa, displacement: t, speed: kn}   # it holds only in these units
        - formula: 10 kPa
      unit: kPa
    t_req:
      title: Required thickness
      clause: "3.1"
      formula: width * sqrt(0.5 * p / sigma_d)
      unit: mm

checks:
  panel:
    plating: {title: Plating thickness, clause: "3.1", require: thickness >= t_req}

compare:
  panel: {design_pressure: p, required_thickness: t_req}

not_covered:
  - Stiffeners.

examples:
  first:
    source: by hand, p = 10 * 3 + 20 = 50 kPa and t = 400 * sqrt(0.00025) = 6.325 mm
    origin: derived
    design:
      vessel: {length_waterline: 10 m, displacement: 9 t, speed: 20 kn}
      panels: [{id: B1, zone: bottom, width: 400 mm, length: 900 mm, thickness: 7 mm}]
    expect:
      B1: {p: 50.0 kPa, t_req: 6.325 mm, plating: pass}
