first-mean:
  params: {designs: [{series: [1, 2, 3, 4]}, {parallel: [1, {series: [2, 3]}]}], lifetime: {weibull: {shape: 1.5, scale: 6.5}}}
  stem: |-
    A design for a system is shown as a reliability block diagram.

    **Design X** has 4 components:

    *Figure.* Block diagram. The system consists of components 1, 2, 3 and 4 in series.

    The components all start new and run at the same time, and none is repaired. Their lifetimes are independent and each has the Weibull survival function \[S(t) = \exp\left[-\left(\frac{t}{6.5}\right)^{1.5}\right],\] where \(t\) is in years.

    You may use these values of the gamma function:

    | At \(x\) | 6/5 | 5/4 | 4/3 | 3/2 | 5/3 |
    | --- | --- | --- | --- | --- | --- |
    | \(\Gamma(x)\) | 0.9182 | 0.9064 | 0.8930 | 0.8862 | 0.9027 |

    Calculate the expected lifetime of design X, in years.
  answer: 2.32866
difference:
  params: {designs: [{series: [1, 2, 3, 4]}, {series: [1, {parallel: [2, 3]}]}], lifetime: {uniform: {min: 0, max: 3}}}
  stem: |-
    Two designs for a system are shown as reliability block diagrams.

    **Design X** has 4 components:

    *Figure.* Block diagram. The system consists of components 1, 2, 3 and 4 in series.

    **Design Y** has 3 components:

    *Figure.* Block diagram. The system consists of component 1 and block A in series. Block A consists of components 2 and 3 in parallel.

    In either design, the components all start new and run at the same time, and none is repaired. Their lifetimes are independent and uniformly distributed between 0 and 3 years.

    Calculate the expected lifetime of design X minus the expected lifetime of design Y, in years.
  answer: -0.65
ratio:
  params: {designs: [{series: [1, 2, 3, 4]}, {series: [{parallel: [1, 2]}, {parallel: [3, 4]}]}], lifetime: {uniform: {min: 8, max: 19.5}}}
  stem: |-
    Two designs for a system are shown as reliability block diagrams.

    **Design X** has 4 components:

    *Figure.* Block diagram. The system consists of components 1, 2, 3 and 4 in series.

    **Design Y** has 4 components:

    *Figure.* Block diagram. The system consists of blocks A and B in series. Block B consists of components 3 and 4 in parallel. Block A consists of components 1 and 2 in parallel.

    In either design, the components all start new and run at the same time, and none is repaired. Their lifetimes are independent and uniformly distributed between 8 and 19.5 years.

    Calculate the expected lifetime of design X divided by the expected lifetime of design Y.
  answer: 0.728774
rate-for-ratio:
  params: {designs: [{series: [1, 2, 3, 4]}, {series: [1, {parallel: [2, 3]}, 4]}], lifetime: {exponential: {mean: 12.5}}, ratio: 2.5}
  stem: |-
    Two designs for a system are shown as reliability block diagrams.

    **Design X** has 4 components:

    *Figure.* Block diagram. The system consists of components 1, 2, 3 and 4 in series.

    **Design Y** has 4 components:

    *Figure.* Block diagram. The system consists of component 1, block A and component 4 in series. Block A consists of components 2 and 3 in parallel.

    In either design, the components all start new and run at the same time, and none is repaired. Their lifetimes are independent and exponentially distributed, each with mean 12.5 years.

    Suppose that design Y is built instead from components whose lifetimes are independent and exponential, each with failure rate \(\mu\) per year, and that design X stays as it is. Calculate the \(\mu\) for which the expected lifetime of design Y is 2.5 times that of design X.
  answer: 0.0533333
