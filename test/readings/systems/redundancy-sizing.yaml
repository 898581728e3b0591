one-type:
  params: {parts: [{reliability: 0.38}], target: 0.97}
  stem: |-
    A system is to be fitted with components in parallel: it succeeds if at least one of them works. The components are independent of one another, and the target is a probability of success of at least 0.97. Each component works with probability 0.38.

    Calculate the smallest number of components that meets the target.
  answer: 8
fewest:
  params: {parts: [{reliability: 0.68, stock: 2}, {reliability: 0.42, stock: 30}], target: 0.99}
  stem: |-
    A system is to be fitted with components in parallel: it succeeds if at least one of them works. The components are independent of one another, and the target is a probability of success of at least 0.99. A component of type A works with probability 0.68, and one of type B with probability 0.42.

    The supplier can deliver at most 2 components of type A and 30 components of type B. The two types may be mixed. Calculate the smallest total number of components that meets the target.
  answer: 7
least-cost:
  params: {parts: [{reliability: 0.61, cost: 52}, {reliability: 0.29, cost: 21}], target: 0.96}
  stem: |-
    A system is to be fitted with components in parallel: it succeeds if at least one of them works. The components are independent of one another, and the target is a probability of success of at least 0.96. A component of type A works with probability 0.61, and one of type B with probability 0.29.

    A component of type A costs 52, and one of type B costs 21. The two types may be mixed. Calculate the lowest total cost at which the target can be met.
  answer: 188
voting:
  params: {parts: [{reliability: 0.47}], target: 0.995, k: 2}
  stem: |-
    A system is to be fitted with components. The components are independent of one another, and the target is a probability of success of at least 0.995. Each component works with probability 0.47.

    Suppose that the system succeeds only if at least 2 components work, and that any 2 will do. Calculate the smallest number of components that meets the target.
  answer: 13
unit-reliability:
  params: {parts: [], target: 0.98, n: 5}
  stem: |-
    A system is to be fitted with components in parallel: it succeeds if at least one of them works. The components are independent of one another, and the target is a probability of success of at least 0.98.

    Suppose that just 5 components are fitted, all of one model. Calculate the lowest reliability that this model may have if the target is to be met.
  answer: 0.542695
