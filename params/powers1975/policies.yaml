format: 1
inputs:
  problems:
    value:
      utility: {max_budget: 6960, min_commercial_catch: 5000, min_diversity: 100000}
      diversity: {max_budget: 6960, min_commercial_catch: 3000, min_diversity: 100000}
      commercial_catch: {max_budget: 6960, min_commercial_catch: 3000, min_diversity: 100000}
      angler_days: {max_budget: 6960, min_commercial_catch: 3000, min_diversity: 100000}
    origin: printed
    source: Results; the constraints for each objective
  corrected_limits:
    value: {max_budget: 6960, min_commercial_catch: 500, min_diversity: 300000}
    origin: assumed
    source: The printed budget, with the other two near what the plausible stream gives under the 1973 stand-in
  least_open: {value: 0.01, origin: assumed, source: Keeps the search on the 1975 model out of its loophole}
  draws:
    value:
      table8: {seed: 58219, draw: 4, shrink: 0.5}
      table12: {seed: 99999, draw: 2, shrink: 1}
      table13: {seed: 12345, draw: 6, shrink: 0.125}
      table14: {seed: 77777, draw: 1, shrink: 1}
    origin: calibrated
    source: Found by search, with the tables as targets. Three numbers are fitted to 169 to 273 cells each.
  as_scanned:
    value:
      table8: [[14, 11, 8.479]]
      table12: [[1, 2, 0.9583], [6, 7, 292.7], [6, 12, 2440], [7, 13, 0.6525], [9, 6, 6.237e-5], [14, 2, 0.3707], [16, 1, 0.6491], [17, 13, 1.399]]
      table13: [[2, 9, 23.4], [9, 6, 1.737e-6], [10, 12, 256], [12, 1, 0.04558]]
      table14: [[2, 9, 619.3]]
    unit: stage, decision, value
    origin: printed
    source: The cells that we mended, as scanned. The test for RANDU puts them back.
  table15_weights:
    value:
      - [2.500e-1, 2.500e-7, 4.168e-5, 2.500e-5]
      - [3.500e-1, 5.000e-7, 1.667e-5, 5.000e-6]
      - [2.500e-1, 1.000e-7, 3.334e-5, 4.500e-5]
      - [4.500e-1, 5.000e-8, 8.335e-6, 4.500e-5]
      - [5.000e-2, 5.000e-8, 7.502e-5, 4.500e-5]
    unit: utility, diversity, commercial catch, angler-days
    origin: printed
    source: Table 15. Its constraints were not printed; we use those for diversity.
  table15_criteria:
    value:
      - [6.778, 4.060e5, 5764, 6456]
      - [7.091, 4.174e5, 4068, 6753]
      - [7.681, 4.950e5, 5777, 6293]
      - [7.631, 4.492e5, 5743, 5831]
      - [7.018, 4.566e5, 5780, 6911]
    origin: printed
    source: Table 15. Used only to check its sums.
  joint_weight: {value: 0.4, origin: assumed, source: Each criterion's weight in the multiplicative utility that Powers proposes}
  baitfish_season: {value: [7, 20], unit: stages, origin: assumed, source: April to October}
