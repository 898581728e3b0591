type-count:
  params: {rate: 3.5, shares: [0.55, 0.2, 0.25], t: 3, event: {relation: at most, count: 3}, seen: 4, wins: 2, losses: 2, delay: 5.5}
  stem: |-
    You are given:

    - Claims reach a home insurer according to a Poisson process, at a rate of 3.5 per day.
    - Each claim is of one of three types, independently of its time and of the other claims.
    - The probabilities of the types are 0.55 for fire, 0.2 for theft and 0.25 for water.

    Calculate the probability of at most 3 fire claims in the next 3 days.
  answer: 0.172439
total-given-type:
  params: {rate: 2, shares: [0.35, 0.3, 0.35], t: 3, event: {relation: at most, count: 2}, seen: 6, wins: 3, losses: 2, delay: 5.5}
  stem: |-
    You are given:

    - Claims reach a home insurer according to a Poisson process, at a rate of 2 per day.
    - Each claim is of one of three types, independently of its time and of the other claims.
    - The probabilities of the types are 0.35 for fire, 0.3 for theft and 0.35 for water.

    The past 3 days brought exactly 6 theft claims. Calculate the expected number of claims of all types in that time.
  answer: 10.2
race:
  params: {rate: 2, shares: [0.15, 0.25, 0.6], t: 2, event: {relation: at most, count: 1}, seen: 3, wins: 2, losses: 3, delay: 3}
  stem: |-
    You are given:

    - Claims reach a home insurer according to a Poisson process, at a rate of 2 per day.
    - Each claim is of one of three types, independently of its time and of the other claims.
    - The probabilities of the types are 0.15 for fire, 0.25 for theft and 0.6 for water.

    Counting from now, calculate the probability that the second fire claim comes before the third theft claim.
  answer: 0.481201
every-type:
  params: {rate: 3.5, shares: [0.3, 0.55, 0.15], t: 2, event: {relation: at least, count: 1}, seen: 6, wins: 2, losses: 3, delay: 6}
  stem: |-
    You are given:

    - Claims reach a home insurer according to a Poisson process, at a rate of 3.5 per day.
    - Each claim is of one of three types, independently of its time and of the other claims.
    - The probabilities of the types are 0.3 for fire, 0.55 for theft and 0.15 for water.

    Calculate the expected time from now, in days, until there has been at least one claim of every type.
  answer: 2.28312
still-open:
  params: {rate: 3, shares: [0.35, 0.3, 0.35], t: 3, event: {relation: at least, count: 4}, seen: 5, wins: 2, losses: 3, delay: 6}
  stem: |-
    You are given:

    - Claims reach a home insurer according to a Poisson process, at a rate of 3 per day.
    - Each claim is of one of three types, independently of its time and of the other claims.
    - The probabilities of the types are 0.35 for fire, 0.3 for theft and 0.35 for water.

    You are also given:

    - Each water claim stays open for an independent exponential time with mean 6 days.
    - None is open now.

    Calculate the expected number of water claims that are open 3 days from now.
  answer: 2.47886
