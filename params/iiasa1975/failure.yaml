format: 1
inputs:
  replacement:
    value: {natural: 2.0, enhanced: 2.0}
    unit: millions
    origin: printed
    source: Policy failure, policies analysed
  productivity:
    value: {natural: 1.3, enhanced: 1.8}
    origin: printed
    source: Policy failure, policies analysed
  natural_stock_value: {value: 2, unit: per fish, origin: printed, source: "Policy failure, policy 2"}
  target: {value: 1.9, unit: millions, origin: printed, source: "Policy failure, policy 3"}
  fixed_rate: {value: 0.594, origin: printed, source: "Policy failure, policy 4"}
  time_scale: {value: 5, unit: generations, origin: printed, source: Policy failure analysis}
  figure_stock:
    value: {replacement: 0.6, productivity: 1.5}
    unit: millions; α
    origin: printed
    source: Policy failure, Figure 1's caption
  table2:
    value:
      - [2.50, 2.15, 1.82, 2.36, 1.01]
      - [1.03, 0.87, 0.99, 0.92, 1.03]
      - [1.77, 1.56, 1.56, 1.62, 0.71]
    unit: millions
    origin: printed
    source: Policy failure, Table 2. Used only to check the arithmetic of Tables 3 and 4.
  productivity_sd:
    value: 0.5
    origin: assumed
    source: Not printed. Walters' value for the same natural stock.
  bad_score:
    value: -2
    unit: standard deviations of α
    origin: assumed
    source: What a very bad year is was not printed
  same_weather: {value: true, origin: assumed, source: Not printed. Both stocks share one ocean.}
