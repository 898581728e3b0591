degrees-of-freedom:
  params: {scenario: shape, kind: quadratic, knots: 20}
  stem: |-
    You are given:

    - The repair cost is modeled as a function of age, by a quadratic spline.
    - There are 20 knots, all inside the range of the data.

    Calculate the number of free coefficients in the function, counting its intercept.
  answer: 23
value:
  params: {scenario: basis, polynomial: [69, 6, -1.6, 0.24], knots: [2, 4, 9], jumps: [-0.38, 0.49, -0.58], x: 6}
  stem: |-
    You are given:

    - A cubic regression spline models repair cost as a function of \(x\), the age in years.
    - It uses the truncated power basis.

    | Basis function | Coefficient |
    | --- | --- |
    | \(1\) | 69.00 |
    | \(x\) | 6.00 |
    | \(x^2\) | −1.60 |
    | \(x^3\) | 0.24 |
    | \((x - 2)_+^3\) | −0.38 |
    | \((x - 4)_+^3\) | 0.49 |
    | \((x - 9)_+^3\) | −0.58 |

    Calculate the value of the spline at \(x = 6\).
  answer: 78.84
natural:
  params: {scenario: tail, piece: [81, 9, 3.6, -0.3], knot: 4, x: 7}
  stem: |-
    You are given:

    - \(f\) is a natural cubic spline, whose upper boundary knot is at 4.
    - Between that and the knot before it, \(f(x) = 81 + 9x + 3.6x^2 - 0.3x^3\).

    Calculate \(f(7)\).
  answer: 225.6
continuity:
  params: {scenario: join, left: [47, 7, -1, 0.3], knot: 2, leading: -0.8, x: 5}
  stem: |-
    You are given:

    - \(f\) is a cubic spline with one knot, at 2.
    - Up to the knot, \(f(x) = 47 + 7x - x^2 + 0.3x^3\).
    - Beyond it, \(f(x) = a + bx + cx^2 - 0.8x^3\), for some constants \(a\), \(b\) and \(c\).

    Calculate \(f(5)\).
  answer: 64.8
effective-degrees:
  params: {scenario: smoother, upper: [0.251, -0.068, 0.013, 0.135, -0.048, 0.099]}
  stem: |-
    You are given:

    - A cubic smoothing spline is fitted to the repair cost of four vehicles, against age.
    - Its fitted values are \(\mathbf S \mathbf y\). The diagonal of \(\mathbf S\) is not shown.

    \[\mathbf S = \begin{pmatrix} ? & \text{0.251} & \text{−0.068} & \text{0.013} \\ \text{0.251} & ? & \text{0.135} & \text{−0.048} \\ \text{−0.068} & \text{0.135} & ? & \text{0.099} \\ \text{0.013} & \text{−0.048} & \text{0.099} & ? \end{pmatrix}\]

    Calculate the spline's effective degrees of freedom.
  answer: 3.236
