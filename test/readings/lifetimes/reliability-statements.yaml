coherence:
  params: {coherence: [paths-meet-cuts, exclusive-formula, between-series-and-parallel]}
  stem: |-
    A component's state \(x_i\) is 1 if it works and 0 if it has failed, and \(\phi(\mathbf{x})\) is the state of the system. A system is *coherent* if \(\phi\) is nondecreasing and every component is relevant.

    **I.** In a coherent system, each minimal path set shares at least one component with each minimal cut set.

    **II.** \(\phi(\mathbf{x}) = x_1 + x_2 - 2 x_1 x_2\) is a coherent system of two components.

    **III.** Every coherent system has \(\min_i x_i \le \phi(\mathbf{x}) \le \max_i x_i\).

    Determine which of these statements are true.
  choices:
    A: I only
    B: I and II only
    C: I and III only
    D: II and III only
    E: I, II and III
  answer: C
coherence/between-series-and-parallel:
  stem: Every coherent system has \(\min_i x_i \le \phi(\mathbf{x}) \le \max_i x_i\).
  answer: true
coherence/more-components-suffice:
  stem: If a coherent system works in some state, it works in every state that has a greater number of working components.
  answer: false
coherence/each-in-a-path:
  stem: Every component of a coherent system belongs to at least one minimal path set.
  answer: true
coherence/cuts-are-disjoint:
  stem: No component of a coherent system belongs to two different minimal cut sets.
  answer: false
coherence/paths-meet-cuts:
  stem: In a coherent system, each minimal path set shares at least one component with each minimal cut set.
  answer: true
coherence/paths-meet-cuts-once:
  stem: In a coherent system, each minimal path set shares at most one component with each minimal cut set.
  answer: false
coherence/maximum-of-states:
  stem: If \(z_i = \max(x_i, y_i)\) for every \(i\), a coherent system has \(\phi(\mathbf{z}) \ge \max(\phi(\mathbf{x}), \phi(\mathbf{y}))\).
  answer: true
coherence/minimum-of-states:
  stem: If \(z_i = \min(x_i, y_i)\) for every \(i\), a coherent system has \(\phi(\mathbf{z}) \ge \min(\phi(\mathbf{x}), \phi(\mathbf{y}))\).
  answer: false
coherence/as-many-paths-as-cuts:
  stem: A coherent system has as many minimal path sets as minimal cut sets.
  answer: false
coherence/more-paths-than-components:
  stem: A coherent system can have more minimal path sets than components.
  answer: true
coherence/in-every-path:
  stem: A component that is in every minimal path set of a coherent system is a cut set by itself.
  answer: true
coherence/outside-a-path:
  stem: In a coherent system, the components outside a minimal path set always form a cut set.
  answer: false
coherence/outside-a-cut:
  stem: In a coherent system, a set is a cut set exactly when the components outside it do not form a path set.
  answer: true
coherence/shared-factor-formula:
  stem: \(\phi(\mathbf{x}) = x_1 x_2 + x_1 x_3 - x_1 x_2 x_3\) is a coherent system of three components.
  answer: true
coherence/absorbed-formula:
  stem: \(\phi(\mathbf{x}) = 1 - (1 - x_1)(1 - x_1 x_2)\) is a coherent system of two components.
  answer: false
coherence/exclusive-formula:
  stem: \(\phi(\mathbf{x}) = x_1 + x_2 - 2 x_1 x_2\) is a coherent system of two components.
  answer: false
duality:
  params: {duality: [dual-paths-are-complements, self-dual-at-half, dual-reverses-order]}
  stem: |-
    A component's state \(x_i\) is 1 if it works and 0 if it has failed, and \(\phi(\mathbf{x})\) is the state of the system. A system is *coherent* if \(\phi\) is nondecreasing and every component is relevant.

    The dual of a coherent system \(\phi\) is \(\phi^D(\mathbf{x}) = 1 - \phi(\mathbf{1} - \mathbf{x})\). With independent components of reliabilities \(\mathbf{p}\), the two have the reliabilities \(h(\mathbf{p})\) and \(h^D(\mathbf{p})\).

    **I.** The minimal path sets of the dual are always the complements of those of the system.

    **II.** A system that is its own dual has \(h(\mathbf{p}) = 0.5\) when every \(p_i = 0.5\).

    **III.** If two systems have \(\phi \le \psi\) in every state, then \(\phi^D \ge \psi^D\) in every state.

    Determine which of these statements are true.
  choices:
    A: None of them
    B: I only
    C: III only
    D: I and III only
    E: II and III only
  answer: E
