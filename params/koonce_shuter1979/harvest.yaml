format: 1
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
  discount: {value: 0.8, origin: printed, source: Analysis Protocol (about 20% a year)}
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
  efforts:
    value: {top: 3.0, step: 0.1}
    unit: per year
    origin: assumed
    source: Not printed. It must reach past 2.4, the best constant effort.
  warming_points: {value: 9, origin: assumed, source: Not printed; Gauss-Hermite points}
  stages:
    value: 15
    unit: years
    origin: assumed
    source: Appendix A says that ten or more were often needed
  lookup:
    value: nearest
    origin: assumed
    source: Eqs. 7 and 10 take the effort of a grid state, but not how a stock is assigned to one
