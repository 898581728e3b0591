format: examsmith-cards
version: 1
# Flashcards for the practice page. Their titles and backs are also its formula sheet.
topic: systems
cards:
  - id: parallel-pair # students' reviews are kept under it, so never change it
    title: Two parts in parallel
    importance: essential # or useful, or extra
    front: Two independent parts work with probabilities $p$ and $q$. How reliable are they in parallel?
    back: The pair fails only if both do, so $R = 1 - (1 - p)(1 - q)$.
