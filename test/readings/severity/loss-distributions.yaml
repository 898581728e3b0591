standard-deviation:
  params: {scenario: moments, law: {family: gamma, alpha: 4, theta: 675}}
  stem: |-
    You are given:

    - Property losses have a gamma distribution with \(\alpha = 4\) and \(\theta = 675\).

    Calculate the standard deviation of a loss.
  answer: 1350
percentile:
  params: {scenario: tail, law: {family: pareto, alpha: 5.5, theta: 4750}, percent: 99}
  stem: |-
    You are given:

    - Property losses have a Pareto distribution with \(\alpha = 5.5\) and \(\theta = 4{,}750\).

    Calculate the 99th percentile of the losses.
  answer: 6223.12
tail-mean:
  params: {scenario: tail, law: {family: single-pareto, alpha: 4, theta: 1250}, percent: 75}
  stem: |-
    You are given:

    - Property losses have a single-parameter Pareto distribution with \(\alpha = 4\) and \(\theta = 1{,}250\).

    Calculate the mean of those losses that exceed the 75th percentile.
  answer: 2357.02
mixture-deviation:
  params: {scenario: mixture, weight: 0.65, first: {family: exponential, theta: 500}, second: {family: exponential, theta: 3250}, threshold: 500}
  stem: |-
    You are given:

    - Of an insurer's losses, 65% are on cars and the rest are on trucks.
    - Losses on cars have an exponential distribution with mean 500.
    - Losses on trucks have an exponential distribution with mean 3,250.
    - One loss is chosen at random.

    Calculate the standard deviation of its amount.
  answer: 2362.17
mixture-source:
  params: {scenario: mixture, weight: 0.6, first: {family: exponential, theta: 800}, second: {family: exponential, theta: 2250}, threshold: 1400}
  stem: |-
    You are given:

    - Of an insurer's losses, 60% are on cars and the rest are on trucks.
    - Losses on cars have an exponential distribution with mean 800.
    - Losses on trucks have an exponential distribution with mean 2,250.
    - One loss is chosen at random.

    Given that it exceeds 1,400, calculate the probability that it is one of the losses on trucks.
  answer: 0.673116
tail-weight:
  params: {scenario: statements, statements: [inverse-exponential-mean, gamma-over-lognormal, weibull-large-shape]}
  stem: |-
    Consider the following three statements.

    **I.** An inverse exponential distribution has a finite mean.

    **II.** A gamma distribution has a heavier tail than a lognormal distribution with the same mean and variance.

    **III.** A Weibull distribution with \(\tau > 1\) has a decreasing hazard rate.

    Determine which of these statements are true.
  choices:
    A: None of them
    B: I only
    C: III only
    D: II and III only
    E: I, II and III
  answer: A
tail-weight/pareto-hazard:
  stem: Every Pareto distribution has a decreasing hazard rate.
  answer: true
tail-weight/pareto-excess:
  stem: A Pareto distribution with \(\alpha > 1\) has a decreasing mean excess loss.
  answer: false
tail-weight/weibull-small-shape:
  stem: A Weibull distribution with \(\tau < 1\) has a heavier tail than any exponential distribution.
  answer: true
tail-weight/weibull-large-shape:
  stem: A Weibull distribution with \(\tau > 1\) has a decreasing hazard rate.
  answer: false
tail-weight/gamma-hazard:
  stem: A gamma distribution with shape \(\alpha > 1\) has an increasing hazard rate.
  answer: true
tail-weight/gamma-excess:
  stem: Every gamma distribution has an increasing mean excess loss.
  answer: false
tail-weight/lognormal-moments:
  stem: A lognormal distribution has finite moments of every positive order.
  answer: true
tail-weight/pareto-variance:
  stem: A Pareto distribution with a finite mean also has a finite variance.
  answer: false
tail-weight/pareto-over-lognormal:
  stem: A Pareto distribution has a heavier tail than a lognormal distribution, whatever their parameters.
  answer: true
tail-weight/gamma-over-lognormal:
  stem: A gamma distribution has a heavier tail than a lognormal distribution with the same mean and variance.
  answer: false
tail-weight/exponential-excess:
  stem: The mean excess loss of an exponential distribution is the same at every deductible.
  answer: true
tail-weight/inverse-exponential-mean:
  stem: An inverse exponential distribution has a finite mean.
  answer: false
tail-weight/pareto-variation:
  stem: A Pareto distribution with \(\alpha > 2\) has a standard deviation that exceeds its mean.
  answer: true
tail-weight/larger-shape:
  stem: Raising the \(\alpha\) of a Pareto distribution, with \(\theta\) fixed, makes its tail heavier.
  answer: false
