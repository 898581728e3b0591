spacing:
  params: {n: 11, failures: [8, 53, 71, 72, 193], i: 5}
  stem: |-
    In a reliability study, 11 new insulators are put on test at high voltage, all starting together. None is replaced. By design, the test stops after 5 failures. They occur 8, 53, 71, 72 and 193 hours after the start.

    The normalized spacing \(D_i\) is the total time on test that builds up between failure \(i - 1\) (or the start) and failure \(i\).

    Calculate \(D_{5}\), in hours.
  answer: 847
statistic:
  params: {n: 9, failures: [27, 58, 137, 276], i: 3}
  stem: |-
    In a reliability study, 9 new insulators are put on test at high voltage, all starting together. None is replaced. By design, the test stops after \(r = 4\) failures. They occur 27, 58, 137 and 276 hours after the start.

    The normalized spacing \(D_i\) is the total time on test that builds up between failure \(i - 1\) (or the start) and failure \(i\). With \(\bar D\) for the mean of the \(r\) spacings, Bartlett's statistic is
    \[B = \frac{2\left(r \ln \bar D - \sum_{i=1}^{r} \ln D_i\right)}{1 + (r + 1)/(6r)}.\]

    Calculate \(B\).
  answer: 0.924565
decision:
  params: {n: 9, failures: [3, 7, 17, 44], i: 3}
  stem: |-
    In a reliability study, 9 new insulators are put on test at high voltage, all starting together. None is replaced. By design, the test stops after \(r = 4\) failures. They occur 3, 7, 17 and 44 hours after the start.

    The normalized spacing \(D_i\) is the total time on test that builds up between failure \(i - 1\) (or the start) and failure \(i\). With \(\bar D\) for the mean of the \(r\) spacings, Bartlett's statistic is
    \[B = \frac{2\left(r \ln \bar D - \sum_{i=1}^{r} \ln D_i\right)}{1 + (r + 1)/(6r)}.\]
    If the lifetimes are independent and exponential with one rate, take \(B\) to be chi-square with \(r - 1\) degrees of freedom.

    The table gives the values that cut off each tail of that chi-square distribution.

    | Area of tail | 0.005 | 0.025 | 0.05 | 0.1 |
    | --- | --- | --- | --- | --- |
    | Lower | 0.07172 | 0.2158 | 0.3518 | 0.5844 |
    | Upper | 12.838 | 9.348 | 7.815 | 6.251 |

    Determine the result of the two-sided test, with equal tails, of the hypothesis that the lifetimes are exponential.
  choices:
    A: Reject at the 1% level
    B: Reject at the 5% level, but not at the 1% level
    C: Reject at the 10% level, but not at the 5% level
    D: Reject at the 20% level, but not at the 10% level
    E: Do not reject at the 20% level
  answer: E
p-value:
  params: {n: 12, failures: [17, 93, 113, 130, 142], i: 2}
  stem: |-
    In a reliability study, 12 new insulators are put on test at high voltage, all starting together. None is replaced. By design, the test stops after \(r = 5\) failures. They occur 17, 93, 113, 130 and 142 hours after the start.

    The normalized spacing \(D_i\) is the total time on test that builds up between failure \(i - 1\) (or the start) and failure \(i\). With \(\bar D\) for the mean of the \(r\) spacings, Bartlett's statistic is
    \[B = \frac{2\left(r \ln \bar D - \sum_{i=1}^{r} \ln D_i\right)}{1 + (r + 1)/(6r)}.\]
    If the lifetimes are independent and exponential with one rate, take \(B\) to be chi-square with \(r - 1\) degrees of freedom.

    A chi-square variable with 4 degrees of freedom exceeds \(x\) with probability \(e^{-x/2}(1 + x/2)\). Calculate the two-sided p-value of Bartlett's test, as twice the smaller of the two tail probabilities.
  answer: 0.73586
