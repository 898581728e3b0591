marginal-mean:
  params: {own: [0.16, 0.24], common: 0.15}
  stem: |-
    A system has two components, which start at time 0 and are not repaired. Left alone, component 1 would fail after an exponential time with rate 0.16 per year, and component 2 after an exponential time with rate 0.24 per year.

    Shocks come as a Poisson process with rate 0.15 per year, and the first of them destroys every component that is still working. The two exponential times and the Poisson process are independent.

    Calculate the expected lifetime of component 1, in years.
  answer: 3.22581
marginal-variance:
  params: {own: [0.29, 0.18], common: 0.14}
  stem: |-
    A system has two components, which start at time 0 and are not repaired. Left alone, component 1 would fail after an exponential time with rate 0.29 per year, and component 2 after an exponential time with rate 0.18 per year.

    Shocks come as a Poisson process with rate 0.14 per year, and the first of them destroys every component that is still working. The two exponential times and the Poisson process are independent.

    Calculate the variance of the lifetime of component 2, in years squared.
  answer: 9.76563
joint-survival:
  params: {own: [0.29, 0.06], common: 0.14, times: [3, 6]}
  stem: |-
    A system has two components, which start at time 0 and are not repaired. Left alone, component 1 would fail after an exponential time with rate 0.29 per year, and component 2 after an exponential time with rate 0.06 per year.

    Shocks come as a Poisson process with rate 0.14 per year, and the first of them destroys every component that is still working. The two exponential times and the Poisson process are independent.

    Calculate the probability that component 1 lasts more than 3 years and component 2 lasts more than 6 years.
  answer: 0.126186
first-failure:
  params: {own: [0.05, 0.1], common: 0.09}
  stem: |-
    A system has two components, which start at time 0 and are not repaired. Left alone, component 1 would fail after an exponential time with rate 0.05 per year, and component 2 after an exponential time with rate 0.1 per year.

    Shocks come as a Poisson process with rate 0.09 per year, and the first of them destroys every component that is still working. The two exponential times and the Poisson process are independent.

    Calculate the expected time until at least one component has failed, in years.
  answer: 4.16667
simultaneous:
  params: {own: [0.07, 0.28], common: 0.09}
  stem: |-
    A system has two components, which start at time 0 and are not repaired. Left alone, component 1 would fail after an exponential time with rate 0.07 per year, and component 2 after an exponential time with rate 0.28 per year.

    Shocks come as a Poisson process with rate 0.09 per year, and the first of them destroys every component that is still working. The two exponential times and the Poisson process are independent.

    Calculate the probability that the two components fail at the same instant.
  answer: 0.204545
last-failure:
  params: {own: [0.25, 0.09], common: 0.07}
  stem: |-
    A system has two components, which start at time 0 and are not repaired. Left alone, component 1 would fail after an exponential time with rate 0.25 per year, and component 2 after an exponential time with rate 0.09 per year.

    Shocks come as a Poisson process with rate 0.07 per year, and the first of them destroys every component that is still working. The two exponential times and the Poisson process are independent.

    Calculate the expected time until both components have failed, in years.
  answer: 6.93598
covariance:
  params: {own: [0.2, 0.11], common: 0.09}
  stem: |-
    A system has two components, which start at time 0 and are not repaired. Left alone, component 1 would fail after an exponential time with rate 0.2 per year, and component 2 after an exponential time with rate 0.11 per year.

    Shocks come as a Poisson process with rate 0.09 per year, and the first of them destroys every component that is still working. The two exponential times and the Poisson process are independent.

    Calculate the covariance of the two lifetimes, in years squared.
  answer: 3.87931
