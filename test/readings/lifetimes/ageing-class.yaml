plot:
  params: {plot: [[0, 0.1], [4, 0.1], [6, 0.2], [10, 0.2]]}
  stem: |-
    Let \(h(t)\) be the hazard rate of a lifetime at age \(t\), and \(H(t)\) its integral from 0 to \(t\). The lifetime is **IFR** if \(h(t)\) never decreases, **DFR** if \(h(t)\) never increases, and **IFRA** if the average \(H(t)/t\) never decreases, in each case over all \(t > 0\).

    The plot shows the hazard rate of a component. Straight lines join the points \((0,\ 0.1)\), \((4,\ 0.1)\), \((6,\ 0.2)\) and \((10,\ 0.2)\), and the graph then stays level forever.

    *Figure.* Plot against age. Hazard rate per year: 0.1 at age 0, 0.1 at age 4, 0.2 at age 6, 0.2 at age 10. Straight lines join these points, and the graph then stays level forever.

    Determine which of these describes the lifetime of the component.
  choices:
    A: DFR, but not IFR
    B: Both IFR and DFR
    C: Neither IFRA nor DFR
    D: IFRA, but not IFR
    E: IFR, but not DFR
  answer: E
cumulative-plot:
  params: {cumulative: [[0, 0], [4, 0.4], [8, 0.8], [10, 1]]}
  stem: |-
    Let \(h(t)\) be the hazard rate of a lifetime at age \(t\), and \(H(t)\) its integral from 0 to \(t\). The lifetime is **IFR** if \(h(t)\) never decreases, **DFR** if \(h(t)\) never increases, and **IFRA** if the average \(H(t)/t\) never decreases, in each case over all \(t > 0\).

    The plot shows the *cumulative* hazard \(H(t)\) of a device. Straight lines join the points \((0,\ 0)\), \((4,\ 0.4)\), \((8,\ 0.8)\) and \((10,\ 1)\), and the graph then keeps its last slope forever.

    *Figure.* Plot against age. Cumulative hazard: 0 at age 0, 0.4 at age 4, 0.8 at age 8, 1 at age 10. Straight lines join these points, and the graph then keeps its last slope forever.

    Determine which of these describes the lifetime of the device.
  choices:
    A: IFRA, but not IFR
    B: DFR, but not IFR
    C: Neither IFRA nor DFR
    D: Both IFR and DFR
    E: IFR, but not DFR
  answer: D
formula:
  params: {formula: {damped: [0.6, -0.4, -0.3, 1]}}
  stem: |-
    Let \(h(t)\) be the hazard rate of a lifetime at age \(t\), and \(H(t)\) its integral from 0 to \(t\). The lifetime is **IFR** if \(h(t)\) never decreases, **DFR** if \(h(t)\) never increases, and **IFRA** if the average \(H(t)/t\) never decreases, in each case over all \(t > 0\).

    At age \(t\) years, a module has the hazard rate
    \[h(t) = 0.6 - (0.4  + 0.3 t)\,e^{-t}.\]

    Determine which of these describes the lifetime of the module.
  choices:
    A: Both IFR and DFR
    B: DFR, but not IFR
    C: IFRA, but not IFR
    D: Neither IFRA nor DFR
    E: IFR, but not DFR
  answer: E
system:
  params: {system: {series: [1, 2, 3]}, components: {"1": {weibull: {shape: 1, scale: 18}}, "2": {exponential: {rate: 0.3}}, "3": {exponential: {rate: 0.4}}}}
  stem: |-
    Let \(h(t)\) be the hazard rate of a lifetime at age \(t\), and \(H(t)\) its integral from 0 to \(t\). The lifetime is **IFR** if \(h(t)\) never decreases, **DFR** if \(h(t)\) never increases, and **IFRA** if the average \(H(t)/t\) never decreases, in each case over all \(t > 0\).

    A system has 3 components, arranged as in this reliability block diagram.

    *Figure.* Block diagram. The system consists of components 1, 2 and 3 in series.

    The components all start new at time 0 and run at the same time, and none is repaired. Their lifetimes are independent. Below, \(S\) is the survival function and \(t\) is in years:

    | Component | Lifetime |
    | --- | --- |
    | 1 | Weibull, with \(S(t) = \exp[-(t/18)^{1}]\) |
    | 2 | Exponential, with failure rate 0.3 per year |
    | 3 | Exponential, with failure rate 0.4 per year |

    Determine which of these describes the lifetime of the system.
  choices:
    A: Neither IFRA nor DFR
    B: IFRA, but not IFR
    C: DFR, but not IFR
    D: IFR, but not DFR
    E: Both IFR and DFR
  answer: E
