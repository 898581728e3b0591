title: System reliability
domain: A
syllabi: [mas-i, reliability]
weights: { mas-i: 2, reliability: 22 }
position: 3
cards:
  - id: series-parallel
    title: Series and parallel
    importance: essential
    front: Independent components have reliabilities \(p_i\). What is the reliability of a series system, and of a parallel one?
    back: |
      For independent components of reliabilities \(p_i\), in series and in parallel,
      \[h = \prod_i p_i, \qquad h = 1 - \prod_i (1 - p_i).\]
  - id: k-out-of-n
    title: k-out-of-n reliability
    importance: essential
    front: What is the reliability of a \(k\)-out-of-\(n\) system of independent components, each of reliability \(p\)?
    back: |
      If at least \(k\) of \(n\) independent components must work, each with probability \(p\),
      \[h(p) = \sum_{i=k}^{n} \binom{n}{i} p^i (1-p)^{n-i}.\]
  - id: pivot
    syllabi: [reliability]
    title: Pivotal decomposition
    importance: essential
    front: How is a system's reliability found by conditioning on component \(i\)?
    back: |
      For independent components, with \(h(1_i, p)\) and \(h(0_i, p)\) the reliability when component \(i\) works and when it has failed,
      \[h(p) = p_i \, h(1_i, p) + (1 - p_i) \, h(0_i, p).\]
  - id: bridge
    title: Reliability of the bridge
    importance: useful
    front: What is the reliability of a bridge of five independent components, each of reliability \(p\)?
    back: |
      Pivot on the cross link. With five independent components of reliability \(p\),
      \[h(p) = 2p^2 + 2p^3 - 5p^4 + 2p^5.\]
  - id: shared-components
    title: Paths that share components
    importance: essential
    front: Two minimal paths share a component. How do you find the chance that at least one of them works?
    back: |
      Use inclusion–exclusion, and count each shared component once. For independent components and paths \(A\) and \(B\),
      \[h = \prod_{A} p_i + \prod_{B} p_i - \prod_{A \cup B} p_i.\]
  - id: birnbaum
    syllabi: [reliability]
    title: Birnbaum importance
    importance: essential
    front: Define the Birnbaum importance of component \(i\).
    back: |
      For independent components, it is the chance that component \(i\) is critical:
      \[I(i) = \frac{\partial h}{\partial p_i} = h(1_i, p) - h(0_i, p).\]
  - id: structural
    syllabi: [reliability]
    title: Structural importance
    importance: useful
    front: Define the structural importance of a component in a system of \(n\).
    back: |
      It is the share of the \(2^{n-1}\) states of the other components in which the component is critical. That
      is its Birnbaum importance with every \(p_j = 1/2\).
  - id: upgrade
    title: Gain from an upgrade
    importance: useful
    front: One component's reliability rises from \(p_i\) to \(p_i'\). By how much does the system's rise?
    back: |
      For independent components \(h\) is linear in each \(p_i\). So raising one to \(p_i'\) gains exactly
      \((p_i' - p_i) \, I(i)\), where \(I(i)\) is the system's reliability with component \(i\) working less that
      with it failed.
  - id: sizing
    title: Parts needed in parallel
    importance: useful
    front: How many independent parts of reliability \(p\), in parallel, reach a reliability \(R\)?
    back: |
      To reach a reliability \(R\) with independent parts of reliability \(p\) in parallel, take the least whole number
      \[n \ge \frac{\ln(1 - R)}{\ln(1 - p)}.\]
  - id: redundancy-level
    title: Where redundancy helps most
    importance: extra
    front: Is it better to duplicate each component, or the whole system?
    back: |
      In a coherent system, putting a spare in parallel with each component is at least as good as putting a
      second whole system in parallel. The two are the same only for a parallel system.
