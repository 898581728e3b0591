formula:
  params: {system: {parallel: [3, {series: [2, 5, {parallel: [4, 1]}]}]}, given: diagram, form: min-max}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of component 3 and block B in parallel. Block B consists of component 2, component 5 and block A in series. Block A consists of components 4 and 1 in parallel.

    Let \(x_i\) be 1 if component \(i\) works and 0 if it has failed. The structure function \(\phi(x)\) is 1 if the system works and 0 if it has failed.

    Determine which of these expressions is \(\phi(x)\).
  choices:
    A: \(\max(\min(\max(\min(x_{1}, x_{4}), x_{5}), x_{2}), x_{3})\)
    B: \(\min(\max(\min(x_{1}, x_{4}), x_{2}, x_{5}), x_{3})\)
    C: \(\min(\max(\min(x_{1}, x_{4}), x_{3}, x_{5}), x_{2})\)
    D: \(\max(\min(\max(x_{1}, x_{4}), x_{3}, x_{5}), x_{2})\)
    E: \(\max(\min(\max(x_{1}, x_{4}), x_{2}, x_{5}), x_{3})\)
  answer: E
diagram:
  params: {system: {parallel: [{series: [2, {parallel: [4, 1]}]}, 3]}, given: formula, form: product}
  stem: |-
    A system has 4 components, numbered 1 to 4. Let \(x_i\) be 1 if component \(i\) works and 0 if it has failed. The structure function \(\phi(x)\) is 1 if the system works and 0 if it has failed. It is

    \(\phi(x) = 1 - (1 - [1 - (1 - x_{1})(1 - x_{4})]x_{2})(1 - x_{3})\).

    Determine which of these is a reliability block diagram of the system.
  choices:
    A: "*Figure.* Block diagram. The system consists of blocks A and B in series. Block B consists of components 3 and 4 in parallel. Block A consists of components 1 and 2 in parallel."
    B: "*Figure.* Block diagram. The system consists of blocks A and B in parallel. Block B consists of components 3 and 4 in series. Block A consists of components 1 and 2 in series."
    C: "*Figure.* Block diagram. The system consists of component 1, component 2 and block A in parallel. Block A consists of components 3 and 4 in series."
    D: "*Figure.* Block diagram. The system consists of block B and component 3 in parallel. Block B consists of block A and component 2 in series. Block A consists of components 1 and 4 in parallel."
    E: "*Figure.* Block diagram. The system consists of component 1 and block B in parallel. Block B consists of component 2 and block A in series. Block A consists of components 3 and 4 in parallel."
  answer: D
states:
  params: {system: {parallel: [5, {series: [{parallel: [4, 3, 1]}, {parallel: [6, 2]}]}]}, given: formula, form: product}
  stem: |-
    A system has 6 components, numbered 1 to 6. Let \(x_i\) be 1 if component \(i\) works and 0 if it has failed. The structure function \(\phi(x)\) is 1 if the system works and 0 if it has failed. It is

    \(\phi(x) = 1 - (1 - [1 - (1 - x_{1})(1 - x_{3})(1 - x_{4})][1 - (1 - x_{2})(1 - x_{6})])(1 - x_{5})\).

    Determine at which of these states \(x = (x_{1}, x_{2}, x_{3}, x_{4}, x_{5}, x_{6})\) the structure function equals 1. Select all that apply.
  choices:
    A: (1, 0, 1, 0, 0, 0)
    B: (0, 1, 0, 0, 0, 1)
    C: (0, 0, 1, 0, 0, 1)
    D: (0, 0, 1, 1, 0, 0)
    E: (0, 0, 1, 0, 1, 0)
  answer: CE
dual:
  params: {system: {parallel: [{series: [5, {parallel: [2, 3]}]}, {series: [1, 4]}]}, given: formula, form: min-max}
  stem: |-
    A system has 5 components, numbered 1 to 5. Let \(x_i\) be 1 if component \(i\) works and 0 if it has failed. The structure function \(\phi(x)\) is 1 if the system works and 0 if it has failed. It is

    \(\phi(x) = \max(\min(x_{1}, x_{4}), \min(\max(x_{2}, x_{3}), x_{5}))\).

    The dual structure function is \(\phi^D(x) = 1 - \phi(1 - x)\), where \(1 - x\) has the entries \(1 - x_i\). Determine which of these expressions is \(\phi^D(x)\).
  choices:
    A: \(\min(\max(\min(x_{1}, x_{2}), x_{4}, x_{5}), x_{3})\)
    B: \(\min(\max(x_{1}, x_{2}), \max(\min(x_{3}, x_{4}), x_{5}))\)
    C: \(\min(\max(x_{1}, x_{4}), \max(\min(x_{2}, x_{3}), x_{5}))\)
    D: \(\min(\max(\min(x_{1}, x_{3}), x_{4}, x_{5}), x_{2})\)
    E: \(\min(x_{1}, \max(\min(x_{2}, x_{3}), x_{4}, x_{5}))\)
  answer: C
irrelevant:
  params: {system: {parallel: [{series: [5, 3, 2]}, {series: [{parallel: [1, 4]}, 4, 2]}]}}
  stem: |-
    The figure is the reliability block diagram of a system, which works when an unbroken route of working components joins its two ends.

    *Figure.* Block diagram. The system consists of blocks A and C in parallel. Block C consists of block B, component 4 and component 2 in series. Block B consists of components 1 and 4 in parallel. Block A consists of components 5, 3 and 2 in series.

    A name that appears more than once is the same part each time.

    Let \(x_i\) be 1 if component \(i\) works and 0 if it has failed. The structure function \(\phi(x)\) is 1 if the system works and 0 if it has failed.

    A component is irrelevant if changing its state never changes \(\phi\), whatever the states of the others. Determine which of these components is irrelevant.
  choices:
    A: Component 1
    B: Component 2
    C: Component 3
    D: Component 4
    E: Component 5
  answer: A
