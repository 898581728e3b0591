alarm:
  params: {prior: 0.01, detection: 0.87, falseAlarm: 0.14, alarms: 2, detectors: 3, target: 0.85}
  stem: |-
    You are given:

    - A pipeline section has a leak with probability 0.01.
    - If it has a leak, a check by an acoustic detector raises an alarm with probability 0.87.
    - If it does not, the check raises an alarm with probability 0.14.

    Calculate the probability that one check raises an alarm.
  answer: 0.1473
one-alarm:
  params: {prior: 0.01, detection: 0.92, falseAlarm: 0.1, alarms: 2, detectors: 3, target: 0.8}
  stem: |-
    You are given:

    - A pipeline section has a leak with probability 0.01.
    - If it has a leak, a check by an acoustic detector raises an alarm with probability 0.92.
    - If it does not, the check raises an alarm with probability 0.1.

    One check is made, and it raises an alarm. Calculate the probability that the pipeline section has a leak.
  answer: 0.0850277
no-alarm:
  params: {prior: 0.065, detection: 0.85, falseAlarm: 0.13, alarms: 2, detectors: 3, target: 0.85}
  stem: |-
    You are given:

    - A pipeline section has a leak with probability 0.065.
    - If it has a leak, a check by an acoustic detector raises an alarm with probability 0.85.
    - If it does not, the check raises an alarm with probability 0.13.

    One check is made, and it raises no alarm. Calculate the probability that the pipeline section has a leak all the same.
  answer: 0.011844
several-alarms:
  params: {prior: 0.08, detection: 0.77, falseAlarm: 0.16, alarms: 2, detectors: 2, target: 0.75}
  stem: |-
    You are given:

    - A pipeline section has a leak with probability 0.08.
    - If it has a leak, a check by an acoustic detector raises an alarm with probability 0.77.
    - If it does not, the check raises an alarm with probability 0.16.

    You are also given:

    - The pipeline section is checked by 2 such acoustic detectors.
    - Conditional on whether it has a leak, their results are independent.
    - Both raise an alarm.

    Calculate the probability that the pipeline section has a leak.
  answer: 0.668207
false-alarm-needed:
  params: {prior: 0.07, detection: 0.86, falseAlarm: 0.07, alarms: 2, detectors: 3, target: 0.75}
  stem: |-
    You are given:

    - A pipeline section has a leak with probability 0.07.
    - If it has a leak, a check by an acoustic detector raises an alarm with probability 0.86.

    The acoustic detector is to be adjusted, with no change in its probability of finding a leak that is there. After one alarm, the probability that the pipeline section has a leak must be at least 0.75. Calculate the largest probability of an alarm that can be allowed when nothing is wrong.
  answer: 0.0215771
