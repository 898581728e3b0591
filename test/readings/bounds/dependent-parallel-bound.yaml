given-c:
  params: {n: 3, lifetime: {pareto: {shape: 4, scale: 180}}, c: 27}
  stem: |-
    A system works while at least one of its 3 components works. Each component's lifetime is Pareto, with survival function \(S(t) = \left(\frac{180}{t + 180}\right)^{4}\) for \(t\) in hours. The lifetimes may be dependent in any way. For every \(c \ge 0\), the expected lifetime of the system is at most
    \[c + \sum_{i=1}^{3} \int_c^\infty S_i(t)\,dt,\]
    where \(S_i\) is the survival function of component \(i\).

    Calculate this bound, in hours, for \(c = 27\).
  answer: 145.353
best-c:
  params: {n: 4, lifetime: {pareto: {shape: 2, scale: 130}}, c: 59}
  stem: |-
    A system works while at least one of its 4 components works. Each component's lifetime is Pareto, with survival function \(S(t) = \left(\frac{130}{t + 130}\right)^{2}\) for \(t\) in hours. The lifetimes may be dependent in any way. For every \(c \ge 0\), the expected lifetime of the system is at most
    \[c + \sum_{i=1}^{4} \int_c^\infty S_i(t)\,dt,\]
    where \(S_i\) is the survival function of component \(i\).

    Calculate the value of \(c\), in hours, that makes this bound least.
  answer: 130
least-bound:
  params: {n: 6, lifetime: {exponential: {mean: 40}}, c: 39}
  stem: |-
    A system works while at least one of its 6 components works. Each component's lifetime is exponential, with mean 40 hours. The lifetimes may be dependent in any way. For every \(c \ge 0\), the expected lifetime of the system is at most
    \[c + \sum_{i=1}^{6} \int_c^\infty S_i(t)\,dt,\]
    where \(S_i\) is the survival function of component \(i\).

    Calculate the least value of this bound over all \(c\), in hours.
  answer: 111.67
excess:
  params: {n: 3, lifetime: {exponential: {mean: 50}}, c: 19}
  stem: |-
    A system works while at least one of its 3 components works. Each component's lifetime is exponential, with mean 50 hours. The lifetimes may be dependent in any way. For every \(c \ge 0\), the expected lifetime of the system is at most
    \[c + \sum_{i=1}^{3} \int_c^\infty S_i(t)\,dt,\]
    where \(S_i\) is the survival function of component \(i\).

    Calculate by how many hours the least value of this bound exceeds the expected lifetime that the system would have if the lifetimes were independent.
  answer: 13.2639