duality/dual-of-dual:
  stem: The dual of the dual of a system is always the system itself.
  answer: true
duality/dual-paths-are-cuts:
  stem: The minimal path sets of the dual are always the minimal cut sets of the system.
  answer: true
duality/dual-paths-are-complements:
  stem: The minimal path sets of the dual are always the complements of those of the system.
  answer: false
duality/dual-keeps-path-count:
  stem: A system and its dual always have the same number of minimal path sets.
  answer: false
duality/dual-of-k-out-of-n:
  stem: The dual of a system that needs \(k\) of its \(n\) components needs \(n - k + 1\) of them.
  answer: true
duality/dual-needs-the-rest:
  stem: For \(k < n\), the dual of a system that needs \(k\) of its \(n\) components needs \(n - k\) of them.
  answer: false
duality/dual-reliability:
  stem: \(h^D(\mathbf{p}) = 1 - h(\mathbf{1} - \mathbf{p})\) for every system and every \(\mathbf{p}\).
  answer: true
duality/dual-is-complement:
  stem: \(h^D(\mathbf{p}) = 1 - h(\mathbf{p})\) for every system and every \(\mathbf{p}\).
  answer: false
duality/dual-is-coherent:
  stem: The dual of a coherent system is always coherent.
  answer: true
duality/never-self-dual:
  stem: No coherent system of two or more components is its own dual.
  answer: false
duality/self-dual-at-half:
  stem: A system that is its own dual has \(h(\mathbf{p}) = 0.5\) when every \(p_i = 0.5\).
  answer: true
duality/dual-keeps-structural-importance:
  stem: Each component decides the state of the dual in as many states as it decides that of the system.
  answer: true
duality/dual-keeps-birnbaum-importance:
  stem: \(\partial h^D/\partial p_i = \partial h/\partial p_i\) for every system, every component and every \(\mathbf{p}\).
  answer: false
duality/dual-keeps-order:
  stem: If two systems have \(\phi \le \psi\) in every state, then \(\phi^D \le \psi^D\) in every state.
  answer: false
duality/dual-reverses-order:
  stem: If two systems have \(\phi \le \psi\) in every state, then \(\phi^D \ge \psi^D\) in every state.
  answer: true
duality/dual-fails-where-system-works:
  stem: Whenever a system works in some state, its dual has failed in that same state.
  answer: false
association:
  params: {association: [transitive, subsets, all-complements]}
  stem: |-
    A component's state is 1 if it works and 0 if it has failed.

    Random component states \(\mathbf{X} = (X_1, \dots, X_n)\) are *associated* if \(\operatorname{Cov}(f(\mathbf{X}), g(\mathbf{X})) \ge 0\) for all nondecreasing functions \(f\) and \(g\).

    **I.** If \(X_1\) and \(X_2\) are associated, and \(X_2\) and \(X_3\) are too, then so are \(X_1\) and \(X_3\).

    **II.** Every subset of a set of associated states is associated.

    **III.** If \(X_1, \dots, X_n\) are associated, so are \(1 - X_1, \dots, 1 - X_n\).

    Determine which of these statements are true.
  choices:
    A: None of them
    B: I only
    C: III only
    D: II and III only
    E: I, II and III
  answer: D
association/independent-are-associated:
  stem: Independent component states are always associated.
  answer: true
association/strictly-correlated:
  stem: If two states are associated, and neither is constant, their covariance is strictly positive.
  answer: false
association/systems-are-associated:
  stem: Two coherent systems that are built on one set of associated components have associated states.
  answer: true
association/one-complement:
  stem: If \(X_1\) and \(X_2\) are associated, so are \(X_1\) and \(1 - X_2\).
  answer: false
