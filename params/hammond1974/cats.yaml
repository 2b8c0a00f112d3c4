format: 2
inputs:
  catchability:
    value: {brook: 10.0e-4, rainbow: 7.2e-4, brown: 3.7e-4}
    unit: share of the stock caught in an angler-hour
    origin: printed
    source: Simulator quantification
  catchability_range:
    value: {brook: [5.5e-4, 14.2e-4], rainbow: [3.9e-4, 10.7e-4], brown: [2.6e-4, 5.5e-4]}
    origin: printed
    source: Simulator quantification. We centre each range on its mean, as the results do.
  rules:
    value: {fixed: {every_days: 30}, rate: {catch_rate: 0.25}, survival: {survival: 0.40}}
    origin: printed
    source: Simulation results; the captions of Figures 4-10
  plant_sizes: {value: [500, 5258], unit: fish, origin: printed, source: The smallest and largest plants surveyed}
  catchability_factor:
    value: {brook: 1.0, rainbow: 1.0, brown: 1.0}
    unit: times the survey's mean
    origin: assumed
    source: The catchabilities behind the figures were not printed. We take the survey's means.
    parts:
      brook: {range: [0.5, 2.0], log: true}
      rainbow: {range: [0.5, 2.0], log: true}
      brown: {range: [0.5, 2.0], log: true}
    reason: Hammond tested the means +100% and -50%. We keep his order of the species.
  effort_per_fish:
    value: 0.1
    unit: hours a day for each fish
    origin: assumed
    source: The figures' value was not printed. An example in the text has 100 hours for 1,000 fish.
    range: [0.02, 0.5]
    log: true
    reason: A fifth to five times his example, since he tested "a wide range".
  plant:
    value: 1500
    unit: fish
    origin: assumed
    source: Not printed; within the range surveyed
    range: [500, 5258]
    log: true
    reason: The smallest and largest plants that he surveyed.
  days:
    value: 180
    origin: assumed
    source: Not printed
    range: [90, 360]
    reason: From a spring season to the whole year that his survey covered.
  effort_sd:
    value: 0.15
    unit: share of the first day's effort
    origin: assumed
    source: Not printed
    range: [0.05, 0.3]
    reason: From little noise to the most at which a day's effort is still seldom cut off at zero.
  effort_range:
    value: [0.02, 0.5]
    unit: hours a day for each fish
    origin: derived
    source: The axis of the maps, which is the range of effort_per_fish
  suits_him:
    value: {catchability_factor.brown: 0.5, plant: 800}
    origin: calibrated
    source: Found by search within the ranges, with his statements as targets. It adds to no share.
