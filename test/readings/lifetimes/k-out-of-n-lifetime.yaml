mean:
  params: {k: 4, n: 5, lifetime: {uniform: {min: 0, max: 14}}}
  stem: |-
    A pumping station has 5 pumps and works as long as at least 4 of them are working. The pumps all start new and run at the same time, and none is repaired. Their lifetimes are independent and uniformly distributed between 0 and 14 hours.

    Calculate the expected lifetime of the pumping station, in hours.
  answer: 4.66667
variance:
  params: {k: 2, n: 3, lifetime: {weibull: {shape: 2, scale: 2750}}}
  stem: |-
    A pumping station has 3 pumps and works as long as at least 2 of them are working. The pumps all start new and run at the same time, and none is repaired. Their lifetimes are independent and each has the Weibull survival function \[S(t) = \exp\left[-\left(\frac{t}{2{,}750}\right)^{2}\right],\] where \(t\) is in hours.

    Calculate the variance of the lifetime of the pumping station, in hours squared. You may use \(\Gamma(1 + 1/2) \approx 0.8862\).
  answer: 752420
survival:
  params: {k: 3, n: 4, lifetime: {pareto: {shape: 5, scale: 220}}, t: 27}
  stem: |-
    A pumping station has 4 pumps and works as long as at least 3 of them are working. The pumps all start new and run at the same time, and none is repaired. Their lifetimes are independent and each has the Pareto survival function \[S(t) = \left(\frac{220}{t + 220}\right)^{5},\] where \(t\) is in hours.

    Calculate the probability that the pumping station is still working after 27 hours.
  answer: 0.408371
