chi-square:
  params: {scenario: one, x: [61, 65, 62, 57, 54, 55], variance: 7, confidence: 0.95}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean and unknown variance \(\sigma^2\).
    - A random sample gives 61, 65, 62, 57, 54, 55.

    Calculate the chi-square statistic for a test of \(H_0: \sigma^2 = 7\).
  answer: 13.4286
decision:
  params: {scenario: one, x: [30, 46, 44, 54, 33, 30, 43], variance: 31, confidence: 0.9}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean and unknown variance \(\sigma^2\).
    - A random sample gives 30, 46, 44, 54, 33, 30, 43.

    Determine the result of the chi-square test of \(H_0: \sigma^2 = 31\) against \(H_1: \sigma^2 > 31\).
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: D
upper-limit:
  params: {scenario: one, x: [82, 66, 56, 66, 66, 73, 60], variance: 31, confidence: 0.9}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown mean and unknown variance \(\sigma^2\).
    - A random sample gives 82, 66, 56, 66, 66, 73, 60.

    Calculate the upper limit of the equal-tailed 90% confidence interval for \(\sigma^2\).
  answer: 265.381
f-decision:
  params: {scenario: two, x: [72, 73, 69, 66], y: [59, 53, 50, 56, 62, 58, 54], confidence: 0.95}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown means. The variance is \(\sigma_1^2\) for the city office and \(\sigma_2^2\) for the rural office.
    - A random sample for the city office gives 72, 73, 69, 66.
    - An independent random sample for the rural office gives 59, 53, 50, 56, 62, 58, 54.

    Determine the result of the \(F\) test of \(H_0: \sigma_1^2 = \sigma_2^2\) against \(H_1: \sigma_1^2 > \sigma_2^2\).
  choices:
    A: Do not reject \(H_0\) at the 10% level
    B: Reject \(H_0\) at the 10% level, but not at the 5% level
    C: Reject \(H_0\) at the 5% level, but not at the 2.5% level
    D: Reject \(H_0\) at the 2.5% level, but not at the 1% level
    E: Reject \(H_0\) at the 1% level
  answer: A
ratio-limit:
  params: {scenario: two, x: [64, 62, 64, 70], y: [45, 44, 44, 45, 45, 48, 44], confidence: 0.9}
  stem: |-
    You are given:

    - Settlement times of claims, in days, are normal with unknown means. The variance is \(\sigma_1^2\) for the city office and \(\sigma_2^2\) for the rural office.
    - A random sample for the city office gives 64, 62, 64, 70.
    - An independent random sample for the rural office gives 45, 44, 44, 45, 45, 48, 44.

    Calculate the upper limit of the equal-tailed 90% confidence interval for \(\sigma_1^2/\sigma_2^2\).
  answer: 53.6439
