total-time:
  params: {failures: [19, 21, 25, 29, 31, 46, 79, 103], i: 5}
  stem: |-
    In a reliability study, 8 new insulators are put on test at high voltage, all starting together, until all have failed. None is replaced. Let \(T_i\) be the total time on test up to failure number \(i\).

    The failures occur 19, 21, 25, 29, 31, 46, 79 and 103 hours after the start.

    Calculate \(T_{5}\), in hours.
  answer: 218
point:
  params: {failures: [6, 13, 15, 34, 44, 58, 82, 86], i: 2}
  stem: |-
    In a reliability study, 8 new insulators are put on test at high voltage, all starting together, until all have failed. None is replaced. Let \(T_i\) be the total time on test up to failure number \(i\). The scaled TTT plot joins the points \((i/8,\ T_i/T_{8})\), for \(i = 1, \dots, 8\).

    The failures occur 6, 13, 15, 34, 44, 58, 82 and 86 hours after the start.

    Calculate the height of the scaled TTT plot at \(2/8\).
  answer: 0.286982
shape:
  params: {failures: [65, 130, 207, 298, 384, 488, 594, 719, 840, 1000, 1184, 1449, 1736, 2301, 3171], plotted: true}
  stem: |-
    In a reliability study, 15 new insulators are put on test at high voltage, all starting together, until all have failed. None is replaced. Let \(T_i\) be the total time on test up to failure number \(i\). The scaled TTT plot joins the points \((i/15,\ T_i/T_{15})\), for \(i = 1, \dots, 15\).

    *Figure.* Scaled TTT plot, with a dashed diagonal from (0, 0) to (1, 1). Its 15 points are evenly spaced from left to right, at heights of about 0.07, 0.13, 0.20, 0.27, 0.34, 0.41, 0.47, 0.54, 0.60, 0.67, 0.73, 0.80, 0.86, 0.94, 1.00.

    Determine what the plot suggests about the hazard rate of such insulators as they age.
  choices:
    A: It is about constant
    B: It rises throughout
    C: It falls throughout
    D: It falls, and then rises
    E: It rises, and then falls
  answer: A
failure-time:
  params: {failures: [], first: {n: 9, mean: 170, points: [0.12, 0.25]}}
  stem: |-
    In a reliability study, 9 new insulators are put on test at high voltage, all starting together, until all have failed. None is replaced. Let \(T_i\) be the total time on test up to failure number \(i\). The scaled TTT plot joins the points \((i/9,\ T_i/T_{9})\), for \(i = 1, \dots, 9\).

    The mean of the 9 lifetimes is 170 hours, and the plot's first 2 points have the heights 0.12 and 0.25.

    Calculate the time of failure number 2, in hours after the start.
  answer: 45.2625
