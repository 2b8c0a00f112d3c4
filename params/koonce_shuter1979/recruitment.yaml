format: 1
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
  stepwise_years:
    value: {first: 1947, last: 1968, without: 1948}
    origin: printed
    source: Data Analysis, the paragraph on the stepwise correlation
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
    value: [april_rain, may_rain, april_waves, may_waves]
    origin: assumed
    source: Table 5's headers are lost. Its caption puts rain before waves; April before May is ours.
  perch:
    value: [1.750, 2.140, 2.140, 2.340, 1.720, 3.360, 5.630, 3.210, 8.420, 9.280, 10.150, 13.120, 8.160, 9.560, 12.820, 10.740, 4.520, 9.800, 11.570, 12.790, 15.100]
    unit: thousand tonnes (the header is partly legible)
    origin: printed
    source: Table 5's last column, in order. The scan separates it from its years.
  perch_years:
    value: [1947, 1949, 1950, 1951, 1952, 1953, 1954, 1955, 1956, 1957, 1958, 1959, 1960, 1961, 1962, 1963, 1964, 1965, 1966, 1967, 1968]
    origin: assumed
    source: The 21 values laid against the 21 years that the text names
  stepwise_r_squared:
    value: [0.403, 0.660, 0.697, 0.720, 0.762, 0.772, 0.779]
    origin: printed
    source: Table 6. Used only to check the table's other two columns for steps 3 to 7.
  stepwise_n: {value: 22, unit: years, origin: printed, source: Table 6's caption}
