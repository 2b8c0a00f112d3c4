format: 1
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
  effort_per_fish:
    value: 0.1
    unit: hours a day for each fish
    origin: assumed
    source: The figures' value was not printed. An example in the text has 100 hours for 1,000 fish.
  plant: {value: 1500, unit: fish, origin: assumed, source: Not printed; within the range surveyed}
  days: {value: 180, origin: assumed, source: Not printed}
  effort_sd: {value: 0.15, unit: share of the first day's effort, origin: assumed, source: Not printed}
  effort_range: {value: [0.02, 0.5], unit: hours a day for each fish, origin: assumed, source: For the maps}
