title: System structures
domain: A
syllabi: [mas-i, reliability]
weights: { mas-i: 1.5, reliability: 12 }
position: 2
cards:
  - id: structure-function
    title: Structure function
    importance: essential
    front: What is the structure function of a series system, and of a parallel one?
    back: |
      With \(x_i = 1\) while component \(i\) works, a series system and a parallel system have
      \[\phi(x) = \prod_i x_i, \qquad \phi(x) = 1 - \prod_i (1 - x_i).\]
  - id: k-out-of-n
    title: k-out-of-n system
    importance: essential
    front: How many minimal path sets and minimal cut sets has a \(k\)-out-of-\(n\) system?
    back: |
      A system that needs at least \(k\) of its \(n\) components has \(\binom{n}{k}\) minimal path sets, each of
      size \(k\), and \(\binom{n}{n-k+1}\) minimal cut sets, each of size \(n-k+1\).
  - id: minimal-path
    title: Minimal path set
    importance: essential
    front: What is a minimal path set?
    back: |
      A set of components whose working is enough for the system to work, and from which none can be left
      out. The system works exactly when every component of at least one such set works.
  - id: minimal-cut
    title: Minimal cut set
    importance: essential
    front: What is a minimal cut set?
    back: |
      A set of components whose failure is enough for the system to fail, and from which none can be left
      out. Equivalently, it is a minimal set that meets every minimal path set.
  - id: representations
    title: Path and cut representations
    importance: useful
    front: Write \(\phi(x)\) through the minimal path sets \(P_j\), and through the minimal cut sets \(C_j\).
    back: |
      With minimal path sets \(P_j\) and minimal cut sets \(C_j\),
      \[\phi(x) = \max_j \min_{i \in P_j} x_i = \min_j \max_{i \in C_j} x_i.\]
  - id: counting
    title: Counting minimal sets of blocks
    importance: essential
    front: Two blocks share no component. How do their numbers of minimal sets combine in series, and in parallel?
    back: |
      For blocks that share no component: in series, the numbers of minimal paths multiply and those of
      minimal cuts add. In parallel, paths add and cuts multiply.
  - id: coherent
    title: Coherent system
    importance: useful
    front: When is a system coherent?
    back: |
      A system is coherent when \(\phi\) is non-decreasing in each component's state, and each component is
      relevant: in some state of the others, it decides whether the system works.
  - id: dual
    title: Dual system
    importance: useful
    front: Define the dual of a structure. What are its minimal paths?
    back: |
      The dual is \(\phi^D(x) = 1 - \phi(\mathbf{1} - x)\). Its minimal paths are the minimal cuts of \(\phi\). The
      dual of \(k\)-out-of-\(n\) is \((n-k+1)\)-out-of-\(n\).
  - id: bridge
    title: The bridge
    importance: useful
    front: A bridge has the minimal paths {1, 4}, {2, 5}, {1, 3, 5} and {2, 3, 4}. What are its minimal cuts?
    back: |
      The bridge with minimal paths {1, 4}, {2, 5}, {1, 3, 5} and {2, 3, 4} has the minimal cuts {1, 2},
      {4, 5}, {1, 3, 5} and {2, 3, 4}.
  - id: spanning-trees
    title: Connected random graph
    importance: extra
    front: All \(n\) nodes must be connected, and each pair has a link. How many minimal paths and cuts are there?
    back: |
      To connect \(n\) nodes with a link for each pair, the minimal paths are the \(n^{n-2}\) spanning trees,
      and the minimal cuts come from the \(2^{n-1} - 1\) splits of the nodes into two groups.
