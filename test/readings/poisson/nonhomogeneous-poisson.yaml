mean:
  params: {pieces: [{start: 0, intercept: 0, slope: 0.4}, {start: 3, intercept: 1.2, slope: 0}], from: 1, to: 6, event: {relation: exactly, count: 4}, level: 0.65, early: 1, total: 6}
  stem: |-
    You are given:

    - Claims reach an insurer according to a nonhomogeneous Poisson process that starts at time 0.
    - At time \(t\), in days, the rate per day is \[\lambda(t) = \begin{cases} 0.4t, & 0 \le t < 3 \\ 1.2, & t \ge 3 \end{cases}\]

    Calculate the expected number of claims between time 1 and time 6.
  answer: 5.2
count:
  params: {pieces: [{start: 0, intercept: 0.4, slope: 0}, {start: 2, intercept: 0.2, slope: 0}, {start: 5, intercept: 0.5, slope: 0}], from: 2, to: 4, event: {relation: at most, count: 1}, level: 0.75, early: 4, total: 5}
  stem: |-
    You are given:

    - Claims reach an insurer according to a nonhomogeneous Poisson process that starts at time 0.
    - At time \(t\), in days, the rate per day is \[\lambda(t) = \begin{cases} 0.4, & 0 \le t < 2 \\ 0.2, & 2 \le t < 5 \\ 0.5, & t \ge 5 \end{cases}\]

    Calculate the probability of at most 1 claim between time 2 and time 4.
  answer: 0.938448
first-arrival:
  params: {pieces: [{start: 0, intercept: 0, slope: 0.35}, {start: 3, intercept: 1.05, slope: 0}], from: 1, to: 5, event: {relation: exactly, count: 3}, level: 0.65, early: 1, total: 5}
  stem: |-
    You are given:

    - Claims reach an insurer according to a nonhomogeneous Poisson process that starts at time 0.
    - At time \(t\), in days, the rate per day is \[\lambda(t) = \begin{cases} 0.35t, & 0 \le t < 3 \\ 1.05, & t \ge 3 \end{cases}\]

    Calculate the probability that the first claim of the process comes between time 1 and time 5.
  answer: 0.814108
first-percentile:
  params: {pieces: [{start: 0, intercept: 0.3, slope: 0.04}], from: 1, to: 3, event: {relation: at least, count: 1}, level: 0.75, early: 2, total: 6}
  stem: |-
    You are given:

    - Claims reach an insurer according to a nonhomogeneous Poisson process that starts at time 0.
    - At time \(t\), in days, the rate per day is \[\lambda(t) = 0.3 + 0.04t, \qquad t \ge 0.\]

    Calculate the time \(t\) at which the probability of at least one claim so far reaches 0.75.
  answer: 3.70557
given-total:
  params: {pieces: [{start: 0, intercept: 0.3, slope: 0.16}], from: 3, to: 6, event: {relation: exactly, count: 4}, level: 0.65, early: 1, total: 3}
  stem: |-
    You are given:

    - Claims reach an insurer according to a nonhomogeneous Poisson process that starts at time 0.
    - At time \(t\), in days, the rate per day is \[\lambda(t) = 0.3 + 0.16t, \qquad t \ge 0.\]

    By time 6 the process has had exactly 3 claims. Calculate the probability that exactly 1 of them came by time 3.
  answer: 0.443958
