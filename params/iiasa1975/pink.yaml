format: 2
inputs:
  replacement: {value: 3.0, unit: millions, origin: printed, source: "Pink, Figure 1"}
  normal: {value: {shape: normal, mean: 0.8, sd: 0.67}, origin: printed, source: "Pink, Figure 4"}
  natural:
    value: &natural {shape: normal, mean: 0.8, sd: 0.486}
    origin: calibrated
    source: Only drawn. The printed mean, with the spread set to the target of α < 0 once in 20.
    alternatives:
      bell at 0.7: {shape: normal, mean: 0.7, sd: 0.426}
      bell at 0.8: *natural
      skewed: {shape: triangular, low: -0.35, mode: 0.65, high: 2.1}
      normal without its worst years: {shape: normal, mean: 0.8, sd: 0.67, low: -0.19}
      bell at 0.9: {shape: normal, mean: 0.9, sd: 0.547}
      bell at 1.0: {shape: normal, mean: 1.0, sd: 0.608}
    reason: >-
      Each has α < 0 once in 20. His normal distribution of the same data has more poor years than
      that, so the natural one was narrower, or had a higher mean, or both.
  pessimistic:
    value: {shape: uniform, low: -0.5, high: 1.8}
    origin: assumed
    source: Only drawn. The sockeye paper's even distribution, moved down by the gap between the means.
    parts:
      low: {range: [-0.6, -0.3]}
      high: {range: [1.5, 1.9]}
    reason: It has more poor years than any natural one, and a mean of no more than the printed 0.8.
  simplified:
    value: {stocks: [1.0, 1.5], rates: [0, 0.4]}
    unit: millions; harvest rate
    origin: printed
    source: Pink, recommendations
    parts:
      rates.1: {range: [0.35, 0.45]}
    reason: The rule that he simulated was only drawn. The text gives its top rate as "around 0.4".
  generations: {value: 5000, origin: printed, source: "Pink, Figure 4"}
  target: {value: 0.9, unit: millions, origin: printed, source: "Pink, Figure 4"}
  other_targets:
    value: [0.5, 2.0]
    unit: millions
    origin: assumed
    source: The others were only drawn. These stand for his lowest and his highest.
    parts:
      "0": {range: [0.2, 0.7]}
      "1": {range: [1.2, 3.0]}
    reason: One lies below the printed 0.9, down to a catch hardly worth taking, and one is out of reach.
  simulated_record:
    value: {generations: 30, rate: 0.5}
    origin: assumed
    source: The stand-in for Figure 1. Its caption guesses that half of the early runs spawned.
    parts:
      generations: {range: [20, 35]}
      rate: {range: [0.3, 0.5]}
    reason: His odd years run from before 1930 to the 1970s, and he thinks that more than half spawned.
  escapement_goal:
    value: 1.0
    unit: millions
    origin: assumed
    source: >-
      The goal of the "current" policy is not printed. We take the stock below which he would not
      fish, which is also the first goal that the paper on nomograms tries.
    range: [0.7, 1.5]
    reason: From just under the sockeye's goal to the larger of the two that the paper on nomograms tries.
  results_alpha:
    value: normal
    origin: assumed
    source: The distribution behind the recommendations and Figures 6 and 7 is not named. We take Figure 4's.
    alternatives: [normal, natural]
    reason: He simulated Figure 4 with the normal one, but his sockeye frontier with the natural one.
  variability:
    value: standard deviation
    origin: assumed
    source: He does not say how he measured "variability".
    alternatives: [standard deviation, variance]
    reason: The word suggests the first, but the sockeye paper uses the second throughout.
  figure4_grid:
    value: fine
    origin: assumed
    source: The grid on which he solved for pink salmon is not printed. We use a fine one.
    alternatives:
      fine: fine
      coarse, interpolated: {levels: 30, step: 0.05, rate_step: 0.03, lookup: linear}
      coarse, nearest level: {levels: 30, step: 0.05, rate_step: 0.03, lookup: nearest}
      coarse, level below: {levels: 30, step: 0.05, rate_step: 0.03, lookup: below}
    reason: The coarse grid is that of the sockeye paper, in units of the unfished stock, read in three ways.
  suits_him:
    value: {simplified.rates.1: 0.37, escapement_goal: 0.84}
    origin: calibrated
    source: Found by search within the ranges, with his five printed results as the target. It adds to no share.
