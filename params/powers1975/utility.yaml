format: 2
inputs:
  length_range:
    value: {trout: [8, 14], bass: [9, 16], bluegill: [5, 12]}
    unit: inches, worst and best
    origin: printed
    source: Table 4
  number_range:
    value: {trout: [0, 20], bass: [0, 20], bluegill: [0, 30]}
    unit: fish a day, worst and best
    origin: printed
    source: Table 4
  crowding_range:
    value: [50, 0]
    unit: anglers per 500 square yards, worst and best
    origin: printed
    source: Table 4
  lottery_range:
    value: {trout_inches: [8, 14], bluegill_caught: [0, 30], other_anglers: [50, 0]}
    unit: worst and best prize
    origin: printed
    source: Appendix IV
  weights:
    value: {species: 0.384, size: 0.473, number: 0.449, privacy: 0.424}
    origin: printed
    source: Table 5, k1 to k4
  species_weights:
    value: {trout: 0.800, bass: 0.750, bluegill: 0.600}
    origin: printed
    source: Table 5, c
  exponents:
    value: {size: 1.710, number: 0.387, privacy: 34.314}
    origin: printed
    source: Table 5, b2 to b4
  weight_rounding: {value: 0.001, origin: printed, source: The last digit of Table 5}
  median_amounts:
    value: {trout_inches: 12, bluegill_caught: 5, other_anglers: 1}
    origin: calibrated
    source: The whole numbers nearest to what Table 5's three exponents, the targets, imply
  example_catch:
    value: {trout: 13, bass: 1, bluegill: 3}
    unit: fish
    origin: printed
    source: The worked example of number, after Table 4
  example_sizes:
    value:
      catch: {trout: 3, bass: 4, bluegill: 5}
      lengths: {trout: 10, bass: 11, bluegill: 7}
    unit: fish; inches
    origin: printed
    source: The worked example of size, after Table 4
  example_crowding:
    value: 15
    unit: anglers per 500 square yards
    origin: printed
    source: The worked example of crowding, after Table 4
  questionnaires: {value: {mailed: 225, usable: 25}, origin: printed, source: Group utility}
  answer_spread:
    value: 0.5
    unit: standard deviation on the logit scale
    origin: assumed
    source: For simulated respondents only. The spread of the real answers was not printed.
    range: [0.2, 1.0]
    reason: >-
      Where the middle answer is an even chance, two thirds of the answers then lie within 5 to 23
      percentage points of it.
  equations_solved:
    value: printed
    origin: assumed
    source: Appendix V's equations have an error, and we cannot tell whether Powers' own working had it too.
    alternatives: [printed, corrected]
    reason: He solved them either as they stand or with u on both sides.
