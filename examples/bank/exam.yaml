format: examsmith-blueprint
version: 1
title: Reliability quiz
minutes: 45
variants: 3
banks: [.] # folders of questions, from this file
questions:
  - generator: two-pumps
  - generator: cooling-loop
    points: 2
  - generator: life-test
    ask: [mean, survival] # one question in two parts
  - generator: bathtub-curve
  - generator: system-facts
  - generator: spare-parts
    type: numeric # a typed number in place of ranges
  - topic: structures # examsmith's own questions are on offer too
