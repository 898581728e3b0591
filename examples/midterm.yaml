# yaml-language-server: $schema=../schemas/blueprint.schema.json
title: Reliability midterm
minutes: 60
variants: 4 # or --roster examples/roster.csv, for one variant per student
instructions: You may use a calculator and one sheet of notes.
questions:
  - generator: minimal-path-count
    ask: paths
  - generator: bridge-reliability
    ask: reliability
    points: 2
  - generator: censored-exponential-test
    ask: [total-time, mean, rate-upper] # one preamble, three parts
  - generator: minimal-path-count
    ask: cuts
    type: choice
  - generator: k-out-of-n-lifetime
    ask: survival
  - topic: lifetimes
    count: 2
    difficulty: advanced
    type: numeric