association/all-complements:
  stem: If \(X_1, \dots, X_n\) are associated, so are \(1 - X_1, \dots, 1 - X_n\).
  answer: true
association/subsets:
  stem: Every subset of a set of associated states is associated.
  answer: true
association/transitive:
  stem: If \(X_1\) and \(X_2\) are associated, and \(X_2\) and \(X_3\) are too, then so are \(X_1\) and \(X_3\).
  answer: false
association/two-by-covariance:
  stem: Two component states are associated whenever their covariance is not negative.
  answer: true
association/three-by-covariance:
  stem: Three component states are associated whenever no two of them have a negative covariance.
  answer: false
association/series-gains:
  stem: A series system of associated components is at least as reliable as one of independent components with the same reliabilities.
  answer: true
association/parallel-gains:
  stem: A parallel system of associated components is at least as reliable as one of independent components with the same reliabilities.
  answer: false
association/all-fail-together:
  stem: The chance that a set of associated components all fail is at least the product of their chances of failing.
  answer: true
association/independence-is-optimistic:
  stem: Treating associated components as independent never understates the reliability of a coherent system.
  answer: false
association/given-system-works:
  stem: Given that a coherent system of independent components works, the component states are always associated.
  answer: false
bounds:
  params: {bounds: [best-path-below, third-sum-is-tighter, weakest-below]}
  stem: |-
    A system is *coherent* if repairing a component never makes it fail, and every component is relevant.

    A coherent system has reliability \(R\), and its components have reliabilities \(p_i\). Let \(E_j\) be the event that all of its \(j\)th minimal path set works, and \(F_j\) the event that all of its \(j\)th minimal cut set has failed. Components are *associated* if any two nondecreasing functions of their states have a covariance of 0 or more. A statement is true only if it holds for every such system.

    **I.** However the components depend on one another, \(R \ge \max_j P(E_j)\).

    **II.** With independent components, inclusion–exclusion over the \(E_j\) gives at least as tight an upper bound after three sums as after one.

    **III.** With independent components, \(R \ge \min_i p_i\).

    Determine which of these statements are true.
  choices:
    A: I only
    B: II only
    C: III only
    D: I and III only
    E: II and III only
  answer: A
bounds/cut-product-below:
  stem: With independent components, \(R \ge \prod_j [1 - P(F_j)]\).
  answer: true
bounds/cut-product-above:
  stem: With independent components, \(R \le \prod_j [1 - P(F_j)]\).
  answer: false
bounds/cut-product-always:
  stem: However the components depend on one another, \(R \ge \prod_j [1 - P(F_j)]\).
  answer: false
bounds/path-product-above:
  stem: With associated components, \(R \le 1 - \prod_j [1 - P(E_j)]\).
  answer: true
bounds/path-product-below:
  stem: With independent components, \(R \ge 1 - \prod_j [1 - P(E_j)]\).
  answer: false
bounds/best-path-below:
  stem: However the components depend on one another, \(R \ge \max_j P(E_j)\).
  answer: true
bounds/worst-cut-below:
  stem: With independent components, \(R \ge \min_j [1 - P(F_j)]\).
  answer: false
bounds/cut-product-is-tighter:
  stem: With independent components, \(\prod_j [1 - P(F_j)] \ge \max_j P(E_j)\).
  answer: false
bounds/cut-sum-below:
  stem: However the components depend on one another, \(R \ge 1 - \sum_j P(F_j)\).
  answer: true
bounds/path-sum-is-a-chance:
  stem: With independent components, \(\sum_j P(E_j) \le 1\).
  answer: false
bounds/second-sum-below:
  stem: However the components depend on one another, \(R \ge \sum_j P(E_j) - \sum_{j<k} P(E_j \cap E_k)\).
  answer: true
bounds/third-sum-is-tighter:
  stem: With independent components, inclusion–exclusion over the \(E_j\) gives at least as tight an upper bound after three sums as after one.
  answer: false
bounds/series-below:
  stem: With associated components, \(R \ge \prod_i p_i\).
  answer: true
bounds/weakest-below:
  stem: With independent components, \(R \ge \min_i p_i\).
  answer: false
