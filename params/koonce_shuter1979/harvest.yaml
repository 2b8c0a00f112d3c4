format: 2
inputs:
  catchability:
    value: {schedule 1: [0, 0, 1, 1], schedule 2: [0.17, 0.43, 0.82, 1.0]}
    unit: ages 1, 2, 3, and 4 and over
    origin: printed
    source: Analysis Protocol
  maturity: {value: [0, 0, 1, 1], unit: by age, origin: printed, source: Analysis Protocol}
  mortality: {value: 0.2, unit: per year, origin: printed, source: Analysis Protocol}
  recruitment:
    value: [0.2828, -0.284, 11.99]
    unit: a, b and c in yearlings = a S exp(b S + c T), with S in millions
    origin: printed
    source: Appendix A
  fitted_intercept:
    value: -1.481
    origin: printed
    source: Data Analysis. Used only to check where the 0.2828 comes from.
  warming:
    value: {mean: 0.215, variance: 0.0048}
    unit: °C a day
    origin: printed
    source: Eq. 9. We read the second number as a variance, which is near Table 1's.
  grid: {value: {levels: 6, step: 2}, unit: millions, origin: printed, source: Analysis Protocol}
  discount:
    value: 0.8
    origin: printed
    source: Analysis Protocol (about 20% a year)
    range: [0.77, 0.85]
    reason: A rate of 20% may mean a factor of 0.8 or of 1/1.2, and it is given only as "about".
  desired_harvests:
    value: [100, 50, 10, 5, 3, 1]
    unit: millions a year
    origin: printed
    source: Table 7
  years: {value: 100, origin: printed, source: Table 7's caption}
  best_efforts:
    value: {schedule 1: 2.4, schedule 2: 1.0}
    unit: per year
    origin: printed
    source: The constant efforts at which Table 8 was run
  actual_effort: {value: 0.2, unit: per year, origin: printed, source: Discussion}
  recommended_quotas:
    value: {1976: 0.945, 1977: 0.995, 1978: 0.827, 1979: 2.560}
    unit: millions
    origin: printed
    source: Table 9
  printed_quotas:
    value:
      schedule 1: {1976: 1.7, 1977: 5.6, 1978: 5.4, 1979: 6.7}
      schedule 2: {1976: 1.7, 1977: 5.9, 1978: 11.2, 1979: 16.5}
    unit: millions
    origin: printed
    source: Table 9. Used only to check what the text says of that table.
  printed_means:
    value: {harvest: [3.40, 2.98], adults: [4.66, 5.50]}
    unit: millions, under schedule 1 at desired harvests of 100 and 3
    origin: printed
    source: Table 7. Used only to check what the text says of that table.
  efforts:
    value: {top: 3.0, step: 0.1}
    unit: per year
    origin: assumed
    source: Not printed. It must reach the best constant effort, 2.4.
    parts:
      top: {range: [2.4, 4.0]}
      step: {alternatives: [0.05, 0.1, 0.2, 0.5]}
    reason: >-
      The top runs from their best constant effort to one that leaves under 2% of the adults. The
      steps are round numbers that fit the two digits which the program writes for an effort's index.
  search:
    value: every effort
    origin: assumed
    source: Appendix A says that its routine MAX finds the maximum, and we take it at its word.
    alternatives: [every effort, nearest peak, as scanned]
    reason: >-
      The listing climbs from a neighbouring state's effort to the nearest peak. As scanned, it ends
      one step too low unless it climbed upwards. The scan is poor, so that may not be what they ran.
  warming_points:
    value: 9
    origin: assumed
    source: Not printed
    range: [5, 20]
    reason: From the fewest that outline a bell curve to the 20 for which the program has room.
  warming_spacing:
    value: Gauss-Hermite
    origin: assumed
    source: The rates and their chances were not printed. Ours give the normal curve's moments exactly.
    alternatives: [Gauss-Hermite, even]
    reason: The program spaces its rates evenly. We then spread them three deviations to each side.
  stages:
    value: 15
    unit: years
    origin: assumed
    source: Appendix A says that ten or more were often needed
    range: [10, 30]
    reason: From their ten to five hours of computing, at their ten minutes a stage.
  stable_share:
    value: 0.01
    unit: share of the states
    origin: assumed
    source: The program stops when the efforts change little from stage to stage. Its limit was not printed.
    range: [0.0, 0.05]
    reason: From no change at all to the most that we would call rare.
  lookup:
    value: nearest
    origin: assumed
    source: Eqs. 7 and 10 take the effort of a grid state, but not how a stock is assigned to one
    alternatives: [nearest, below, linear]
    reason: >-
      Rounding gives the nearest state, and the integer division in their solver gives the one below.
      The text also speaks of interpolating for small year classes.
  steps_added:
    value: 0
    unit: effort steps
    origin: assumed
    source: The program that read the policy back was not printed. We read it as the solver wrote it.
    alternatives: [0, 1]
    reason: >-
      The solver writes an index that counts from 0, where the report's other indices count from 1,
      so it could be misread by one. The upward reading came from a search for a match with Table 7.
  start:
    value: &walleye_settled {fish: [4, 3, 2, 2], unrecorded_years: 20}
    unit: millions at each age
    origin: assumed
    source: The start of the 100-year runs was not printed. We let the stock settle first.
    alternatives:
      settled: *walleye_settled
      small stock: {fish: [2, 2, 2, 2], unrecorded_years: 0}
      large stock: {fish: [6, 6, 4, 4], unrecorded_years: 0}
    reason: They may have counted from the first year, from the lowest full grid state or a stock like 1950's.
  constant_efforts:
    value: {top: 3.0, step: 0.1}
    unit: per year
    origin: assumed
    source: The efforts of Figure 12 are lost in the scan
    parts:
      step: {alternatives: [0.1, 0.2]}
    reason: Both steps pass through their best efforts of 1.0 and 2.4.
  low_density:
    value: {adults: 4, juveniles: 4}
    unit: millions, at most
    origin: assumed
    source: The text compares quotas at low densities, and does not say how low
    parts:
      adults: {alternatives: [2, 4]}
      juveniles: {alternatives: [2, 4, 6]}
    reason: The grid's lowest levels, up to just past the medians that the same paragraph quotes.
  high_effort:
    value: 1.0
    unit: per year
    origin: assumed
    source: The text counts high efforts, and does not say how high
    range: [0.5, 2.0]
    reason: From well above the 0.2 then in use to near the best constant effort.
  warming_years:
    value: &walleye_springs {first: 1947, last: 1978, without: [1975]}
    origin: assumed
    source: Eq. 9 does not say which springs gave its mean and variance. We use those of the Ricker fit.
    alternatives:
      without 1975: *walleye_springs
      with 1975: {first: 1947, last: 1978, without: []}
      1947-67: {first: 1947, last: 1967, without: []}
    reason: The whole of Table 1, with or without the 0.00 of 1975, or the years of their first fits.
  yearling_mortality:
    value: 0.2
    unit: per year
    origin: assumed
    source: >-
      Table 1 counts a year class at age 2, and the model needs it at age 1. The report does not say
      how it went back a year. We use its natural mortality.
    range: [0.0, 0.4]
    reason: From taking Table 1 as it stands to adding the fishing mortality of 0.2 then in use.
  rebuilt_stock:
    value: {three_year_olds: 1.0, adults_1979: 1.0}
    unit: times the number that we carry forward from Table 1
    origin: assumed
    source: The numbers at age behind Table 9 were not printed. We carry fish forward at natural mortality.
    parts:
      three_year_olds: {range: [0.6, 1.0]}
      adults_1979: {range: [0.65, 1.1]}
    reason: >-
      Table 1 implies that as few as half of the fish survived a year in 1975-77. At most, all
      survived that did not die naturally.
  suits_them:
    value: {search: as scanned, efforts.step: 0.2, steps_added: 1, lookup: nearest}
    origin: calibrated
    source: The best of about 110 settings tried, with Table 7 as the target. It adds to no share.
