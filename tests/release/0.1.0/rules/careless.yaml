# `rules lint` warns of its missing clause, and its example does not agree.
format: 1
id: careless
edition: "1"
version: 1.0.0
title: A careless book
uses: [hull]
rules:
  panel:
    t_req: {formula: width / 50, unit: mm}
checks:
  panel:
    plating: {clause: "1", require: thickness >= t_req}
examples:
  wrong:
    source: 400 / 50 is 8, and not 9
    origin: derived
    design: {panels: [{id: B1, width: 400 mm, thickness: 7 mm}]}
    expect: {B1: {t_req: 9.0 mm}}
