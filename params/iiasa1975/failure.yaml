format: 2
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
    source: Policy failure, Table 2. Used only to check the arithmetic of the tables.
  table3:
    value:
      - [1.0, 0.86, 0.73, 0.94, 0.40]
      - [0.41, 0.35, 0.40, 0.37, 0.41]
      - [0.71, 0.62, 0.62, 0.65, 0.28]
    origin: printed
    source: Policy failure, Table 3, from which Table 4 was calculated. Used only to check that.
  long_run: {value: 5000, unit: generations, origin: printed, source: Policy failure analysis}
  productivity_sd:
    value: 0.5
    origin: assumed
    source: Not printed. Walters' value for the same natural stock.
    alternatives: [0.3, 0.5, 0.7]
    reason: >-
      Hilborn follows Walters, whose even distribution for sockeye and normal one for pink have
      deviations just under 0.7. We go as far below 0.5 as that is above.
  bad_score:
    value: -2
    unit: standard deviations of α
    origin: assumed
    source: What a very bad year is was not printed
    range: [-2.6, -1.0]
    reason: From α = 0 for the natural stock, which is Walters' lower limit, to the worst year in six.
  same_weather:
    value: true
    origin: assumed
    source: Not printed. Both stocks share one ocean.
    alternatives: [true, false]
    reason: He does not say whether one draw of α served both stocks.
  first_counted:
    value: {enhancement: 1, weather: 2}
    unit: run, where 1 is the first that the failure touches
    origin: assumed
    source: >-
      Table 2 counts five generations "following" a failure, and does not say from when. We start with
      the first run that lacks the enhanced stock, and with the second of the two poor runs.
    parts:
      enhancement: {alternatives: [1, 2]}
      weather: {alternatives: [1, 2, 3]}
    reason: >-
      A program may record the catch before or after it steps the stocks forward. The two bad years
      may be those of the spawners or those of the runs, so two, one or none of the poor runs may count.
  valued_stock:
    value: run
    origin: assumed
    source: Policy 2 rewards the size of the natural stock. Walters uses those words for the run.
    alternatives: [run, spawners]
    reason: Hilborn wrote his own programs, and could have counted the stock before or after the catch.
  policy_grid:
    value: &fine_grid {levels: 36, top: 7.0, power: 1.5, rates: 46}
    unit: levels of each stock, up to `top` millions and closer near 0 if `power` is above 1; rates to 0.9
    origin: assumed
    source: The grid of the dynamic programme was not printed
    alternatives:
      fine: *fine_grid
      coarse: {levels: 21, top: 5.0, power: 1.0, rates: 19}
    reason: >-
      Walters used 30 even levels and 30 rates for one stock. Two stocks on a computer of 1975 may have
      forced fewer, and the enhanced stock needs a higher top than his.
  policy_lookup:
    value: linear
    origin: assumed
    source: How a policy was read between its levels was not printed
    alternatives: [linear, nearest]
    reason: A simulation either interpolates in the table of rates or takes the nearest entry.
  failures_simulated:
    value: 1000
    origin: assumed
    source: >-
      He repeated each failure "many times", which sets the noise in his Table 2. We take as many as
      would fill his long run.
    range: [100, 5000]
    log: true
    reason: From the fewest that could be called many to one for each generation of his long run.
  lost_below:
    value: 0.02
    unit: millions
    origin: assumed
    source: A Ricker stock never quite reaches 0, and he does not say when one counts as lost
    range: [1.0e-6, 0.05]
    log: true
    reason: From the last fish to the run that would be rounded to 0 on Walters' grid.
  suits_him:
    value: {first_counted.enhancement: 2, first_counted.weather: 1, bad_score: -1.75}
    origin: calibrated
    source: Found by search within the ranges, with his Table 2 as the target. It adds to no share.
