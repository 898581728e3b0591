lower:
  params: {time: 20, failed: 0.22, before: 9, after: 32, target: 0.95, k: 2, n: 3}
  stem: |-
    The lifetime of a type of component, in hours, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that 22% of such components fail within 20 hours.

    Calculate the best lower bound on \(S(9)\).
  answer: 0.894216
upper:
  params: {time: 80, failed: 0.35, before: 20, after: 144, target: 0.95, k: 1, n: 2}
  stem: |-
    The lifetime of a type of component, in hours, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that 35% of such components fail within 80 hours.

    Calculate the best upper bound on \(S(144)\).
  answer: 0.460515
guaranteed:
  params: {time: 80, failed: 0.25, before: 36, after: 232, target: 0.92, k: 3, n: 4}
  stem: |-
    The lifetime of a type of component, in hours, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that 25% of such components fail within 80 hours.

    Determine which of the following must hold. Select all that apply.
  choices:
    A: \(S(20) \le 0.96\)
    B: \(S(120) \le 0.62\)
    C: \(S(20) \le 0.9\)
    D: \(S(40) \le 0.85\)
    E: \(S(240) \le 0.46\)
  answer: E
safe-time:
  params: {time: 60, failed: 0.28, before: 45, after: 150, target: 0.95, k: 3, n: 4}
  stem: |-
    The lifetime of a type of component, in hours, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that 28% of such components fail within 60 hours.

    Calculate the longest time, in hours, for which a new component is guaranteed to survive with probability at least 0.95.
  answer: 9.36852
system-lower:
  params: {time: 80, failed: 0.27, before: 24, after: 232, target: 0.9, k: 3, n: 4}
  stem: |-
    The lifetime of a type of component, in hours, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that 27% of such components fail within 80 hours.

    A system has 4 new, independent components of this type, and needs at least 3 of them. Calculate the best lower bound on the probability that it survives for 24 hours.
  answer: 0.956952
two-bounds:
  params: {time: 60, failed: 0.39, before: 36, after: 132, target: 0.95, k: 2, n: 3}
  stem: |-
    The lifetime of a type of component, in hours, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that 39% of such components fail within 60 hours.

    A system has 3 new, independent components of this type, and needs at least 2 of them. Its reliability is \(r(p)\) when each works with probability \(p\). With \(p = S(60)\) and \(\alpha = 36/60\), both \(r(p^\alpha)\) and \(r(p)^\alpha\) are lower bounds on the probability that it survives for 36 hours. Calculate \(r(p^\alpha) - r(p)^\alpha\).
  answer: 0.0552177
mean-lower:
  params: {time: 20, failed: 0.18, before: 11, after: 46, target: 0.92, k: 1, n: 2}
  stem: |-
    The lifetime of a type of component, in hours, has a continuous survival function \(S(t)\). It is IFRA: the average hazard rate \(-\ln S(t)/t\) never falls as \(t\) rises. Nothing else is known, except that 18% of such components fail within 20 hours.

    Calculate the best lower bound on the expected lifetime of such a component, in hours.
  answer: 18.1405
