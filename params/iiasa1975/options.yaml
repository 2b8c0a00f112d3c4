format: 1
inputs:
  ratings:
    value:
      open, no control: [high, very low, low, highest, gain]
      open, fixed season: [high, very low, medium, high, gain]
      open, adaptive: [high, very low, high, low-medium, gain]
      open, tax-insurance: [high, very low, medium, high, gain]
      restricted, no control: [medium-high, high, high, high, gain]
      restricted, fixed season: [medium, high, high, medium, neutral]
      restricted, adaptive: [medium, high, very high, low, neutral]
      restricted, territories: [medium-low, high, high, low, loss]
      trap, fixed season: [low, very high, very high, low, loss]
      trap, adaptive: [low, very high, very high, none, loss]
    unit: employment, profits, catch, risk of failure, social change
    origin: printed
    source: Overview, Table 2
  ranks:
    value:
      {none: 0, very low: 0.5, low: 1, low-medium: 1.5, medium-low: 1.5, medium: 2, medium-high: 2.5,
       high: 3, very high: 4, highest: 4, loss: 0, neutral: 2, gain: 4}
    origin: assumed
    source: The ratings are words. We keep their order, and test other spacings.
  whaling:
    value:
      {growth: 0.08, capacity: 400000, catchability: 0.001, price: 10000, search_cost: 6.4e10,
       depreciation: 300000, threshold: 30000}
    unit: whales, boats and dollars a year
    origin: assumed
    source: Figure 1 of the foreclosure paper is a sketch
