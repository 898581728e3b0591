density:
  params: {data: [44, 46, 49, 51, 53, 55], kernel: uniform, bandwidth: 8, x: 39}
  stem: |-
    You are given:

    - A random sample of times to settle a claim, in days, is: 44; 46; 49; 51; 53; 55.
    - Their distribution is estimated using a uniform kernel with bandwidth 8.

    Calculate the kernel density estimate \(\hat f(39)\).
  answer: 0.0208333
distribution:
  params: {data: [44, 49, 55, 56, 58, 60], kernel: triangular, bandwidth: 8, x: 57}
  stem: |-
    You are given:

    - A random sample of times to settle a claim, in days, is: 44; 49; 55; 56; 58; 60.
    - Their distribution is estimated using a triangular kernel with bandwidth 8.

    Calculate the kernel estimate of the distribution function, \(\hat F(57)\).
  answer: 0.652344
variance:
  params: {data: [46, 48, 55, 59, 60], kernel: triangular, bandwidth: 5, x: 61}
  stem: |-
    You are given:

    - A random sample of times to settle a claim, in days, is: 46; 48; 55; 59; 60.
    - Their distribution is estimated using a triangular kernel with bandwidth 5.

    Calculate the variance of the kernel-smoothed distribution.
  answer: 36.4067
