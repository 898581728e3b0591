total-time:
  params: {n: 9, failures: [1.9, 2.3, 2.8, 5.2, 5.4, 6.4], stop: 7, replacement: true, confidence: 0.95}
  stem: |-
    In a reliability study, 9 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Each insulator that fails is replaced at once by a new one.

    By design, the test stops after 7 hours. The only failures occur 1.9, 2.3, 2.8, 5.2, 5.4 and 6.4 hours after the start.

    Calculate the total time on test, that is, the running time of all the insulators together, replacements included, in hours.
  answer: 63
rate:
  params: {n: 20, failures: [1.7, 1.8, 1.9], stop: 2, replacement: true, confidence: 0.95}
  stem: |-
    In a reliability study, 20 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Each insulator that fails is replaced at once by a new one.

    By design, the test stops after 2 hours. The only failures occur 1.7, 1.8 and 1.9 hours after the start.

    Calculate the maximum likelihood estimate of the failure rate per hour.
  answer: 0.075
mean:
  params: {n: 15, failures: [1.3, 1.4, 2.2, 6.2, 6.9], stop: 7, replacement: false, confidence: 0.9}
  stem: |-
    In a reliability study, 15 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Failed insulators are not replaced.

    By design, the test stops after 7 hours. The only failures occur 1.3, 1.4, 2.2, 6.2 and 6.9 hours after the start.

    Calculate the maximum likelihood estimate of the mean lifetime of one insulator, in hours.
  answer: 17.6
median:
  params: {n: 9, failures: [0.4, 1.3, 1.5, 1.7, 2.3], stop: last-failure, replacement: true, confidence: 0.9}
  stem: |-
    In a reliability study, 9 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Each insulator that fails is replaced at once by a new one.

    By design, the test stops as soon as 5 failures have occurred. They occur 0.4, 1.3, 1.5, 1.7 and 2.3 hours after the start.

    Calculate the maximum likelihood estimate of the median lifetime of one insulator, in hours.
  answer: 2.86963
reliability:
  params: {n: 11, failures: [0.1, 0.9, 1.3, 3.7, 3.8], stop: 5, replacement: false, confidence: 0.95, t: 5}
  stem: |-
    In a reliability study, 11 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Failed insulators are not replaced.

    By design, the test stops after 5 hours. The only failures occur 0.1, 0.9, 1.3, 3.7 and 3.8 hours after the start.

    Calculate the maximum likelihood estimate of the probability that a new insulator lasts longer than 5 hours.
  answer: 0.533583
rate-lower:
  params: {n: 13, failures: [0.5, 1, 1.9, 4.1], stop: last-failure, replacement: true, confidence: 0.95}
  stem: |-
    In a reliability study, 13 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Each insulator that fails is replaced at once by a new one.

    By design, the test stops as soon as 4 failures have occurred. They occur 0.5, 1.0, 1.9 and 4.1 hours after the start.

    Calculate the lower limit of the exact 95% confidence interval (2.5% in each tail) for the failure rate per hour. The table gives the value \(x\) for which \(P(X \le x)\) is the probability at the head of the column, where \(X\) is chi-square with \(\nu\) degrees of freedom.

    | d.f. \(\nu\) | 0.025 | 0.05 | 0.95 | 0.975 |
    | --- | --- | --- | --- | --- |
    | 4 | 0.4844 | 0.7107 | 9.488 | 11.143 |
    | 5 | 0.8312 | 1.145 | 11.070 | 12.833 |
    | 8 | 2.180 | 2.733 | 15.507 | 17.535 |
    | 10 | 3.247 | 3.940 | 18.307 | 20.483 |
  answer: 0.0204478
