title: Markov chains
domain: A
syllabi: [mas-i]
weights: { mas-i: 4 }
position: 8
cards:
  - id: chapman-kolmogorov
    title: Several steps
    importance: essential
    front: How are the \(n\)-step transition probabilities found?
    back: |
      If \(P_{ij}\) is the probability of a move from state \(i\) to state \(j\), the \(n\)-step probabilities
      are the entries of \(P^n\). A starting distribution \(\alpha\), written as a row, becomes
      \(\alpha P^n\).
  - id: first-passage
    title: A visit by a given time
    importance: useful
    front: How do you find the probability that a chain has visited state \(j\) by time \(n\)?
    back: |
      To find the probability of a visit to state \(j\) by time \(n\), make \(j\) absorbing and take the
      \(n\)-step probability of being in \(j\).
  - id: memory
    title: Two steps of memory
    importance: useful
    front: The next value depends on the last two. How is the process made a Markov chain?
    back: |
      If the next value depends on the last two, take that pair as the state. The pair \((a, b)\) can move
      only to a pair \((b, c)\).
  - id: classes
    title: Recurrent and transient classes
    importance: essential
    front: In a finite chain, which states are recurrent?
    back: |
      Two states communicate if each can be reached from the other. In a finite chain, a communicating class
      is recurrent if it cannot be left, and otherwise transient. A chain with one class is irreducible.
  - id: period
    title: Period
    importance: useful
    front: What is the period of a state?
    back: |
      The period of a state is the greatest common divisor of the numbers of steps in which a return to it is
      possible. All states of a class share it. A state with period 1 is aperiodic.
  - id: stationary
    title: Stationary distribution
    importance: essential
    front: Which equations give the long-run proportions of time in the states?
    back: |
      For a finite irreducible chain with transition matrix \(P\), the long-run proportions \(\pi_j\) are the
      only solution of
      \[\pi_j = \sum_i \pi_i P_{ij}, \qquad \sum_j \pi_j = 1.\]
      If the chain is aperiodic, they are also the limits of the \(n\)-step probabilities.
  - id: return-time
    title: Mean return time
    importance: useful
    front: What is the expected number of steps between visits to a state?
    back: |
      In a finite irreducible chain, a state with long-run proportion \(\pi_j\) is returned to after
      \(1/\pi_j\) steps on average.
  - id: gamblers-ruin
    title: Gambler's ruin
    importance: essential
    front: A walk goes up 1 with probability \(p\), and otherwise down 1. From \(i\), what is its chance of reaching \(N\) before 0?
    back: |
      A walk goes up 1 with probability \(p\) and down 1 with probability \(q = 1 - p\). From \(i\), it
      reaches \(N\) before 0 with probability
      \[\frac{1 - (q/p)^i}{1 - (q/p)^N},\]
      or \(i/N\) if \(p = 1/2\).
  - id: transient-time
    title: Time in transient states
    importance: essential
    front: How are the expected times in the transient states found?
    back: |
      With \(P_T\) the part of the transition matrix for the transient states, the expected number of periods
      in \(j\) from a start in \(i\), the first period included, is entry \(s_{ij}\) of
      \[S = (I - P_T)^{-1}.\]
      For \(j \ne i\), the probability of ever reaching \(j\) is \(s_{ij}/s_{jj}\).
  - id: branching-moments
    title: Moments of a branching process
    importance: useful
    front: What are the mean and the variance of generation \(n\) of a branching process?
    back: |
      From one founder, with offspring of mean \(\mu\) and variance \(\sigma^2\), generation \(n\) has mean
      \(\mu^n\) and variance
      \[\sigma^2 \mu^{n-1} (1 + \mu + \cdots + \mu^{n-1}).\]
      With \(k\) founders, multiply both by \(k\).
  - id: extinction
    title: Extinction
    importance: essential
    front: What is the probability that a branching process dies out?
    back: |
      With \(p_j\) the probability of \(j\) offspring and \(p_0 > 0\), one founder's line dies out with the
      least probability \(s > 0\) that solves
      \[s = \sum_j p_j s^j.\]
      It is 1 if the mean number of offspring is at most 1. With \(k\) founders it is \(s^k\).
  - id: reversed
    title: The reversed chain
    importance: useful
    front: What are the transition probabilities of a stationary chain run backwards?
    back: |
      A chain with transition matrix \(P\), in its stationary distribution \(\pi\), moves backwards in time
      with the probabilities
      \[Q_{ij} = \pi_j P_{ji} / \pi_i.\]
  - id: reversible
    title: Time reversibility
    importance: useful
    front: When is a chain time reversible?
    back: |
      An irreducible chain with transition matrix \(P\) and stationary distribution \(\pi\) is time reversible
      if, for all states,
      \[\pi_i P_{ij} = \pi_j P_{ji}.\]
      Then every round trip is equally likely in both directions.
  - id: doubly-stochastic
    title: Doubly stochastic chains
    importance: essential
    front: What are the long-run shares if the columns add up to 1 too?
    back: |
      If every column of an irreducible chain's matrix adds up to 1, each of its \(n\) states has the long-run share \(1/n\).
