smoothed:
  params: {data: [40, 100, 170, 280, 360, 500, 650, 840, 1230, 1660], percent: 60, lower: 15, model: {family: exponential}}
  stem: |-
    You are given the following random sample of 10 claim amounts, in increasing order: 40; 100; 170; 280; 360; 500; 650; 840; 1,230; 1,660.

    Calculate the smoothed empirical estimate of the 60th percentile.
  answer: 590
one-parameter:
  params: {data: [30, 210, 300, 510, 690, 810, 1040, 1320, 1750, 2020, 2640, 4780], percent: 70, lower: 15, model: {family: exponential}}
  stem: |-
    You are given the following random sample of 12 claim amounts, in increasing order: 30; 210; 300; 510; 690; 810; 1,040; 1,320; 1,750; 2,020; 2,640; 4,780.

    The model is an exponential distribution with unknown mean \(\theta\). Calculate the estimate of \(\theta\) that matches the 70th smoothed empirical percentile.
  answer: 1475.95
weibull:
  params: {data: [310, 370, 510, 750, 940, 1260, 1610, 2400, 3440, 4490, 22260], percent: 65, lower: 15, model: {family: inverse-exponential}}
  stem: |-
    You are given the following random sample of 11 claim amounts, in increasing order: 310; 370; 510; 750; 940; 1,260; 1,610; 2,400; 3,440; 4,490; 22,260.

    A Weibull distribution is fitted by matching the 15th and 85th smoothed empirical percentiles. Calculate the estimate of \(\tau\).
  answer: 0.789582
lognormal:
  params: {data: [20, 70, 130, 170, 240, 320, 450, 710, 880, 1870], percent: 60, lower: 20, model: {family: pareto, theta: 1000}}
  stem: |-
    You are given the following random sample of 10 claim amounts, in increasing order: 20; 70; 130; 170; 240; 320; 450; 710; 880; 1,870.

    A lognormal distribution is fitted by matching the 20th and 80th smoothed empirical percentiles. Calculate the mean of the fitted distribution.
  answer: 688.694
