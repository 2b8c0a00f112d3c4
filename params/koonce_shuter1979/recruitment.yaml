format: 2
inputs:
  series:
    file: table1.csv
    unit: eggs in billions; adults and recruits in millions; warming in °C a day
    origin: printed
    source: Table 1. The warming of 0.00 for 1975 is kept as printed; it stands for a missing value.
  series_rounding:
    value: {eggs: 0.1, adults: 0.001, recruits: 0.001, warming: 0.01}
    origin: printed
    source: The last digit of each column of Table 1
  fitting_years: {value: [1947, 1967], origin: printed, source: Table 3's caption}
  split_year: {value: 1964, origin: printed, source: Table 4's caption; it belongs to both halves}
  figure_warming: {value: 0.225, unit: °C a day, origin: printed, source: Figure 1's caption}
  printed_scores:
    value:
      table2:
        eggs_eq1: [0.329, 0.546]
        eggs_eq2: [0.334, 0.569]
        adults_eq1: [0.342, 0.555]
        adults_eq2: [0.444, 0.648]
        eq3: [0.007, 0.168]
        eq4: [0.019, 0.230]
      table3:
        eggs_eq1: [0.642, 0.450]
        eggs_eq2: [0.351, 0.279]
        adults_eq1: [0.564, 0.301]
        adults_eq2: [0.412, 0.312]
        eq3: [0.187, 0.284]
        eq4: [0.170, 0.274]
    unit: r² of recruits, and of their logarithms
    origin: printed
    source: Tables 2 and 3. Used only to check what the text says of those tables.
  printed_r_squared:
    value: 0.529
    origin: printed
    source: Data Analysis, the Ricker fit on adults. Used only to check the r printed above it.
  cases_meant:
    value: all equations
    origin: assumed
    source: The text says that most cases of Table 2 leave over half unexplained, and not which cases
    alternatives: [all equations, equations with stock]
    reason: The sentence may cover the whole table, or only the two equations just discussed.
  stated_years:
    value: &walleye_stated_years {first: 1947, last: 1968, without: 1948}
    origin: printed
    source: Data Analysis, the paragraph on the stepwise correlation
  stepwise_years:
    value: *walleye_stated_years
    origin: assumed
    source: The years that the text names. They are 21, and Table 6 says 22.
    alternatives:
      as in the text: *walleye_stated_years
      1947-68: {first: 1947, last: 1968, without: []}
      1947-69 without 1948: {first: 1947, last: 1969, without: 1948}
    reason: Either the count is a slip, or the year left out, or the last year.
  weather:
    file: table5_weather.csv
    unit: not legible
    origin: printed
    source: Table 5, the 19 rows that survive in the scan
  stepwise_order:
    value: [log_adults, warming, may_waves, may_rain, perch, april_rain, april_waves]
    origin: printed
    source: Table 6's caption
  weather_columns:
    value: &walleye_april_first [april_rain, may_rain, april_waves, may_waves]
    origin: assumed
    source: Table 5's headers are lost. Its caption puts rain before waves; April before May is ours.
    alternatives:
      April first: *walleye_april_first
      May first: [may_rain, april_rain, may_waves, april_waves]
    reason: Table 6's caption names May before April.
  perch:
    value: [1.750, 2.140, 2.140, 2.340, 1.720, 3.360, 5.630, 3.210, 8.420, 9.280, 10.150, 13.120, 8.160, 9.560, 12.820, 10.740, 4.520, 9.800, 11.570, 12.790, 15.100]
    unit: thousand tonnes (the header is partly legible)
    origin: printed
    source: Table 5's last column, in order. The scan separates it from its years.
  perch_years:
    value: &walleye_perch_years [1947, 1949, 1950, 1951, 1952, 1953, 1954, 1955, 1956, 1957, 1958, 1959, 1960, 1961, 1962, 1963, 1964, 1965, 1966, 1967, 1968]
    origin: assumed
    source: The 21 values laid against the 21 years that the text names
    alternatives:
      as in the text: *walleye_perch_years
      1948-68: [1948, 1949, 1950, 1951, 1952, 1953, 1954, 1955, 1956, 1957, 1958, 1959, 1960, 1961, 1962, 1963, 1964, 1965, 1966, 1967, 1968]
      1949-69: [1949, 1950, 1951, 1952, 1953, 1954, 1955, 1956, 1957, 1958, 1959, 1960, 1961, 1962, 1963, 1964, 1965, 1966, 1967, 1968, 1969]
    reason: If there were 22 values, the scan may have lost the first, as it did the first row of weather.
  stepwise_r_squared:
    value: [0.403, 0.660, 0.697, 0.720, 0.762, 0.772, 0.779]
    origin: printed
    source: Table 6. Used only to check the table's other two columns.
  stepwise_n: {value: 22, unit: years, origin: printed, source: Table 6's caption}
