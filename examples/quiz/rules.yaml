# yaml-language-server: $schema=../../schemas/rules.schema.json
# For a made-up class. Its strong students answer D to question 4, and the class report flags that.
title: Quiz 4
wrong: -0.25
multiple: partial
floor: 0
grades: { A: 80, B: 60, C: 40, F: 0 }
questions:
  8: { wrong: 0 } # nobody guesses a typed number
  # 4: { accept: D }
students:
  "0003":
    1: { answer: B }
