format: 1
name: Koonce & Shuter 1979
citation: >-
  Koonce, J. F. and B. J. Shuter. 1979. Evaluation of optimal strategies for harvesting walleye in
  western Lake Erie. Great Lakes Fishery Commission, project completion report.
claims:
  # Stock and recruitment
  table2.eggs_eq1.raw:
    printed: "0.329"
    source: Table 2
    what: r² of recruits, eq. 1 on eggs, 1947-67
  table2.eggs_eq1.log:
    printed: "0.546"
    source: Table 2
    what: r² of log recruits, eq. 1 on eggs, 1947-67
  table2.eggs_eq2.raw:
    printed: "0.334"
    source: Table 2
    what: r² of recruits, eq. 2 on eggs, 1947-67
  table2.eggs_eq2.log:
    printed: "0.569"
    source: Table 2
    what: r² of log recruits, eq. 2 on eggs, 1947-67
  table2.adults_eq1.raw:
    printed: "0.342"
    source: Table 2
    what: r² of recruits, eq. 1 on adults, 1947-67
  table2.adults_eq1.log:
    printed: "0.555"
    source: Table 2
    what: r² of log recruits, eq. 1 on adults, 1947-67
  table2.adults_eq2.raw:
    printed: "0.444"
    source: Table 2
    what: r² of recruits, eq. 2 on adults, 1947-67
  table2.adults_eq2.log:
    printed: "0.648"
    source: Table 2
    what: r² of log recruits, eq. 2 on adults, 1947-67
  table2.eq3.raw:
    printed: "0.007"
    source: Table 2
    what: r² of recruits, eq. 3, 1947-67
  table2.eq3.log:
    printed: "0.168"
    source: Table 2
    what: r² of log recruits, eq. 3, 1947-67
  table2.eq4.raw:
    printed: "0.019"
    source: Table 2
    what: r² of recruits, eq. 4, 1947-67
  table2.eq4.log:
    printed: "0.230"
    source: Table 2
    what: r² of log recruits, eq. 4, 1947-67
  table3.eggs_eq1.raw:
    printed: "0.642"
    source: Table 3
    what: r² of recruits, eq. 1 on eggs, predicted for 1968-78
  table3.eggs_eq1.log:
    printed: "0.450"
    source: Table 3
    what: r² of log recruits, eq. 1 on eggs, predicted for 1968-78
  table3.eggs_eq2.raw:
    printed: "0.351"
    source: Table 3
    what: r² of recruits, eq. 2 on eggs, predicted for 1968-78
  table3.eggs_eq2.log:
    printed: "0.279"
    source: Table 3
    what: r² of log recruits, eq. 2 on eggs, predicted for 1968-78
  table3.adults_eq1.raw:
    printed: "0.564"
    source: Table 3
    what: r² of recruits, eq. 1 on adults, predicted for 1968-78
  table3.adults_eq1.log:
    printed: "0.301"
    source: Table 3
    what: r² of log recruits, eq. 1 on adults, predicted for 1968-78
  table3.adults_eq2.raw:
    printed: "0.412"
    source: Table 3
    what: r² of recruits, eq. 2 on adults, predicted for 1968-78
  table3.adults_eq2.log:
    printed: "0.312"
    source: Table 3
    what: r² of log recruits, eq. 2 on adults, predicted for 1968-78
  table3.eq3.raw:
    printed: "0.187"
    source: Table 3
    what: r² of recruits, eq. 3, predicted for 1968-78
  table3.eq3.log:
    printed: "0.284"
    source: Table 3
    what: r² of log recruits, eq. 3, predicted for 1968-78
  table3.eq4.raw:
    printed: "0.170"
    source: Table 3
    what: r² of recruits, eq. 4, predicted for 1968-78
  table3.eq4.log:
    printed: "0.274"
    source: Table 3
    what: r² of log recruits, eq. 4, predicted for 1968-78
  table2.n:
    printed: "21"
    source: Table 2
    what: Years fitted
  table4.eggs_eq1.early:
    printed: "0.453"
    source: Table 4
    what: R² of eq. 1 on eggs, 1947-64
  table4.eggs_eq1.late:
    printed: "0.713"
    source: Table 4
    what: R² of eq. 1 on eggs, 1964-78
  table4.eggs_eq2.early:
    printed: "0.507"
    source: Table 4
    what: R² of eq. 2 on eggs, 1947-64
    note: The scan merges this row with its neighbour.
  table4.eggs_eq2.late:
    printed: "0.522"
    source: Table 4
    what: R² of eq. 2 on eggs, 1964-78
    note: The scan merges this row with its neighbour.
  table4.adults_eq1.early:
    printed: "0.533"
    source: Table 4
    what: R² of eq. 1 on adults, 1947-64
    note: The scan merges this row with its neighbour.
  table4.adults_eq1.late:
    printed: "0.685"
    source: Table 4
    what: R² of eq. 1 on adults, 1964-78
    note: The scan merges this row with its neighbour.
  table4.adults_eq2.early:
    printed: "0.586"
    source: Table 4
    what: R² of eq. 2 on adults, 1947-64
  table4.adults_eq2.late:
    printed: "0.521"
    source: Table 4
    what: R² of eq. 2 on adults, 1964-78
  table4.n_early:
    printed: "18"
    source: Table 4
    what: Years in 1947-64
  table4.n_late:
    printed: "14"
    source: Table 4
    what: Years in 1964-78
  ricker.eggs.r:
    printed: "0.7153"
    source: Data Analysis
    what: Multiple r of the Ricker fit on eggs, 1947-78
    exhibit: figure1
  ricker.eggs.r_squared:
    printed: "0.5116"
    source: Data Analysis
    what: R² of the Ricker fit on eggs, 1947-78
    exhibit: figure1
  ricker.eggs.intercept:
    printed: "-5.321"
    source: Data Analysis
    what: Intercept a0 of the Ricker fit on eggs, 1947-78
    exhibit: figure1
  ricker.eggs.stock:
    printed: "-0.00754"
    source: Data Analysis
    what: Stock coefficient aS of the Ricker fit on eggs, 1947-78
    exhibit: figure1
  ricker.eggs.covariate:
    printed: "12.53"
    source: Data Analysis
    what: Warming coefficient aT of the Ricker fit on eggs, 1947-78
    exhibit: figure1
  ricker.eggs.n:
    printed: "31"
    source: Data Analysis
    what: Years of the Ricker fit on eggs, 1947-78
    exhibit: figure1
  ricker.adults.r:
    printed: "0.723"
    source: Data Analysis
    what: Multiple r of the Ricker fit on adults, 1947-78
    exhibit: figure1
  ricker.adults.r_squared:
    printed: "0.529"
    source: Data Analysis
    what: R² of the Ricker fit on adults, 1947-78
    exhibit: figure1
  ricker.adults.intercept:
    printed: "-1.481"
    source: Data Analysis
    what: Intercept a0 of the Ricker fit on adults, 1947-78
    exhibit: figure1
  ricker.adults.stock:
    printed: "-0.2839"
    source: Data Analysis
    what: Stock coefficient aS of the Ricker fit on adults, 1947-78
    exhibit: figure1
  ricker.adults.covariate:
    printed: "11.99"
    source: Data Analysis
    what: Warming coefficient aT of the Ricker fit on adults, 1947-78
    exhibit: figure1
  ricker.adults.n:
    printed: "31"
    source: Data Analysis
    what: Years of the Ricker fit on adults, 1947-78
    exhibit: figure1
  table6.step1.r_squared:
    printed: "0.403"
    source: Table 6
    what: R² after step 1
  table6.step1.increase:
    printed: "0.403"
    source: Table 6
    what: Increase in R² at step 1
  table6.step1.f_value:
    printed: "13.5"
    source: Table 6
    what: F at step 1
  table6.step2.r_squared:
    printed: "0.660"
    source: Table 6
    what: R² after step 2
  table6.step2.increase:
    printed: "0.257"
    source: Table 6
    what: Increase in R² at step 2
  table6.step2.f_value:
    printed: "14.4"
    source: Table 6
    what: F at step 2
  table6.step3.r_squared:
    printed: "0.697"
    source: Table 6
    what: R² after step 3
    rule: unverifiable
    note: Table 5 lost rows and the years of its perch column. Ours is from the 19 rows left.
  table6.step3.increase:
    printed: "0.037"
    source: Table 6
    what: Increase in R² at step 3
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step3.f_value:
    printed: "2.2"
    source: Table 6
    what: F at step 3
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step4.r_squared:
    printed: "0.720"
    source: Table 6
    what: R² after step 4
    rule: unverifiable
    note: Table 5 lost rows and the years of its perch column. Ours is from the 19 rows left.
  table6.step4.increase:
    printed: "0.023"
    source: Table 6
    what: Increase in R² at step 4
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step4.f_value:
    printed: "1.4"
    source: Table 6
    what: F at step 4
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step5.r_squared:
    printed: "0.762"
    source: Table 6
    what: R² after step 5
    rule: unverifiable
    note: Table 5 lost rows and the years of its perch column. Ours is from the 19 rows left.
  table6.step5.increase:
    printed: "0.042"
    source: Table 6
    what: Increase in R² at step 5
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step5.f_value:
    printed: "2.8"
    source: Table 6
    what: F at step 5
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step6.r_squared:
    printed: "0.772"
    source: Table 6
    what: R² after step 6
    rule: unverifiable
    note: Table 5 lost rows and the years of its perch column. Ours is from the 19 rows left.
  table6.step6.increase:
    printed: "0.010"
    source: Table 6
    what: Increase in R² at step 6
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step6.f_value:
    printed: "0.6"
    source: Table 6
    what: F at step 6
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step7.r_squared:
    printed: "0.779"
    source: Table 6
    what: R² after step 7
    rule: unverifiable
    note: Table 5 lost rows and the years of its perch column. Ours is from the 19 rows left.
  table6.step7.increase:
    printed: "0.007"
    source: Table 6
    what: Increase in R² at step 7
    note: Arithmetic on the printed R² and n, not a refit.
  table6.step7.f_value:
    printed: "0.4"
    source: Table 6
    what: F at step 7
    note: Arithmetic on the printed R² and n, not a refit.
  table6.n:
    printed: "22"
    source: Table 6
    what: Years in the stepwise regression
  perch.r:
    printed: "-0.632"
    source: Data Analysis
    what: Correlation of adult walleye with perch harvest
    rule: unverifiable
    exhibit: table5
    note: The years of the perch column are lost. Ours lays it against the years in the text.
  perch.n:
    printed: "22"
    source: Data Analysis
    what: Years in that correlation
    rule: unverifiable
    exhibit: table5
    note: Ours is the number of perch values that survive in the scan.
  text.stock_helps:
    printed: "higher with stock"
    source: Data Analysis
    what: Eqs. 1 and 2 score above eqs. 3 and 4 in every cell of Table 2
    rule: statement
    exhibit: table2
  text.half_unexplained:
    printed: "over half, in most cases"
    source: Data Analysis
    what: Variation left unexplained in the cells of Table 2
    rule: statement
    exhibit: table2
  text.stock_helps_later:
    printed: "higher with stock"
    source: Data Analysis
    what: Eqs. 1 and 2 score above eqs. 3 and 4 in Table 3, on the mean of the two scales
    rule: statement
    exhibit: table3
  text.ricker_predicts_better:
    printed: "Ricker ahead"
    source: Data Analysis
    what: Eq. 1 predicts 1968-78 better than eq. 2, on the mean of Table 3's four cells
    rule: statement
    exhibit: table3
  text.ricker_owes_1978:
    printed: "mainly 1978"
    source: Data Analysis
    what: Eq. 1's lead over eq. 2 in Table 3 falls by more than half without 1978
    rule: statement
    exhibit: table3
  text.lowest_stock:
    printed: "lowest in 1964"
    source: Data Analysis
    what: Both stock indices reach their minimum in the year of the split
    rule: statement
    exhibit: table1
  text.decline_above_five:
    printed: "decline above 5 million"
    source: Discussion
    what: The fitted Ricker curve on adults falls beyond 5 million adults
    rule: statement
    exhibit: figure1
