format: 2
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
    value: &natural {shape: triangular, low: 0, mode: 1.3, high: 2.3}
    origin: assumed
    source: Only drawn. We keep the printed limits and put the peak at Allen's mean.
    alternatives:
      peak at 0.9: {shape: triangular, low: 0, mode: 0.9, high: 2.3}
      bell like our broods: {shape: normal, mean: 1.05, sd: 0.7, low: 0, high: 2.3}
      peak at 1.3: *natural
      Allen's bell: {shape: normal, mean: 1.3, sd: 0.5, low: 0, high: 2.3}
      narrow bell: {shape: normal, mean: 1.3, sd: 0.3, low: 0, high: 2.3}
      peak at 1.7: {shape: triangular, low: 0, mode: 1.7, high: 2.3}
      high bell: {shape: normal, mean: 1.45, sd: 0.6, low: 0, high: 2.3}
    reason: >-
      He drew it from data that look roughly normal. These shapes have one peak and the printed
      limits, and their means run from that of our broods to a little above Allen's.
  optimistic:
    value: &optimistic {shape: triangular, low: 0, mode: 1.9, high: 2.3}
    origin: assumed
    source: Only drawn. We keep the printed limits and move the peak up.
    alternatives:
      peak at 1.9: *optimistic
      peak at 2.3: {shape: triangular, low: 0, mode: 2.3, high: 2.3}
      bell at 1.8: {shape: normal, mean: 1.8, sd: 0.4, low: 0, high: 2.3}
    reason: Shapes within the printed limits whose means lie above that of every natural one.
  other_shapes:
    value:
      bell: {shape: normal, mean: 1.2, sd: 0.6, low: 0, high: 2.3}
      narrow: {shape: normal, mean: 1.2, sd: 0.25, low: 0, high: 2.3}
      skewed low: {shape: triangular, low: 0, mode: 0.6, high: 2.3}
      two regimes: {shape: observed, values: [0.5, 0.7, 1.7, 1.9]}
    origin: assumed
    source: To test whether the conclusions depend on the assumed shapes
    parts:
      bell.mean: {range: [1.0, 1.4]}
      narrow.mean: {range: [1.0, 1.4]}
      skewed low.mode: {range: [0.3, 0.9]}
    reason: These are our own examples, on which no claim rests. Each keeps its character in this range.
  simplified:
    value: {stocks: [0.5, 1.0], rates: [0, 0.5]}
    unit: millions; harvest rate
    origin: printed
    source: Sockeye, section IV
  holding_target: {value: 0.8, unit: millions, origin: printed, source: "Sockeye, section IV"}
  share_aged_four:
    value: 0.5
    origin: assumed
    source: To turn recruits by brood year into runs, half return at age 4 and half at age 5
    range: [0.3, 0.7]
    reason: Both ages are common in the Skeena, and our table does not give their shares.
  alpha_spacing:
    value: quadrature
    origin: assumed
    source: He promises to show how he chose the ten values of α, but the text does not say.
    alternatives: [quadrature, equal steps, equal chances]
    reason: Ours is the most exact way. The other two are the usual ways to cut up a drawn curve.
  between_levels:
    value: linear
    origin: assumed
    source: How a stock between two levels was valued and fished is not printed. We interpolate.
    alternatives: [linear, nearest, below]
    reason: He says only that enough levels solve the problem, which suggests that he may have rounded.
  escapement_reading:
    value: median left to spawn
    origin: assumed
    source: Figure 4 shows harvest rates, and he does not say how he read an escapement from them.
    alternatives: [median left to spawn, first stock fished]
    reason: The two agree for a true fixed escapement, but not on his grid. The second is easier to see.
  figure6_alpha:
    value: natural
    origin: assumed
    source: The distribution behind the stock sizes of Figure 6 is not named.
    alternatives: [natural, normal]
    reason: They go with the catches of Figure 5, which has a panel for each.
  figure9_alpha:
    value: normal
    origin: assumed
    source: The distribution behind Figure 9 and its mean catch is not named. We take the printed one.
    alternatives: [normal, natural]
    reason: He simulated with both, and he sets this result beside the natural frontier of Figure 8.
  decade_catch:
    value: 0.8
    unit: millions
    origin: assumed
    source: The mean catch of his "past decade" is not printed. He calls 0.2 million a gain of 25%.
    range: [0.65, 0.9]
    reason: What the rounding allows, if 0.2 million is 25% of it and 0.3 million is 39%.
  first_recent_brood:
    value: 1954
    origin: assumed
    source: He does not say which years are "recent". We take the later half of our broods.
    range: [1948, 1960]
    reason: Each part keeps at least eight of our 28 broods.
