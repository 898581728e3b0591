time-to-first:
  params: {lifetimes: [{exponential: {mean: 25}}, {exponential: {mean: 12.5}}, {exponential: {mean: 8}}]}
  stem: |-
    A system has 3 components, which all start at time 0. Each runs until it fails, whatever happens to the others, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Mean, in years | 25.0 | 12.5 | 8.0 |

    Calculate the expected time until the first failure of a component, in years.
  answer: 4.08163
first:
  params: {lifetimes: [{exponential: {mean: 5}}, {exponential: {mean: 2.5}}, {exponential: {mean: 12.5}}], component: 1}
  stem: |-
    A system has 3 components, which all start at time 0. Each runs until it fails, whatever happens to the others, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Mean, in years | 5.0 | 2.5 | 12.5 |

    Calculate the probability that component 1 is the first to fail.
  answer: 0.294118
first-by:
  params: {lifetimes: [{exponential: {rate: 0.19}}, {exponential: {rate: 0.17}}], component: 1, t: 2.6}
  stem: |-
    A system has 2 components, which both start at time 0. Each runs until it fails, whatever happens to the other, and neither is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 |
    | --- | --- | --- |
    | Failure rate per year | 0.19 | 0.17 |

    Calculate the probability that component 1 is the first to fail and that it fails within 2.6 years of the start.
  answer: 0.320787
order:
  params: {lifetimes: [{exponential: {mean: 4}}, {exponential: {mean: 10}}, {exponential: {mean: 12.5}}, {exponential: {mean: 25}}], order: [1, 2]}
  stem: |-
    A system has 4 components, which all start at time 0. Each runs until it fails, whatever happens to the others, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 | 4 |
    | --- | --- | --- | --- | --- |
    | Mean, in years | 4.0 | 10.0 | 12.5 | 25.0 |

    Calculate the probability that component 1 fails first and component 2 fails second.
  answer: 0.24178
last:
  params: {lifetimes: [{exponential: {mean: 2.5}}, {exponential: {mean: 10}}, {exponential: {mean: 5}}], component: 2}
  stem: |-
    A system has 3 components, which all start at time 0. Each runs until it fails, whatever happens to the others, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Mean, in years | 2.5 | 10.0 | 5.0 |

    Calculate the probability that component 2 is the last to fail.
  answer: 0.609524
time-to-second:
  params: {lifetimes: [{exponential: {mean: 5}}, {exponential: {mean: 10}}, {exponential: {mean: 2.5}}]}
  stem: |-
    A system has 3 components, which all start at time 0. Each runs until it fails, whatever happens to the others, and none is repaired. Their lifetimes are independent and exponentially distributed:

    | Component | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Mean, in years | 5.0 | 10.0 | 2.5 |

    Calculate the expected time from the start until the second failure of a component, in years.
  answer: 4.14286
