immediate:
  params: {age: 60, term: 10, amount: 9000}
  stem: |-
    You are given:

    - A beneficiary aged 60 is to receive an annuity with annual payments of 9,000.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    Payments are made at the end of each year, for as long as the annuitant is then alive. Calculate the actuarial present value.
  answer: 91308.2
temporary:
  params: {age: 70, term: 20, amount: 22000}
  stem: |-
    You are given:

    - A beneficiary aged 70 is to receive an annuity with annual payments of 22,000.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    Payments are made at the start of each year while the annuitant is alive, starting now, and there are at most 20 of them. Calculate the actuarial present value.
  answer: 184519
deferred:
  params: {age: 56, term: 10, amount: 20000}
  stem: |-
    You are given:

    - A beneficiary aged 56 is to receive an annuity with annual payments of 20,000.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    Payments start at age 66, and each is made only if the annuitant is then alive. Calculate the actuarial present value now.
  answer: 92660.1
guaranteed:
  params: {age: 71, term: 20, amount: 9000}
  stem: |-
    You are given:

    - A beneficiary aged 71 is to receive an annuity with annual payments of 9,000.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    Payments are made at the start of each year, starting now. The first 20 are made whether or not the annuitant is alive, and later ones only while the annuitant is alive. Calculate the actuarial present value.
  answer: 110727
standard-deviation:
  params: {age: 57, term: 20, amount: 19000}
  stem: |-
    You are given:

    - A beneficiary aged 57 is to receive an annuity with annual payments of 19,000.
    - Mortality follows the Illustrative Life Table.
    - \(i = 0.06\)

    Payments are made at the start of each year while the annuitant is alive, starting now. Calculate the standard deviation of their present value.
  answer: 66454.5
