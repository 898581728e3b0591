# yaml-language-server: $schema=../schemas/blueprint.schema.json
# A mock of CAS exam MAS-I. The seed picks the asks; the counts fix the domains at 11, 11 and 23 of 45.
title: MAS-I practice exam
minutes: 240
breakMinutes: 15
spreadsheet: true
instructions: You may use a calculator. A wrong answer costs nothing, so answer every question.
syllabus: mas-i
questions:
  # A. Probability models
  - { topic: poisson, type: range, difficulty: advanced, count: 2 }
  - { topic: poisson, type: range }
  - { topic: markov, type: range, difficulty: advanced }
  - { topic: markov }
  - { topic: [structures, systems, bounds] }
  - { topic: [lifetimes, probability], type: range }
  - { topic: life-contingencies, type: range, count: 3 }
  - { topic: simulation, type: numeric }
  # B. Statistics
  - { topic: severity, type: range, difficulty: advanced, count: 2 }
  - { topic: severity, type: range }
  - { topic: estimation, type: range, difficulty: core }
  - { topic: estimation, type: range, difficulty: advanced, count: 2 }
  - { topic: estimation, difficulty: mastery }
  - { topic: [estimation, testing], skill: concept }
  - { topic: testing, type: range, difficulty: advanced }
  - { topic: testing, skill: calculation, count: 2 }
  # C. Extended linear models: 14 calculations, and 9 on concepts and plots
  - { topic: regression, skill: calculation, type: range, difficulty: core }
  - { topic: regression, skill: calculation, type: range, difficulty: advanced, count: 2 }
  - { topic: regression, skill: calculation, difficulty: mastery }
  - { topic: regression, skill: calculation, type: numeric }
  - { topic: regression, skill: concept }
  - { topic: learning, skill: calculation, type: range, difficulty: advanced, count: 2 }
  - { topic: learning, skill: calculation, difficulty: mastery }
  - { topic: learning, skill: concept }
  - { topic: glm, skill: calculation, type: range, difficulty: core }
  - { topic: glm, skill: calculation, type: range, difficulty: advanced, count: 3 }
  - { topic: glm, skill: calculation, difficulty: advanced }
  - { topic: glm, skill: calculation, type: range, difficulty: mastery }
  - { topic: glm, skill: concept }
  - { topic: [regression, learning, glm, plots], skill: [concept, plot], type: multiple }
  - { topic: [regression, learning, glm, plots], skill: [concept, plot], type: matching }
  - { topic: [plots, regression], skill: plot, type: hotspot }
  - { topic: [plots, regression], skill: plot, type: choice, count: 2 }
  - { topic: plots, skill: plot, type: range }
