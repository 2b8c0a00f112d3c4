format: 2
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
    basis: model
  table2.eggs_eq1.log:
    printed: "0.546"
    source: Table 2
    what: r² of log recruits, eq. 1 on eggs, 1947-67
    basis: model
  table2.eggs_eq2.raw:
    printed: "0.334"
    source: Table 2
    what: r² of recruits, eq. 2 on eggs, 1947-67
    basis: model
  table2.eggs_eq2.log:
    printed: "0.569"
    source: Table 2
    what: r² of log recruits, eq. 2 on eggs, 1947-67
    basis: model
  table2.adults_eq1.raw:
    printed: "0.342"
    source: Table 2
    what: r² of recruits, eq. 1 on adults, 1947-67
    basis: model
  table2.adults_eq1.log:
    printed: "0.555"
    source: Table 2
    what: r² of log recruits, eq. 1 on adults, 1947-67
    basis: model
  table2.adults_eq2.raw:
    printed: "0.444"
    source: Table 2
    what: r² of recruits, eq. 2 on adults, 1947-67
    basis: model
  table2.adults_eq2.log:
    printed: "0.648"
    source: Table 2
    what: r² of log recruits, eq. 2 on adults, 1947-67
    basis: model
  table2.eq3.raw:
    printed: "0.007"
    source: Table 2
    what: r² of recruits, eq. 3, 1947-67
    basis: model
  table2.eq3.log:
    printed: "0.168"
    source: Table 2
    what: r² of log recruits, eq. 3, 1947-67
    basis: model
  table2.eq4.raw:
    printed: "0.019"
    source: Table 2
    what: r² of recruits, eq. 4, 1947-67
    basis: model
  table2.eq4.log:
    printed: "0.230"
    source: Table 2
    what: r² of log recruits, eq. 4, 1947-67
    basis: model
  table3.eggs_eq1.raw:
    printed: "0.642"
    source: Table 3
    what: r² of recruits, eq. 1 on eggs, predicted for 1968-78
    basis: model
  table3.eggs_eq1.log:
    printed: "0.450"
    source: Table 3
    what: r² of log recruits, eq. 1 on eggs, predicted for 1968-78
    basis: model
  table3.eggs_eq2.raw:
    printed: "0.351"
    source: Table 3
    what: r² of recruits, eq. 2 on eggs, predicted for 1968-78
    basis: model
  table3.eggs_eq2.log:
    printed: "0.279"
    source: Table 3
    what: r² of log recruits, eq. 2 on eggs, predicted for 1968-78
    basis: model
  table3.adults_eq1.raw:
    printed: "0.564"
    source: Table 3
    what: r² of recruits, eq. 1 on adults, predicted for 1968-78
    basis: model
  table3.adults_eq1.log:
    printed: "0.301"
    source: Table 3
    what: r² of log recruits, eq. 1 on adults, predicted for 1968-78
    basis: model
  table3.adults_eq2.raw:
    printed: "0.412"
    source: Table 3
    what: r² of recruits, eq. 2 on adults, predicted for 1968-78
    basis: model
  table3.adults_eq2.log:
    printed: "0.312"
    source: Table 3
    what: r² of log recruits, eq. 2 on adults, predicted for 1968-78
    basis: model
  table3.eq3.raw:
    printed: "0.187"
    source: Table 3
    what: r² of recruits, eq. 3, predicted for 1968-78
    basis: model
  table3.eq3.log:
    printed: "0.284"
    source: Table 3
    what: r² of log recruits, eq. 3, predicted for 1968-78
    basis: model
  table3.eq4.raw:
    printed: "0.170"
    source: Table 3
    what: r² of recruits, eq. 4, predicted for 1968-78
    basis: model
  table3.eq4.log:
    printed: "0.274"
    source: Table 3
    what: r² of log recruits, eq. 4, predicted for 1968-78
    basis: model
  table3.order_of_last_rows:
    printed: "0.187 and 0.284, then 0.170 and 0.274"
    source: Table 3
    what: Eq. 3 scores above eq. 4 on both scales, when refitted to Table 1
    rule: statement
    basis: model
  table2.n:
    printed: "21"
    source: Table 2
    what: Years fitted
    basis: arithmetic
  table4.eggs_eq1.early:
    printed: "0.453"
    source: Table 4
    what: R² of eq. 1 on eggs, 1947-64
    basis: model
  table4.eggs_eq1.late:
    printed: "0.713"
    source: Table 4
    what: R² of eq. 1 on eggs, 1964-78
    basis: model
  table4.eggs_eq2.early:
    printed: "0.507"
    source: Table 4
    what: R² of eq. 2 on eggs, 1947-64
    basis: model
    note: The scan merges this row with its neighbour.
  table4.eggs_eq2.late:
    printed: "0.522"
    source: Table 4
    what: R² of eq. 2 on eggs, 1964-78
    basis: model
    note: The scan merges this row with its neighbour.
  table4.adults_eq1.early:
    printed: "0.533"
    source: Table 4
    what: R² of eq. 1 on adults, 1947-64
    basis: model
    note: The scan merges this row with its neighbour.
  table4.adults_eq1.late:
    printed: "0.685"
    source: Table 4
    what: R² of eq. 1 on adults, 1964-78
    basis: model
    note: The scan merges this row with its neighbour.
  table4.adults_eq2.early:
    printed: "0.586"
    source: Table 4
    what: R² of eq. 2 on adults, 1947-64
    basis: model
  table4.adults_eq2.late:
    printed: "0.521"
    source: Table 4
    what: R² of eq. 2 on adults, 1964-78
    basis: model
  table4.n_early:
    printed: "18"
    source: Table 4
    what: Years in 1947-64
    basis: arithmetic
  table4.n_late:
    printed: "14"
    source: Table 4
    what: Years in 1964-78
    basis: arithmetic
    note: &walleye_count We leave out 1975 partly because of this count, so it is no independent test.
  ricker.eggs.r:
    printed: "0.7153"
    source: Data Analysis
    what: Multiple r of the Ricker fit on eggs, 1947-78
    basis: model
    repeat_of: ricker.eggs.r_squared
    exhibit: figure1
  ricker.eggs.r_squared:
    printed: "0.5116"
    source: Data Analysis
    what: R² of the Ricker fit on eggs, 1947-78
    basis: model
    exhibit: figure1
  ricker.eggs.intercept:
    printed: "-5.321"
    source: Data Analysis
    what: Intercept a0 of the Ricker fit on eggs, 1947-78
    basis: model
    estimate: true
    exhibit: figure1
  ricker.eggs.stock:
    printed: "-0.00754"
    source: Data Analysis
    what: Stock coefficient aS of the Ricker fit on eggs, 1947-78
    basis: model
    estimate: true
    exhibit: figure1
  ricker.eggs.covariate:
    printed: "12.53"
    source: Data Analysis
    what: Warming coefficient aT of the Ricker fit on eggs, 1947-78
    basis: model
    estimate: true
    exhibit: figure1
  ricker.eggs.n:
    printed: "31"
    source: Data Analysis
    what: Years of the Ricker fit on eggs, 1947-78
    basis: arithmetic
    repeat_of: ricker.adults.n
    exhibit: figure1
  ricker.adults.r:
    printed: "0.723"
    source: Data Analysis
    what: Multiple r of the Ricker fit on adults, 1947-78
    basis: model
    exhibit: figure1
  ricker.adults.r_against_r_squared:
    printed: "0.723"
    source: Data Analysis
    what: Multiple r on adults, as the square root of the printed R²
    basis: arithmetic
    exhibit: figure1
  ricker.adults.r_squared:
    printed: "0.529"
    source: Data Analysis
    what: R² of the Ricker fit on adults, 1947-78
    basis: model
    exhibit: figure1
  ricker.adults.intercept:
    printed: "-1.481"
    source: Data Analysis
    what: Intercept a0 of the Ricker fit on adults, 1947-78
    basis: model
    estimate: true
    exhibit: figure1
  ricker.adults.stock:
    printed: "-0.2839"
    source: Data Analysis
    what: Stock coefficient aS of the Ricker fit on adults, 1947-78
    basis: model
    estimate: true
    exhibit: figure1
  ricker.adults.covariate:
    printed: "11.99"
    source: Data Analysis
    what: Warming coefficient aT of the Ricker fit on adults, 1947-78
    basis: model
    estimate: true
    exhibit: figure1
  ricker.adults.n:
    printed: "31"
    source: Data Analysis
    what: Years of the Ricker fit on adults, 1947-78
    basis: arithmetic
    exhibit: figure1
    note: *walleye_count
  table6.step1.r_squared:
    printed: "0.403"
    source: Table 6
    what: R² after step 1
    basis: model
    needs: &walleye_period the list of years that went into the stepwise regression
  table6.step1.increase:
    printed: "0.403"
    source: Table 6
    what: Increase in R² at step 1
    basis: model
    repeat_of: table6.step1.r_squared
    needs: *walleye_period
  table6.step1.f_value:
    printed: "13.5"
    source: Table 6
    what: F at step 1, from the printed R² and n
    basis: arithmetic
  table6.step2.r_squared:
    printed: "0.660"
    source: Table 6
    what: R² after step 2
    basis: model
    needs: *walleye_period
  table6.step2.increase:
    printed: "0.257"
    source: Table 6
    what: Increase at step 2, as the difference of two printed R²
    basis: arithmetic
  table6.step2.f_value:
    printed: "14.4"
    source: Table 6
    what: F at step 2, from the printed R² and n
    basis: arithmetic
  table6.step3.r_squared:
    printed: "0.697"
    source: Table 6
    what: R² after step 3
    rule: unverifiable
    basis: model
    note: &walleye_lost_rows Table 5 lost rows and the years of its perch column. Ours is from the rows left.
    needs: &walleye_table5 a clean copy of Table 5
  table6.step3.increase:
    printed: "0.037"
    source: Table 6
    what: Increase at step 3, as the difference of two printed R²
    basis: arithmetic
  table6.step3.f_value:
    printed: "2.2"
    source: Table 6
    what: F at step 3, from the printed R² and n
    basis: arithmetic
  table6.step4.r_squared:
    printed: "0.720"
    source: Table 6
    what: R² after step 4
    rule: unverifiable
    basis: model
    note: *walleye_lost_rows
    needs: *walleye_table5
  table6.step4.increase:
    printed: "0.023"
    source: Table 6
    what: Increase at step 4, as the difference of two printed R²
    basis: arithmetic
  table6.step4.f_value:
    printed: "1.4"
    source: Table 6
    what: F at step 4, from the printed R² and n
    basis: arithmetic
  table6.step5.r_squared:
    printed: "0.762"
    source: Table 6
    what: R² after step 5
    rule: unverifiable
    basis: model
    note: *walleye_lost_rows
    needs: *walleye_table5
  table6.step5.increase:
    printed: "0.042"
    source: Table 6
    what: Increase at step 5, as the difference of two printed R²
    basis: arithmetic
  table6.step5.f_value:
    printed: "2.8"
    source: Table 6
    what: F at step 5, from the printed R² and n
    basis: arithmetic
  table6.step6.r_squared:
    printed: "0.772"
    source: Table 6
    what: R² after step 6
    rule: unverifiable
    basis: model
    note: *walleye_lost_rows
    needs: *walleye_table5
  table6.step6.increase:
    printed: "0.010"
    source: Table 6
    what: Increase at step 6, as the difference of two printed R²
    basis: arithmetic
  table6.step6.f_value:
    printed: "0.6"
    source: Table 6
    what: F at step 6, from the printed R² and n
    basis: arithmetic
  table6.step7.r_squared:
    printed: "0.779"
    source: Table 6
    what: R² after step 7
    rule: unverifiable
    basis: model
    note: *walleye_lost_rows
    needs: *walleye_table5
  table6.step7.increase:
    printed: "0.007"
    source: Table 6
    what: Increase at step 7, as the difference of two printed R²
    basis: arithmetic
  table6.step7.f_value:
    printed: "0.4"
    source: Table 6
    what: F at step 7, from the printed R² and n
    basis: arithmetic
  table6.n:
    printed: "22"
    source: Table 6
    what: Years in the stepwise regression, counted from the period in the text
    basis: arithmetic
  perch.r:
    printed: "-0.632"
    source: Data Analysis
    what: Correlation of adult walleye with perch harvest
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: table5
    note: The years of the perch column are lost, and perhaps one of its values.
    needs: *walleye_table5
  perch.n:
    printed: "22"
    source: Data Analysis
    what: Years in that correlation
    rule: unverifiable
    basis: arithmetic
    exhibit: table5
    note: Ours is the number of perch values that survive in the scan.
    needs: *walleye_table5
  text.stock_helps:
    printed: "much higher"
    source: Data Analysis
    what: On each scale of the printed Table 2, the worst score with stock over the best without
    rule: statement
    basis: arithmetic
    exhibit: table2
  text.half_unexplained:
    printed: "over half, in most cases"
    source: Data Analysis
    what: Share of the printed cells of Table 2 that are under a half
    rule: statement
    basis: arithmetic
    exhibit: table2
    needs: the authors' word on which cases they counted
  text.stock_helps_later:
    printed: "still seem superior"
    source: Data Analysis
    what: On each scale of the printed Table 3, the mean score with stock less the mean without
    rule: statement
    basis: arithmetic
    exhibit: table3
  text.ricker_predicts_better:
    printed: "more than any other relationship"
    source: Data Analysis
    what: On each scale of the printed Table 3, the worse Ricker score less the best of the others
    rule: statement
    basis: arithmetic
    exhibit: table3
  text.ricker_owes_1978:
    printed: "primarily because of 1978"
    source: Data Analysis
    what: Share of eq. 1's mean lead over eq. 2 in Table 3 that is lost without 1978
    rule: statement
    basis: statement
    exhibit: table3
  text.lowest_stock:
    printed: "lowest in 1964"
    source: Data Analysis
    what: Both stock indices reach their minimum in the year of the split
    rule: statement
    basis: arithmetic
    exhibit: table1
  text.decline_above_five:
    printed: "decline above 5 million"
    source: Discussion
    what: The peak of the fitted Ricker curve lies below 5 million adults
    rule: statement
    basis: statement
    exhibit: figure1

  # Harvest
  table7.schedule1.target100.mean_catch:
    printed: "3.40"
    source: Table 7
    what: Mean harvest, schedule 1, desired harvest 100
    rule: sampling
    basis: model
    needs: &walleye_program the parameter file of their solver and the listing of their simulation
  table7.schedule1.target100.sd_catch:
    printed: "2.55"
    source: Table 7
    what: SD of harvest, schedule 1, desired harvest 100
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target100.mean_stock:
    printed: "4.66"
    source: Table 7
    what: Mean adults, schedule 1, desired harvest 100
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target100.sd_stock:
    printed: "2.58"
    source: Table 7
    what: SD of adults, schedule 1, desired harvest 100
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule2.target100.mean_catch:
    printed: "3.94"
    source: Table 7
    what: Mean harvest, schedule 2, desired harvest 100
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule2.target100.sd_catch:
    printed: "2.83"
    source: Table 7
    what: SD of harvest, schedule 2, desired harvest 100
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule2.target100.mean_stock:
    printed: "3.98"
    source: Table 7
    what: Mean adults, schedule 2, desired harvest 100
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule2.target100.sd_stock:
    printed: "1.27"
    source: Table 7
    what: SD of adults, schedule 2, desired harvest 100
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target50.mean_catch:
    printed: "3.40"
    source: Table 7
    what: Mean harvest, schedule 1, desired harvest 50
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.mean_catch
    note: &walleye_same_row The printed row is that for 100 again, so it is judged as that one is.
    needs: *walleye_program
  table7.schedule1.target50.sd_catch:
    printed: "2.55"
    source: Table 7
    what: SD of harvest, schedule 1, desired harvest 50
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.sd_catch
    note: *walleye_same_row
    needs: *walleye_program
  table7.schedule1.target50.mean_stock:
    printed: "4.66"
    source: Table 7
    what: Mean adults, schedule 1, desired harvest 50
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.mean_stock
    note: *walleye_same_row
    needs: *walleye_program
  table7.schedule1.target50.sd_stock:
    printed: "2.58"
    source: Table 7
    what: SD of adults, schedule 1, desired harvest 50
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.sd_stock
    note: *walleye_same_row
    needs: *walleye_program
  table7.schedule1.target10.mean_catch:
    printed: "3.33"
    source: Table 7
    what: Mean harvest, schedule 1, desired harvest 10
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target10.sd_catch:
    printed: "1.98"
    source: Table 7
    what: SD of harvest, schedule 1, desired harvest 10
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target10.mean_stock:
    printed: "4.91"
    source: Table 7
    what: Mean adults, schedule 1, desired harvest 10
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target10.sd_stock:
    printed: "2.54"
    source: Table 7
    what: SD of adults, schedule 1, desired harvest 10
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target5.mean_catch:
    printed: "3.21"
    source: Table 7
    what: Mean harvest, schedule 1, desired harvest 5
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target5.sd_catch:
    printed: "1.55"
    source: Table 7
    what: SD of harvest, schedule 1, desired harvest 5
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target5.mean_stock:
    printed: "5.16"
    source: Table 7
    what: Mean adults, schedule 1, desired harvest 5
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target5.sd_stock:
    printed: "2.64"
    source: Table 7
    what: SD of adults, schedule 1, desired harvest 5
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target3.mean_catch:
    printed: "2.98"
    source: Table 7
    what: Mean harvest, schedule 1, desired harvest 3
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target3.sd_catch:
    printed: "1.27"
    source: Table 7
    what: SD of harvest, schedule 1, desired harvest 3
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target3.mean_stock:
    printed: "5.50"
    source: Table 7
    what: Mean adults, schedule 1, desired harvest 3
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target3.sd_stock:
    printed: "2.71"
    source: Table 7
    what: SD of adults, schedule 1, desired harvest 3
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target1.mean_catch:
    printed: "1.75"
    source: Table 7
    what: Mean harvest, schedule 1, desired harvest 1
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target1.sd_catch:
    printed: "0.85"
    source: Table 7
    what: SD of harvest, schedule 1, desired harvest 1
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target1.mean_stock:
    printed: "7.50"
    source: Table 7
    what: Mean adults, schedule 1, desired harvest 1
    rule: sampling
    basis: model
    needs: *walleye_program
  table7.schedule1.target1.sd_stock:
    printed: "2.75"
    source: Table 7
    what: SD of adults, schedule 1, desired harvest 1
    rule: sampling
    basis: model
    needs: *walleye_program
  table8.msy.schedule1.mean_catch:
    printed: "3.24"
    source: Table 8
    what: Mean harvest, schedule 1, constant effort
    rule: sampling
    basis: model
    needs: &walleye_start the starting stock and the springs of their 100-year runs
  table8.msy.schedule1.sd_catch:
    printed: "2.43"
    source: Table 8
    what: SD of harvest, schedule 1, constant effort
    rule: sampling
    basis: model
    needs: *walleye_start
  table8.msy.schedule1.mean_stock:
    printed: "3.79"
    source: Table 8
    what: Mean adults, schedule 1, constant effort
    rule: sampling
    basis: model
    needs: *walleye_start
  table8.msy.schedule1.sd_stock:
    printed: "2.84"
    source: Table 8
    what: SD of adults, schedule 1, constant effort
    rule: sampling
    basis: model
    needs: *walleye_start
  table8.msy.schedule2.mean_catch:
    printed: "3.76"
    source: Table 8
    what: Mean harvest, schedule 2, constant effort
    rule: sampling
    basis: model
    needs: *walleye_start
  table8.msy.schedule2.sd_catch:
    printed: "1.51"
    source: Table 8
    what: SD of harvest, schedule 2, constant effort
    rule: sampling
    basis: model
    needs: *walleye_start
  table8.msy.schedule2.mean_stock:
    printed: "3.24"
    source: Table 8
    what: Mean adults, schedule 2, constant effort
    rule: sampling
    basis: model
    needs: *walleye_start
  table8.msy.schedule2.sd_stock:
    printed: "1.82"
    source: Table 8
    what: SD of adults, schedule 2, constant effort
    rule: sampling
    basis: model
    needs: *walleye_start
  table8.sdp.schedule1.mean_catch:
    printed: "3.40"
    source: Table 8
    what: Mean harvest, schedule 1, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.mean_catch
    needs: *walleye_program
  table8.sdp.schedule1.sd_catch:
    printed: "2.55"
    source: Table 8
    what: SD of harvest, schedule 1, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.sd_catch
    needs: *walleye_program
  table8.sdp.schedule1.mean_stock:
    printed: "4.66"
    source: Table 8
    what: Mean adults, schedule 1, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.mean_stock
    needs: *walleye_program
  table8.sdp.schedule1.sd_stock:
    printed: "2.58"
    source: Table 8
    what: SD of adults, schedule 1, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule1.target100.sd_stock
    needs: *walleye_program
  table8.sdp.schedule2.mean_catch:
    printed: "3.94"
    source: Table 8
    what: Mean harvest, schedule 2, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule2.target100.mean_catch
    needs: *walleye_program
  table8.sdp.schedule2.sd_catch:
    printed: "2.83"
    source: Table 8
    what: SD of harvest, schedule 2, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule2.target100.sd_catch
    needs: *walleye_program
  table8.sdp.schedule2.mean_stock:
    printed: "3.98"
    source: Table 8
    what: Mean adults, schedule 2, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule2.target100.mean_stock
    needs: *walleye_program
  table8.sdp.schedule2.sd_stock:
    printed: "1.27"
    source: Table 8
    what: SD of adults, schedule 2, optimal policy
    rule: sampling
    basis: model
    repeat_of: table7.schedule2.target100.sd_stock
    needs: *walleye_program
  table9.schedule1.1976:
    printed: "1.7"
    source: Table 9
    what: Quota for 1976, schedule 1, millions
    basis: model
    note: &walleye_rebuilt The numbers at age were not printed. Ours are rebuilt from Table 1.
    needs: &walleye_ages their numbers at age for 1976-79 and the parameter file of their solver
  table9.schedule1.1977:
    printed: "5.6"
    source: Table 9
    what: Quota for 1977, schedule 1, millions
    basis: model
    note: *walleye_rebuilt
    needs: *walleye_ages
  table9.schedule1.1978:
    printed: "5.4"
    source: Table 9
    what: Quota for 1978, schedule 1, millions
    basis: model
    note: *walleye_rebuilt
    needs: *walleye_ages
  table9.schedule1.1979:
    printed: "6.7"
    source: Table 9
    what: Quota for 1979, schedule 1, millions
    basis: model
    note: *walleye_rebuilt
    needs: *walleye_ages
  table9.schedule2.1976:
    printed: "1.7"
    source: Table 9
    what: Quota for 1976, schedule 2, millions
    basis: model
    note: *walleye_rebuilt
    needs: *walleye_ages
  table9.schedule2.1977:
    printed: "5.9"
    source: Table 9
    what: Quota for 1977, schedule 2, millions
    basis: model
    note: *walleye_rebuilt
    needs: *walleye_ages
  table9.schedule2.1978:
    printed: "11.2"
    source: Table 9
    what: Quota for 1978, schedule 2, millions
    basis: model
    note: *walleye_rebuilt
    needs: *walleye_ages
  table9.schedule2.1979:
    printed: "16.5"
    source: Table 9
    what: Quota for 1979, schedule 2, millions
    basis: model
    note: *walleye_rebuilt
    needs: *walleye_ages
  harvest.states:
    printed: "1296"
    source: Model Development
    what: States in the grid
    basis: arithmetic
    exhibit: figure3
  harvest.warming_mean:
    printed: "0.215"
    source: Eq. 9
    what: Mean of the warming rates in Table 1
    basis: arithmetic
    estimate: true
    exhibit: table1
    needs: &walleye_springs the list of springs behind eq. 9
  harvest.warming_variance:
    printed: "0.0048"
    source: Eq. 9
    what: Variance of the warming rates in Table 1
    basis: arithmetic
    estimate: true
    exhibit: table1
    needs: *walleye_springs
  harvest.productivity:
    printed: "0.2828"
    source: Appendix A
    what: The fitted exp(a0), carried back a year from age 2 to age 1
    basis: arithmetic
    exhibit: figure1
    needs: &walleye_yearlings their rule for turning two-year-olds into yearlings
  harvest.median_adults:
    printed: "2.1"
    source: Results of Analysis
    what: Median adults in Table 1, millions
    basis: arithmetic
    exhibit: table1
  harvest.median_juveniles:
    printed: "5.5"
    source: Results of Analysis
    what: Median fish aged 1 and 2, from Table 1's recruits, millions
    basis: arithmetic
    exhibit: table1
    needs: *walleye_yearlings
  harvest.grid_covers:
    printed: "over 95%"
    source: Analysis Protocol
    what: Percent of Table 1's year classes under 10 million at age 1
    rule: statement
    basis: arithmetic
    exhibit: table1
    needs: *walleye_yearlings
  figure12.schedule1:
    printed: "2.4"
    source: Figure 12
    what: Best constant effort in a 100-year run, schedule 1
    rule: sampling
    basis: model
    needs: *walleye_start
  figure12.schedule2:
    printed: "1.0"
    source: Figure 12
    what: Best constant effort in a 100-year run, schedule 2
    rule: sampling
    basis: model
    needs: *walleye_start
  harvest.sd_halved:
    printed: "halved"
    source: Results of Analysis
    what: SD of harvest with a desired harvest of 3, over that at maximum yield
    rule: statement
    basis: statement
    exhibit: table7
    note: Their own run, in Table 7, bears it out.
    needs: *walleye_program
  harvest.yield_drop:
    printed: "15"
    source: Results of Analysis
    what: The drop in mean harvest from maximum yield to a desired harvest of 3, percent
    rule: sampling
    basis: model
    exhibit: table7
    needs: *walleye_program
  harvest.yield_drop_in_table:
    printed: "15"
    source: Results of Analysis
    what: The same drop in mean harvest, from the printed cells of Table 7
    basis: arithmetic
    exhibit: table7
  harvest.adults_rise:
    printed: "30"
    source: Results of Analysis
    what: The rise in mean adults from maximum yield to a desired harvest of 3, percent
    rule: sampling
    basis: model
    exhibit: table7
    needs: *walleye_program
  harvest.adults_rise_in_table:
    printed: "30"
    source: Results of Analysis
    what: The same rise in mean adults, from the printed cells of Table 7
    basis: arithmetic
    exhibit: table7
  harvest.closed:
    printed: "10"
    source: Results of Analysis
    what: Years with no harvest, schedule 2, percent
    rule: sampling
    basis: model
    exhibit: table8
    note: The text gives it as an upper figure.
    needs: *walleye_program
  harvest.survey_gain:
    printed: "5"
    source: Discussion
    what: Gain of the optimal policy over constant effort, mean of both schedules, percent
    rule: sampling
    basis: model
    exhibit: table8
    needs: *walleye_program
  harvest.more_adults:
    printed: "more than 20%"
    source: Discussion
    what: >-
      Gain in mean adults of the optimal policy over constant effort, percent, under each schedule
    rule: statement
    basis: statement
    exhibit: table8
    note: Their own runs, in Table 8, bear it out.
    needs: *walleye_program
  harvest.steadier_adults:
    printed: "variance is also reduced"
    source: Discussion
    what: SD of adults under the optimal policy over that under constant effort, for each schedule
    rule: statement
    basis: statement
    exhibit: table8
    note: Their own runs, in Table 8, bear it out.
    needs: *walleye_program
  harvest.sustainable:
    printed: "about 3 million"
    source: Discussion
    what: Mean harvest at maximum yield is about 3 million or more, under each schedule
    rule: statement
    basis: statement
    exhibit: table7
    needs: *walleye_program
  harvest.lower_effort:
    printed: "lower with schedule 2"
    source: Figures 3 and 4
    what: Mean effort over the grid, schedule 2 less schedule 1
    rule: statement
    basis: statement
    exhibit: figure3
    needs: &walleye_solver the parameter file of their solver and a clean copy of its listing
  harvest.lower_quota:
    printed: "lower with schedule 2"
    source: Figures 5 and 6
    what: Mean quota of the states of low density, schedule 2 less schedule 1
    rule: statement
    basis: statement
    exhibit: figure5
    needs: a legible copy of Figures 5 and 6
  harvest.less_high_effort:
    printed: "falls with the target"
    source: Figures 7-10
    what: >-
      States with a high effort become fewer, and never more, as the desired harvest falls from 10
      to 1
    rule: statement
    basis: statement
    exhibit: figure7
    needs: *walleye_solver
  harvest.unstable_undiscounted:
    printed: "not always stable"
    source: Model Development
    what: >-
      With no discounting, the largest share of states whose effort changes at the last stage, among
      Table 7's policies
    rule: statement
    basis: statement
    exhibit: table7
    needs: *walleye_solver
  harvest.discount_steadies:
    printed: "better convergence"
    source: Analysis Protocol
    what: >-
      Mean share of states whose effort changes at the last stage, with discounting less without
    rule: statement
    basis: statement
    exhibit: table7
    needs: *walleye_solver
  harvest.schedule2_highest:
    printed: "schedule 2"
    source: Results of Analysis
    what: >-
      Of Table 7's policies, maximum yield with schedule 2 has the highest mean and SD of harvest
      and the fewest adults
    rule: statement
    basis: statement
    exhibit: table7
    needs: *walleye_program
  harvest.practice_low:
    printed: "clearly suboptimal"
    source: Discussion
    what: Harvest at an effort of 0.2 over that at their best constant effort, under each schedule
    rule: statement
    basis: statement
    exhibit: figure12
  harvest.quotas_higher:
    printed: "considerably greater"
    source: Table 9
    what: The smallest ratio of a printed optimal quota to the recommended one
    rule: statement
    basis: arithmetic
    exhibit: table9
