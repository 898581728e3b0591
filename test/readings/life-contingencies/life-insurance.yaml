term:
  params: {age: 53, term: 10, amount: 200000, step: 2, lives: 25, level: 0.975}
  stem: |-
    You are given:

    - A homeowner aged 53 buys life insurance.
    - Death benefits are paid at the end of the year of death.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    A term insurance pays 200,000 on death within 10 years. Calculate its actuarial present value.
  answer: 15453.6
endowment:
  params: {age: 64, term: 10, amount: 120000, step: 2, lives: 49, level: 0.9}
  stem: |-
    You are given:

    - A homeowner aged 64 buys life insurance.
    - Death benefits are paid at the end of the year of death.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    An endowment insurance pays 120,000 on death within 10 years, or at the end of the 10 years on survival. Calculate its actuarial present value.
  answer: 71957
stepped:
  params: {age: 61, term: 10, amount: 30000, step: 2, lives: 25, level: 0.95}
  stem: |-
    You are given:

    - A homeowner aged 61 buys life insurance.
    - Death benefits are paid at the end of the year of death.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    An insurance pays 30,000 on death within 10 years, and 60,000 on death after that. Calculate its actuarial present value.
  answer: 18519.7
standard-deviation:
  params: {age: 46, term: 10, amount: 210000, step: 0.5, lives: 100, level: 0.95}
  stem: |-
    You are given:

    - A homeowner aged 46 buys life insurance.
    - Death benefits are paid at the end of the year of death.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    A whole life insurance pays 210,000 on death. Calculate the standard deviation of the present value of the benefit.
  answer: 35496.2
fund:
  params: {age: 57, term: 10, amount: 50000, step: 0.5, lives: 36, level: 0.99}
  stem: |-
    You are given:

    - A homeowner aged 57 buys life insurance.
    - Death benefits are paid at the end of the year of death.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    A whole life insurance pays 50,000 on death. The insurer issues it to 36 independent lives of this age, and sets up one fund now to pay all the benefits. Using the normal approximation, calculate the least fund that is enough with probability 0.99.
  answer: 731878
