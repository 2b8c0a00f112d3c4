format: 1
inputs:
  broods:
    file: sockeye_broods.csv
    unit: thousands of fish
    origin: printed
    source: >-
      Carroll & Ruppert (1988), Transformation and Weighting in Regression, Table 4.1. A stand-in for
      Walters' Figure 1, which covers more years.
  replacement: {value: 2.0, unit: millions, origin: printed, source: "Sockeye, eq. 1"}
  stock_levels:
    value: {count: 30, step: 0.05}
    unit: stock units of 2 million
    origin: printed
    source: Sockeye, section II
  rate_levels: {value: {count: 30, step: 0.03}, origin: printed, source: "Sockeye, section II"}
  rate_bound: {value: 0.10, origin: printed, source: "Sockeye, eq. 2; a misprint, and not used"}
  alpha_points: {value: 10, origin: printed, source: "Sockeye, section II"}
  steps: {value: 20, origin: printed, source: "Sockeye, section III"}
  targets: {value: [0.6, 1.0, 2.0], unit: millions, origin: printed, source: "Sockeye, Figures 4-7"}
  generations: {value: 5000, origin: printed, source: "Sockeye, Figure 5"}
  normal:
    value: {shape: normal, mean: 1.3, sd: 0.5}
    origin: printed
    source: Sockeye, Figure 5, after Allen (1973)
  pessimistic:
    value: {shape: uniform, low: 0, high: 2.3}
    origin: printed
    source: Sockeye, section III, in words
  natural:
    value: {shape: triangular, low: 0, mode: 1.3, high: 2.3}
    origin: assumed
    source: Only drawn. We keep the printed limits and put the peak at Allen's mean.
  optimistic:
    value: {shape: triangular, low: 0, mode: 1.9, high: 2.3}
    origin: assumed
    source: Only drawn. We keep the printed limits and move the peak up.
  other_shapes:
    value:
      bell: {shape: normal, mean: 1.2, sd: 0.6, low: 0, high: 2.3}
      narrow: {shape: normal, mean: 1.2, sd: 0.25, low: 0, high: 2.3}
      skewed low: {shape: triangular, low: 0, mode: 0.6, high: 2.3}
      two regimes: {shape: observed, values: [0.5, 0.7, 1.7, 1.9]}
    origin: assumed
    source: To test whether the conclusions depend on the assumed shapes
  simplified:
    value: {stocks: [0.5, 1.0], rates: [0, 0.5]}
    unit: millions; harvest rate
    origin: printed
    source: Sockeye, section IV
  share_aged_four:
    value: 0.5
    origin: assumed
    source: To turn recruits by brood year into runs, half return at age 4 and half at age 5
