# A cooling plant. Solve it with: examsmith solve examples/cooling.yaml --at 2000 --svg cooling.svg
system:
  series: [power, pumps, piping]
blocks:
  power: { parallel: [grid, { series: [diesel, switch] }] }
  pumps: { k: 2, of: [P1, P2, P3] }
  piping: { bridge: [V1, V2, V3, V4, V5] } # V3 is the cross link
components:
  default: { exponential: { mean: 20000 } } # hours
  grid: { exponential: { rate: 0.0001 } }
  diesel: { uniform: { max: 12000 } }
  P1: &pump { weibull: { shape: 1.8, scale: 9000 } }
  P2: *pump
  P3: *pump
