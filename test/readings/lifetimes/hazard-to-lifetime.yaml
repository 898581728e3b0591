survival:
  params: {lifetime: {pareto: {shape: 2.5, scale: 29}}, t: 19}
  stem: |-
    At age \(t\) years, a component has this hazard rate, per year: \(\displaystyle h(t) = \frac{2.5}{t + 29}\).

    Calculate the probability that a new component lasts more than 19 years.
  answer: 0.283721
conditional-failure:
  params: {pieces: [{from: 0, rate: 0.12}, {from: 3, rate: 0.08}, {from: 5, rate: 0.04}], t: 4, age: 1}
  stem: |-
    At age \(t\) years, a component has this hazard rate, per year: 
    \[h(t) = \begin{cases} 0.12, & 0 \le t < 3, \\ 0.08, & 3 \le t < 5, \\ 0.04, & t \ge 5. \end{cases}\]

    *Figure.* Plot of the hazard rate against age. From 0 to 3, it is 0.12. From 3 to 5, it is 0.08. From 5 on, it is 0.04.

    A component is working at the age of 1 year. Calculate the probability that it fails before the age of 4 years.
  answer: 0.273851
median:
  params: {pieces: [{from: 0, rate: 0.08}, {from: 5, rate: 0.08, slope: 0.05}]}
  stem: |-
    At age \(t\) years, a component has this hazard rate, per year: 
    \[h(t) = \begin{cases} 0.08, & 0 \le t < 5, \\ 0.08 + 0.05(t - 5), & t \ge 5. \end{cases}\]

    *Figure.* Plot of the hazard rate against age. From 0 to 5, it is 0.08. From 5 on, it is a straight line that starts at 0.08 and has slope 0.05.

    Calculate the median lifetime of a new component, in years.
  answer: 7.17967
mean:
  params: {pieces: [{from: 0, rate: 0.24}, {from: 2, rate: 0.12}, {from: 6, rate: 0.08}]}
  stem: |-
    At age \(t\) years, a component has this hazard rate, per year: 
    \[h(t) = \begin{cases} 0.24, & 0 \le t < 2, \\ 0.12, & 2 \le t < 6, \\ 0.08, & t \ge 6. \end{cases}\]

    *Figure.* Plot of the hazard rate against age. From 0 to 2, it is 0.24. From 2 to 6, it is 0.12. From 6 on, it is 0.08.

    Calculate the expected lifetime of a new component, in years.
  answer: 8.34032
mean-residual:
  params: {pieces: [{from: 0, rate: 0.2}, {from: 3, rate: 0.28}, {from: 8, rate: 0.12}], age: 1}
  stem: |-
    At age \(t\) years, a component has this hazard rate, per year: 
    \[h(t) = \begin{cases} 0.2, & 0 \le t < 3, \\ 0.28, & 3 \le t < 8, \\ 0.12, & t \ge 8. \end{cases}\]

    *Figure.* Plot of the hazard rate against age. From 0 to 3, it is 0.2. From 3 to 8, it is 0.28. From 8 on, it is 0.12.

    A component is working at the age of 1 year. Calculate its expected remaining lifetime, in years.
  answer: 4.82954