bounds/square-roots:
  stem: With independent components, replacing each \(p_i\) with \(\sqrt{p_i}\) gives a reliability of at least \(\sqrt{R}\).
  answer: true
closure:
  params: {closure: [ifr-implies-ifra, parallel-keeps-ifr, series-keeps-ifr]}
  stem: |-
    A lifetime with hazard rate \(h\) is IFR if \(h\) never decreases, DFR if \(h\) never increases, and IFRA if the average of \(h\) over \((0, t)\) never decreases with \(t\). Components start new, and their lifetimes are independent.

    **I.** Every IFR lifetime is IFRA.

    **II.** A parallel system of IFR components is always IFR.

    **III.** A series system of IFR components is always IFR.

    Determine which of these statements are true.
  choices:
    A: None of them
    B: II only
    C: I and II only
    D: I and III only
    E: I, II and III
  answer: D
closure/series-keeps-ifr:
  stem: A series system of IFR components is always IFR.
  answer: true
closure/series-keeps-dfr:
  stem: A series system of DFR components is always DFR.
  answer: true
closure/parallel-keeps-ifr:
  stem: A parallel system of IFR components is always IFR.
  answer: false
closure/like-exponentials-are-ifr:
  stem: A coherent system of exponential components with equal rates is always IFR.
  answer: false
closure/k-out-of-n-keeps-ifr:
  stem: A \(k\)-out-of-\(n\) system of components with one and the same IFR distribution is always IFR.
  answer: true
closure/parallel-keeps-dfr:
  stem: A parallel system of DFR components is always DFR.
  answer: false
closure/parallel-keeps-exponential:
  stem: A parallel system of exponential components with equal rates always has a constant hazard rate.
  answer: false
closure/coherent-keeps-ifra:
  stem: A coherent system of IFRA components is always IFRA.
  answer: true
closure/mixture-keeps-dfr:
  stem: A component that is picked at random from two batches, each with a DFR lifetime, always has a DFR lifetime.
  answer: true
closure/mixture-keeps-ifr:
  stem: A component that is picked at random from two batches, each with an IFR lifetime, always has an IFR lifetime.
  answer: false
closure/mixture-keeps-ifra:
  stem: A component that is picked at random from two batches, each with an IFRA lifetime, always has an IFRA lifetime.
  answer: false
closure/ifr-implies-ifra:
  stem: Every IFR lifetime is IFRA.
  answer: true
closure/ifra-implies-ifr:
  stem: Every IFRA lifetime is IFR.
  answer: false
closure/sum-keeps-ifr:
  stem: The sum of an exponential lifetime and an independent IFR lifetime is always IFR.
  answer: true
closure/sum-keeps-dfr:
  stem: The sum of an exponential lifetime and an independent DFR lifetime is always DFR.
  answer: false
closure/ifra-new-is-better:
  stem: A used component with an IFRA lifetime is never more likely than a new one to last a given further time.
  answer: true
proof:
  params: {proof: path-product-bound}
  stem: |-
    A system is *coherent* if repairing a component never makes it fail, and every component is relevant.

    A coherent system has reliability \(h\). Its components are independent, each with reliability \(p = 1 - q\). It has \(m\) minimal path sets, the smallest of size \(a\), and \(k\) minimal cut sets, the smallest of size \(c\). Let \(E_j\) be the event that all of the \(j\)th minimal path set works, and \(F_j\) the event that all of the \(j\)th minimal cut set has failed.

    **Claim.** \(h \le 1 - (1 - p^a)^m\).

    **Proof.**
    \[\begin{aligned} &1 - h \\ &\quad \ge \boxed{\quad ? \quad} \\ &\quad \ge (1 - p^a)^m. \end{aligned}\]

    Determine which expression, put in the box, makes both relations hold in general and so completes the proof.
  choices:
    A: \(\max_j P(E_j)\)
    B: \(\prod_j [1 - P(E_j)]\)
    C: \(\sum_j P(E_j)\)
    D: \(\prod_j [1 - P(F_j)]\)
    E: \(\sum_j P(F_j)\)
  answer: B
