whole-life:
  params: {age: 43, term: 20, amount: 120000, firstYear: 0.07}
  stem: |-
    You are given:

    - A nurse aged 43 buys a policy with level annual premiums, paid at the start of each year while the nurse is alive.
    - Premiums are set by the equivalence principle, with no expenses.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    The policy pays 120,000 at the end of the year of death, and premiums are paid for life. Calculate the annual premium.
  answer: 1534.97
limited-payment:
  params: {age: 37, term: 10, amount: 230000, firstYear: 0.1}
  stem: |-
    You are given:

    - A nurse aged 37 buys a policy with level annual premiums, paid at the start of each year while the nurse is alive.
    - Premiums are set by the equivalence principle, with no expenses.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    The policy pays 230,000 at the end of the year of death, whenever that is. Premiums are paid for at most 10 years. Calculate the annual premium.
  answer: 4200.96
term:
  params: {age: 40, term: 10, amount: 30000, firstYear: 0.05}
  stem: |-
    You are given:

    - A nurse aged 40 buys a policy with level annual premiums, paid at the start of each year while the nurse is alive.
    - Premiums are set by the equivalence principle, with no expenses.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    The policy pays 30,000 at the end of the year of death, if death comes within 10 years. Premiums are paid for at most 10 years. Calculate the annual premium.
  answer: 107.84
pension:
  params: {age: 53, term: 10, amount: 150000, firstYear: 0.04}
  stem: |-
    You are given:

    - A nurse aged 53 buys a policy with level annual premiums, paid at the start of each year while the nurse is alive.
    - Premiums are set by the equivalence principle, with no expenses.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    The policy pays 15,000 at the start of each year of life from age 63, and nothing on death. Premiums are paid for at most 10 years. Calculate the annual premium.
  answer: 10345.3
changed-mortality:
  params: {age: 41, term: 20, amount: 230000, firstYear: 0.05}
  stem: |-
    You are given:

    - A nurse aged 41 buys a policy with level annual premiums, paid at the start of each year while the nurse is alive.
    - Premiums are set by the equivalence principle, with no expenses.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    The policy pays 230,000 at the end of the year of death, and premiums are paid for life. Because of an operation, the nurse's probability of dying in the first year is 0.05 in place of the table's. Later years follow the table. Calculate the annual premium.
  answer: 3361.72