rate-upper:
  params: {n: 18, failures: [0.3, 1.1, 2.1, 2.3, 2.7, 3.5], stop: last-failure, replacement: false, confidence: 0.9}
  stem: |-
    In a reliability study, 18 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Failed insulators are not replaced.

    By design, the test stops as soon as 6 failures have occurred. They occur 0.3, 1.1, 2.1, 2.3, 2.7 and 3.5 hours after the start.

    Calculate the upper limit of the exact 90% confidence interval (5% in each tail) for the failure rate per hour. The table gives the value \(x\) for which \(P(X \le x)\) is the probability at the head of the column, where \(X\) is chi-square with \(\nu\) degrees of freedom.

    | d.f. \(\nu\) | 0.05 | 0.1 | 0.9 | 0.95 |
    | --- | --- | --- | --- | --- |
    | 6 | 1.635 | 2.204 | 10.645 | 12.592 |
    | 7 | 2.167 | 2.833 | 12.017 | 14.067 |
    | 12 | 5.226 | 6.304 | 18.549 | 21.026 |
    | 14 | 6.571 | 7.790 | 21.064 | 23.685 |
  answer: 0.194686
duration:
  params: {n: 8, failures: [2.7, 6.4, 10.5, 11, 13.3], stop: last-failure, replacement: false, confidence: 0.95}
  stem: |-
    In a reliability study, 8 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Failed insulators are not replaced.

    By design, the test stops as soon as 5 failures have occurred. They occur 2.7, 6.4, 10.5, 11.0 and 13.3 hours after the start.

    Calculate the maximum likelihood estimate of the expected duration, in hours, of a new test of 8 such insulators, without replacement, that stops at failure number 5.
  answer: 14.8246
duration-lower:
  params: {n: 15, failures: [2.9, 3, 3.5, 5.8], stop: last-failure, replacement: false, confidence: 0.95}
  stem: |-
    In a reliability study, 15 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Failed insulators are not replaced.

    By design, the test stops as soon as 4 failures have occurred. They occur 2.9, 3.0, 3.5 and 5.8 hours after the start.

    Calculate the lower limit of the exact 95% confidence interval (2.5% in each tail) for the expected duration, in hours, of a new test of 15 such insulators, without replacement, that stops at failure number 4. The table gives the value \(x\) for which \(P(X \le x)\) is the probability at the head of the column, where \(X\) is chi-square with \(\nu\) degrees of freedom.

    | d.f. \(\nu\) | 0.025 | 0.05 | 0.95 | 0.975 |
    | --- | --- | --- | --- | --- |
    | 4 | 0.4844 | 0.7107 | 9.488 | 11.143 |
    | 5 | 0.8312 | 1.145 | 11.070 | 12.833 |
    | 8 | 2.180 | 2.733 | 15.507 | 17.535 |
    | 10 | 3.247 | 3.940 | 18.307 | 20.483 |
  answer: 2.68838
duration-upper:
  params: {n: 19, failures: [0.2, 1.5, 3.4], stop: last-failure, replacement: false, confidence: 0.95}
  stem: |-
    In a reliability study, 19 new insulators are put on test at high voltage, all starting together. Their lifetimes are independent and exponentially distributed, with the same unknown failure rate. Failed insulators are not replaced.

    By design, the test stops as soon as 3 failures have occurred. They occur 0.2, 1.5 and 3.4 hours after the start.

    Calculate the upper limit of the exact 95% confidence interval (2.5% in each tail) for the expected duration, in hours, of a new test of 19 such insulators, without replacement, that stops at failure number 3. The table gives the value \(x\) for which \(P(X \le x)\) is the probability at the head of the column, where \(X\) is chi-square with \(\nu\) degrees of freedom.

    | d.f. \(\nu\) | 0.025 | 0.05 | 0.95 | 0.975 |
    | --- | --- | --- | --- | --- |
    | 3 | 0.2158 | 0.3518 | 7.815 | 9.348 |
    | 4 | 0.4844 | 0.7107 | 9.488 | 11.143 |
    | 6 | 1.237 | 1.635 | 12.592 | 14.449 |
    | 8 | 2.180 | 2.733 | 15.507 | 17.535 |
  answer: 16.062
