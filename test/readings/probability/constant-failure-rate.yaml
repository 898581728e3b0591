rate:
  params: {surviving: 0.73, period: 2, t: 1, age: 7, claims: 0.05}
  stem: |-
    You are given:

    - The lifetime of a power supply unit has a constant failure rate.
    - Of all new power supply units, 73% still work after 2 years.

    Calculate the failure rate per year.
  answer: 0.157355
mean:
  params: {surviving: 0.76, period: 6, t: 11, age: 6, claims: 0.08}
  stem: |-
    You are given:

    - The lifetime of a power supply unit has a constant failure rate.
    - Of all new power supply units, 76% still work after 6 years.

    Calculate the expected lifetime of a new power supply unit, in years.
  answer: 21.863
survival:
  params: {surviving: 0.41, period: 2, t: 1, age: 8, claims: 0.07}
  stem: |-
    You are given:

    - The lifetime of a power supply unit has a constant failure rate.
    - Of all new power supply units, 41% still work after 2 years.

    Calculate the probability that a new power supply unit still works after 1 year.
  answer: 0.640312
memoryless:
  params: {surviving: 0.73, period: 3, t: 8, age: 5, claims: 0.13}
  stem: |-
    You are given:

    - The lifetime of a power supply unit has a constant failure rate.
    - Of all new power supply units, 73% still work after 3 years.

    One power supply unit has already worked for 5 years. Calculate the probability that it fails before it is 13 years old.
  answer: 0.567956
warranty:
  params: {surviving: 0.78, period: 12, t: 9, age: 4, claims: 0.08}
  stem: |-
    You are given:

    - The lifetime of a power supply unit has a constant failure rate.
    - Of all new power supply units, 78% still work after 12 years.

    Calculate the longest warranty period, in years, within which no more than 8% of new power supply units are expected to fail. It need not be a whole number.
  answer: 4.0271
found-failed:
  params: {surviving: 0.44, period: 2, t: 5, age: 2, claims: 0.05}
  stem: |-
    You are given:

    - The lifetime of a power supply unit has a constant failure rate.
    - Of all new power supply units, 44% still work after 2 years.

    A new power supply unit is left unattended for 7 years, and is then found to have failed. Calculate the probability that it worked for at least 2 years.
  answer: 0.406462
