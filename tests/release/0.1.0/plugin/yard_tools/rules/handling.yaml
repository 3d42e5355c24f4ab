format: 1
id: handling
edition: "1"
version: 1.0.0
title: Panel sizes (made up)
uses: [hull]
rules:
  panel:
    diagonal: {formula: "hypot(width, length)", unit: mm}
    square: {formula: squared(width), unit: m2}
    q: {formula: "load(width, 2 deg)", unit: kPa}
checks:
  panel:
    fits: {clause: "1", require: diagonal <= 2 m}
