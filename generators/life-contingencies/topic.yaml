title: Life contingencies
domain: A
syllabi: [mas-i]
weights: { mas-i: 5 }
position: 9
tables: true
cards:
  - id: survival
    title: Survival from a life table
    importance: essential
    front: How does a life table give the probability that a life aged \(x\) survives \(t\) years?
    back: |
      With \(l_x\) the number alive at age \(x\), a life aged \(x\) survives \(t\) years with probability
      \[{}_tp_x = l_{x+t}/l_x,\]
      and dies within them with probability \({}_tq_x = 1 - {}_tp_x\).
  - id: deferred-death
    title: Deferred death
    importance: essential
    front: What is the probability that a life aged \(x\) survives \(t\) years and dies in the next \(u\)?
    back: |
      With \(l_x\) the number alive at age \(x\), a life aged \(x\) survives \(t\) years and dies in the next
      \(u\) with probability
      \[{}_{t|u}q_x = (l_{x+t} - l_{x+t+u})/l_x.\]
  - id: expectation
    title: Curtate expectation of life
    importance: useful
    front: What is the expected number of whole years that a life aged \(x\) completes?
    back: |
      With \({}_kp_x\) the probability of surviving \(k\) years from age \(x\), the expected number of whole
      years completed is
      \[e_x = \sum_{k \ge 1} {}_kp_x.\]
      Within a term of \(n\) years, the sum stops at \(k = n\).
  - id: two-lives
    title: Two lives
    importance: useful
    front: For two independent lives, what are the probabilities that both survive, and that at least one does?
    back: |
      If two independent lives survive a period with probabilities \(p\) and \(p'\), both survive with
      probability \(pp'\), and at least one with probability \(p + p' - pp'\).
  - id: pure-endowment
    title: Pure endowment
    importance: essential
    front: What is the present value of 1 paid in \(n\) years if a life aged \(x\) is then alive?
    back: |
      With \(v = 1/(1 + i)\) at interest \(i\), and \({}_np_x\) the probability of surviving \(n\) years from
      age \(x\), a payment of 1 on survival is worth
      \[{}_nE_x = v^n\, {}_np_x.\]
  - id: whole-life
    title: Whole life insurance
    importance: essential
    front: Define \(A_x\), and give its one-year recursion.
    back: |
      The value \(A_x\) at age \(x\) of 1 paid at the end of the year of death is \(E[v^{K+1}]\), where \(K\)
      is the number of whole years lived and \(v\) the yearly discount factor. With \(q_x = 1 - p_x\) the
      probability of dying within a year,
      \[A_x = v q_x + v p_x A_{x+1}.\]
  - id: term-insurance
    title: Term and endowment insurance
    importance: essential
    front: How are \(n\)-year term and endowment insurances found from whole life values?
    back: |
      With \(A_x\) the value of whole life cover and \({}_nE_x\) that of a pure endowment, cover for \(n\)
      years is worth
      \[A_x - {}_nE_x\, A_{x+n}.\]
      An endowment insurance adds \({}_nE_x\).
  - id: annuity-due
    title: Life annuity
    importance: essential
    front: Define \(\ddot{a}_x\). How does it differ from an annuity paid at the end of each year?
    back: |
      With \(v\) the yearly discount factor and \({}_kp_x\) the probability of surviving \(k\) years, 1 paid
      at the start of each year of life is worth
      \[\ddot{a}_x = \sum_{k \ge 0} v^k\, {}_kp_x.\]
      Paid at the end of each year, it is worth \(\ddot{a}_x - 1\).
  - id: temporary-annuity
    title: Deferred and temporary annuities
    importance: essential
    front: How are deferred and temporary annuities-due found from whole life values?
    back: |
      With \(\ddot{a}_x\) the value of a whole life annuity-due and \({}_nE_x\) that of a pure endowment, an
      annuity-due deferred \(n\) years is worth \({}_nE_x\, \ddot{a}_{x+n}\). One limited to \(n\) payments is
      worth
      \[\ddot{a}_x - {}_nE_x\, \ddot{a}_{x+n}.\]
  - id: identity
    title: Insurance and annuity
    importance: useful
    front: How are \(A_x\) and \(\ddot{a}_x\) related?
    back: |
      At interest \(i\), with \(d = i/(1 + i)\), the whole life insurance \(A_x\) and the annuity-due
      \(\ddot{a}_x\) satisfy
      \[A_x = 1 - d\,\ddot{a}_x.\]
  - id: variance
    title: Variances of present values
    importance: useful
    front: What are the variances of the present values of a whole life insurance and of an annuity-due?
    back: |
      With \({}^2\!A_x\) the whole life insurance \(A_x\) at twice the force of interest, a benefit of 1 has a
      present value with variance
      \[{}^2\!A_x - (A_x)^2.\]
      For an annuity-due of 1 a year, divide that by \(d^2\), where \(d = i/(1 + i)\) at interest \(i\).
  - id: net-premium
    title: Equivalence principle
    importance: essential
    front: How is a net premium set?
    back: |
      A net premium gives the premiums and the benefits the same expected present value. For whole life cover
      of 1, worth \(A_x\), with premiums at the start of each year of life, worth \(\ddot{a}_x\) per unit, it
      is \(A_x/\ddot{a}_x\).
  - id: last-survivor
    title: Joint life and last survivor
    importance: essential
    front: How is a last-survivor annuity found?
    back: |
      The joint-life and last-survivor annuities add up to the two single ones: \(\ddot{a}_{xy} + \ddot{a}_{\overline{xy}} = \ddot{a}_x + \ddot{a}_y\). So do insurances and expectations of life.
