# Each command line runs in a copy of this folder, with golden-series.json unpacked.
# status: the exit status, 0 by default.   writes: the files that it makes.
# shows: text in its output.               keys_only: its figures are not held, only its keys.

- {run: --version, shows: rulecore}
- {run: --help, shows: check}
- {run: check -h, shows: --strict}

- {run: init, writes: [starter.yaml]}
- {run: init spreadsheet -o new.yaml, writes: [new.yaml, spreadsheet-panels.csv]}
- {run: init starter --workbook --output new.yaml, writes: [new.yaml, new.xlsx]}
- {run: init aluminium-workboat, writes: [aluminium-workboat.yaml]}
- {run: init golden-series, writes: [golden-series.yaml]}
- {run: init planing-42ft, writes: [planing-42ft.yaml]}
- {run: init planing-42ft-layout, writes: [planing-42ft-layout.yaml]}
- {run: init sailing-11m, writes: [sailing-11m.yaml]}
- {run: init sailing-46m, writes: [sailing-46m.yaml]}
- {run: init -o examples/starter.yaml, status: 2}

- {run: check examples/starter.yaml --all --format table --units metric, shows: B1}
- {run: check examples/golden-series.yaml --format json, status: 1}
- {run: check examples/golden-series.yaml --format csv --units us, status: 1}
- {run: check designs/sized.yaml --strict --format json, status: 3}
- {run: check examples/starter.yaml --ruleset dnv-hslc --format json, status: 3}
- run: >-
    check examples/starter.yaml -r iso-12215-5 -r rules/stranger.yaml --format json
    --set "vessel.speed=25 kn" --set options.iso-12215-5.category=C
- {run: check examples/starter.yaml --set vessel.sped=1, status: 2}
- {run: check nothing.yaml, status: 2}

- {run: eval examples/golden-series.yaml vertical_acceleration design_pressure --format csv}
- run: >-
    eval examples/starter.yaml design_pressure required_thickness --of B1 -r iso-12215-5@2008
    --set "panels.B1.width=350 mm" --units us --format json
- {run: eval examples/starter.yaml --of L1 --ruleset iso-12215-5, shows: design_pressure}
- {run: eval examples/starter.yaml vertical_acceleration -r dnv-hslc --format json, status: 3}

- {run: explain examples/golden-series.yaml deflection --of B1 --format json}
- {run: explain examples/golden-series.yaml Sr --format csv, keys_only: true}
- run: explain examples/starter.yaml nCG -r iso-12215-5 --set "vessel.speed=25 kn" --units us
  shows: nCG
- {run: explain examples/starter.yaml vertical_acceleration --ruleset dnv-hslc, status: 3}

- {run: compare designs/pinned.yaml --format json, status: 1}
- {run: compare examples/golden-series.yaml --format csv --units us, status: 1}
- run: compare examples/starter.yaml --of B1 -r iso-12215-5 --set "vessel.speed=25 kn"
  shows: B1
- {run: compare designs/sized.yaml --ruleset gl-bv-rina-hsc@2001 --strict, status: 3}

- {run: report examples/golden-series.yaml --output a.json, status: 1, writes: [a.json]}
- run: report examples/golden-series.yaml -r rules/template.yaml -o a.pdf -o a.xlsx
  status: 3
  writes: [a.pdf, a.xlsx]
- run: >-
    report designs/sized.yaml -o a.html --full --strict --units us -r gl-bv-rina-hsc@2001
    --set "vessel.speed=28 kn"
  status: 3
  writes: [a.html]
- {run: report designs/sized.yaml --ruleset gl-bv-rina-hsc@2001 -o a.json, writes: [a.json]}

- {run: verify records/golden-series.json --format json}
- {run: verify records/golden-series.json, shows: identical}
- {run: verify examples/starter.yaml, status: 2}

- {run: diff examples/golden-series.yaml designs/sized.yaml --format json, keys_only: true}
- {run: diff records/golden-series.json designs/sized.yaml --format csv, keys_only: true}
- {run: diff examples/golden-series.yaml designs/sized.yaml --all -r gl-bv-rina-hsc@2001, shows: B1}
- run: diff records/golden-series.json designs/sized.yaml --ruleset gl-bv-rina-hsc@2002 --format json
  keys_only: true

- {run: solve examples/golden-series.yaml panels.B1.width --check deflection --of B1 --format json}
- run: >-
    solve examples/golden-series.yaml panels.B1.width --between "500 mm" "1000 mm"
    -r gl-bv-rina-hsc@2001 --set "vessel.speed=28 kn" --format csv
- {run: solve examples/golden-series.yaml panels.B1.width --between "1 m" "1.2 m", status: 1}
- run: solve examples/starter.yaml vessel.speed --between "20 kn" "22 kn" --ruleset iso-12215-5
  status: 3

- {run: size examples/golden-series.yaml --format json, writes: [golden-series-sized.yaml]}
- run: size examples/starter.yaml -o a.yaml -r iso-12215-5 --set "vessel.speed=30 kn" --format csv
  writes: [a.yaml]
- {run: size examples/starter.yaml --output a.yaml --ruleset dnv-hslc, status: 3}

- {run: sweep examples/studies/speed.yaml --format json, writes: [speed.csv, speed.png]}
# Sobol points and the search's random numbers are those of other packages.
- run: sweep studies/sample.yaml -o a.csv --plot a.svg -r iso-12215-5 --format csv
  writes: [a.csv, a.svg]
  keys_only: true
- run: >-
    optimise studies/small-search.yaml -o a.csv --plot a.svg --export a.yaml --point 1
    -r iso-12215-5 --format json
  writes: [a.csv, a.svg, a.yaml]
  keys_only: true

- {run: rules list, shows: iso-12215-5@2008}
- {run: rules list --format json}
- {run: rules list --format csv, keys_only: true}
- {run: rules show abs-rpv, shows: abs-rpv@1978}
- {run: rules show dnv-hslc@2012 W0_outer, shows: W0_outer}
- {run: rules show iso-12215-5 nCG --graph dot, shows: digraph}
- {run: rules show rules/stranger.yaml --graph mermaid, shows: "-->"}
- {run: rules new our-yard, writes: [our-yard.yaml]}
- {run: rules new our-yard --extends iso-12215-5 -o a.yaml, writes: [a.yaml]}
- {run: rules new our-yard --output rules/stranger.yaml, status: 2}
- {run: rules lint rules/template.yaml}
- {run: rules lint rules/careless.yaml, status: 1}
- {run: rules test rules/template.yaml, shows: 1 passed}
- {run: rules test rules/template.yaml rules/careless.yaml, status: 1}
- {run: rules test rules/stranger.yaml, status: 3}
- {run: rules diff gl-bv-rina-hsc@2001 gl-bv-rina-hsc@2002 --format json, keys_only: true}
- {run: rules diff rules/template.yaml rules/careless.yaml --format csv, keys_only: true}
