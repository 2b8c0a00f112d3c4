format: 1
inputs:
  replacement: {value: 3.0, unit: millions, origin: printed, source: "Pink, Figure 1"}
  normal: {value: {shape: normal, mean: 0.8, sd: 0.67}, origin: printed, source: "Pink, Figure 4"}
  natural:
    value: {shape: normal, mean: 0.8, sd: 0.486}
    origin: calibrated
    source: Only drawn. The printed mean, with the spread set to the target of α < 0 once in 20.
  pessimistic:
    value: {shape: uniform, low: -0.5, high: 1.8}
    origin: assumed
    source: Only drawn. The sockeye paper's even distribution, moved down by the gap between the means.
  simplified:
    value: {stocks: [1.0, 1.5], rates: [0, 0.4]}
    unit: millions; harvest rate
    origin: printed
    source: Pink, recommendations
  generations: {value: 5000, origin: printed, source: "Pink, Figure 4"}
  target: {value: 0.9, unit: millions, origin: printed, source: "Pink, Figure 4"}
  other_targets: {value: [0.5, 2.0], unit: millions, origin: assumed, source: The others were only drawn}
  simulated_record:
    value: {generations: 30, rate: 0.5}
    origin: assumed
    source: The stand-in for Figure 1. Its caption guesses that half of the early runs spawned.
