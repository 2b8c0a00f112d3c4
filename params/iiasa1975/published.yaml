format: 1
name: IIASA 1975
citation: >-
  International Institute for Applied Systems Analysis. 1975. Proceedings of a workshop on salmon
  management, February 24-28. Laxenburg, Austria. Papers by Walters; Hilborn; Walters and Buckingham;
  Gatto, Rinaldi and Walters; and Peterman.
claims:

  # Walters, sockeye
  sockeye.rate_bound:
    printed: "u ≤ 0.10"
    source: Sockeye, eq. 2
    what: The bound on the harvest rate covers the rates that the paper uses
    rule: statement
    exhibit: sockeye.figure2
  sockeye.top_stock:
    printed: "1.45"
    source: Sockeye, section II
    what: Last of 30 stock levels, 0.05 units apart
    exhibit: sockeye.figure2
  sockeye.top_rate:
    printed: "0.82"
    source: Sockeye, section II
    what: Last of 30 harvest rates, 0.03 apart
    exhibit: sockeye.figure2
  sockeye.settles:
    printed: "10 to 20 steps"
    source: Sockeye, section II
    what: Most strategy curves stop changing within 20 backward steps
    rule: statement
    exhibit: sockeye.figure4
  sockeye.alpha_fell:
    printed: "mean α has fallen"
    source: Sockeye, section III
    what: Observed α is lower in the later half of the record
    rule: statement
    note: On the 1940-67 stand-in.
    exhibit: sockeye.figure3
  sockeye.figure4.escapement:
    printed: "0.8 to 1.0 million"
    source: Sockeye, Figure 4
    what: Escapement for maximum catch, under all three distributions, to the nearest 0.1
    rule: statement
  sockeye.figure4.insensitive:
    printed: "objective matters more"
    source: Sockeye, conclusions 2 and 3
    what: The curves differ less between distributions than between objectives
    rule: statement
  sockeye.figure4.sensitive_range:
    printed: "0.4 to 1.0 million"
    source: Sockeye, Figure 4
    what: The stock at which the curves for a target of 0.6 differ most
    rule: statement
  sockeye.figure4.dome:
    printed: "dome shaped"
    source: Sockeye, Figure 4
    what: With a target, the smallest stocks are not fished and the largest are fished below the peak rate
    rule: statement
  sockeye.figure5.similar:
    printed: "quite similar"
    source: Sockeye, Figure 5
    what: Mean catches under the natural and the normal α are within 10%
    rule: statement
  sockeye.figure6.variance:
    printed: "variance rises"
    source: Sockeye, Figure 6
    what: Stock variance rises with each step towards maximum catch
    rule: statement
  sockeye.figure6.mean:
    printed: "mean falls"
    source: Sockeye, Figure 6
    what: Mean stock falls with each step towards maximum catch
    rule: statement
  sockeye.figure7.practice:
    printed: "near fixed escapement"
    source: Sockeye, Figure 7
    what: Recent practice followed the best fixed escapement
    rule: unverifiable
    note: The harvest rates of the 1970s were only drawn.
  sockeye.figure8.steady_catch:
    printed: "0.4"
    source: Sockeye, section IV
    what: Largest catch with almost no variance, millions
    rule: unverifiable
    note: The natural distribution was only drawn. Ours is the largest target met in 99% of generations.
  sockeye.figure8.same_variance_gain:
    printed: "25"
    source: Sockeye, Figure 8
    what: Gain in catch at the variance of the past decade, percent
    rule: unverifiable
    note: The natural distribution and the catch record were only drawn. Ours uses stand-ins for both.
  sockeye.figure8.same_variance_fish:
    printed: "0.2"
    source: Sockeye, Figure 8
    what: The same gain, millions
    rule: unverifiable
    note: The natural distribution and the catch record were only drawn. Ours uses stand-ins for both.
  sockeye.figure8.largest_gain:
    printed: "39"
    source: Sockeye, Figure 8
    what: Gain in catch under maximum yield, percent
    rule: unverifiable
    note: The natural distribution and the catch record were only drawn. Ours uses stand-ins for both.
  sockeye.figure8.largest_fish:
    printed: "0.3"
    source: Sockeye, Figure 8
    what: The same gain, millions
    rule: unverifiable
    note: The natural distribution and the catch record were only drawn. Ours uses stand-ins for both.
  sockeye.figure8.variance_rise:
    printed: "50"
    source: Sockeye, Figure 8
    what: Rise in variance under maximum yield, percent
    rule: unverifiable
    note: The natural distribution and the catch record were only drawn. Ours uses stand-ins for both.
  sockeye.figure8.recent_catch:
    printed: "0.9"
    source: Sockeye, section IV
    what: Mean catch in 1970-74, millions
    rule: unverifiable
    note: Those catches were not printed, and our data end earlier.
  sockeye.figure9.mean:
    printed: "0.94"
    source: Sockeye, section IV
    what: Mean catch of the simplified strategy over 5,000 generations, millions
    rule: sampling
    note: With α from Normal(1.3, 0.5), the only distribution printed.
  sockeye.figure9.near_frontier:
    printed: "nearly on the frontier"
    source: Sockeye, section IV
    what: The simplified strategy is within 5% of the best mean catch at its variance
    rule: statement
  sockeye.figure9.variance_cut:
    printed: "20"
    source: Sockeye, section IV
    what: Cut in variance from the 1955-74 record, percent
    rule: unverifiable
    note: The natural distribution and the catch record were only drawn. Ours uses stand-ins for both.

  # Walters, pink
  pink.mean:
    printed: "0.9"
    source: Pink, recommendations
    what: Mean catch of the simplified strategy, millions
    rule: sampling
    exhibit: pink.figure7
  pink.loss:
    printed: "3"
    source: Pink, recommendations
    what: Its loss of catch against fixed escapement, percent
    rule: sampling
    exhibit: pink.figure6
  pink.variability:
    printed: "0.5"
    source: Pink, recommendations
    what: Its standard deviation of catch over that of fixed escapement
    rule: sampling
    note: Printed in words, as about one half.
    exhibit: pink.figure6
  pink.closed:
    printed: "4"
    source: Pink, recommendations
    what: Its share of generations with no catch, percent
    rule: sampling
    exhibit: pink.figure7
  pink.closed_escapement:
    printed: "more than 10%"
    source: Pink, recommendations
    what: Share of generations with no catch under fixed escapement
    rule: statement
    exhibit: pink.figure4
  pink.figure2.poor_years:
    printed: "0.05"
    source: Pink, Figure 2
    what: Chance of α below 0 in the natural distribution
    rule: calibrated
    note: We set our stand-in's spread to give this.
  pink.figure4.bimodal:
    printed: "2"
    source: Pink, Figure 4
    what: Peaks in the distribution of stock under the 0.9 target
    rule: unverifiable
    note: It depends on the natural distribution, which was only drawn.
  pink.figure6.never_steady:
    printed: "variability remains"
    source: Pink, Figure 6
    what: No target of 0.5 million or more is met in 99% of generations
    rule: statement

  # Hilborn, policy failure
  failure.best_rate:
    printed: "0.594"
    source: Policy failure, policy 4
    what: Best constant harvest rate for the two stocks with fixed α
    exhibit: failure.figure1
  failure.figure1.falls:
    printed: "falls with both"
    source: Policy failure, Figure 1
    what: The natural stock falls as the enhanced one grows larger or more productive
    rule: statement
  failure.table2.long_run.A:
    printed: "2.50"
    source: Policy failure, Table 2
    what: Mean catch of policy A, long run
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.long_run.B:
    printed: "2.15"
    source: Policy failure, Table 2
    what: Mean catch of policy B, long run
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.long_run.C:
    printed: "1.82"
    source: Policy failure, Table 2
    what: Mean catch of policy C, long run
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.long_run.D:
    printed: "2.36"
    source: Policy failure, Table 2
    what: Mean catch of policy D, long run
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.long_run.E:
    printed: "1.01"
    source: Policy failure, Table 2
    what: Mean catch of policy E, long run
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.enhancement.A:
    printed: "1.03"
    source: Policy failure, Table 2
    what: Mean catch of policy A, after enhancement fails
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.enhancement.B:
    printed: "0.87"
    source: Policy failure, Table 2
    what: Mean catch of policy B, after enhancement fails
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.enhancement.C:
    printed: "0.99"
    source: Policy failure, Table 2
    what: Mean catch of policy C, after enhancement fails
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.enhancement.D:
    printed: "0.92"
    source: Policy failure, Table 2
    what: Mean catch of policy D, after enhancement fails
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.enhancement.E:
    printed: "1.03"
    source: Policy failure, Table 2
    what: Mean catch of policy E, after enhancement fails
    rule: unverifiable
    note: The variance of α was not printed.
  failure.table2.weather.A:
    printed: "1.77"
    source: Policy failure, Table 2
    what: Mean catch of policy A, after bad weather
    rule: unverifiable
    note: The variance of α, and what a very bad year is, were not printed.
  failure.table2.weather.B:
    printed: "1.56"
    source: Policy failure, Table 2
    what: Mean catch of policy B, after bad weather
    rule: unverifiable
    note: The variance of α, and what a very bad year is, were not printed.
  failure.table2.weather.C:
    printed: "1.56"
    source: Policy failure, Table 2
    what: Mean catch of policy C, after bad weather
    rule: unverifiable
    note: The variance of α, and what a very bad year is, were not printed.
  failure.table2.weather.D:
    printed: "1.62"
    source: Policy failure, Table 2
    what: Mean catch of policy D, after bad weather
    rule: unverifiable
    note: The variance of α, and what a very bad year is, were not printed.
  failure.table2.weather.E:
    printed: "0.71"
    source: Policy failure, Table 2
    what: Mean catch of policy E, after bad weather
    rule: unverifiable
    note: The variance of α, and what a very bad year is, were not printed.
  failure.table3.long_run.A:
    printed: "1.0"
    source: Policy failure, Table 3
    what: Scaled catch of policy A, long run
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.B:
    printed: "0.86"
    source: Policy failure, Table 3
    what: Scaled catch of policy B, long run
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.C:
    printed: "0.73"
    source: Policy failure, Table 3
    what: Scaled catch of policy C, long run
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.D:
    printed: "0.94"
    source: Policy failure, Table 3
    what: Scaled catch of policy D, long run
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.E:
    printed: "0.40"
    source: Policy failure, Table 3
    what: Scaled catch of policy E, long run
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.A:
    printed: "0.41"
    source: Policy failure, Table 3
    what: Scaled catch of policy A, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.B:
    printed: "0.35"
    source: Policy failure, Table 3
    what: Scaled catch of policy B, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.C:
    printed: "0.40"
    source: Policy failure, Table 3
    what: Scaled catch of policy C, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.D:
    printed: "0.37"
    source: Policy failure, Table 3
    what: Scaled catch of policy D, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.E:
    printed: "0.41"
    source: Policy failure, Table 3
    what: Scaled catch of policy E, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.A:
    printed: "0.71"
    source: Policy failure, Table 3
    what: Scaled catch of policy A, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.B:
    printed: "0.62"
    source: Policy failure, Table 3
    what: Scaled catch of policy B, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.C:
    printed: "0.62"
    source: Policy failure, Table 3
    what: Scaled catch of policy C, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.D:
    printed: "0.65"
    source: Policy failure, Table 3
    what: Scaled catch of policy D, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.E:
    printed: "0.28"
    source: Policy failure, Table 3
    what: Scaled catch of policy E, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table4.long_run.A:
    printed: "1.0"
    source: Policy failure, Table 4
    what: Resilience of policy A, long run
    note: Arithmetic on the printed Table 2.
  failure.table4.long_run.B:
    printed: "0.86"
    source: Policy failure, Table 4
    what: Resilience of policy B, long run
    note: Arithmetic on the printed Table 2.
  failure.table4.long_run.C:
    printed: "0.73"
    source: Policy failure, Table 4
    what: Resilience of policy C, long run
    note: Arithmetic on the printed Table 2.
  failure.table4.long_run.D:
    printed: "0.94"
    source: Policy failure, Table 4
    what: Resilience of policy D, long run
    note: Arithmetic on the printed Table 2.
  failure.table4.long_run.E:
    printed: "0.40"
    source: Policy failure, Table 4
    what: Resilience of policy E, long run
    note: Arithmetic on the printed Table 2.
  failure.table4.enhancement.A:
    printed: "0.41"
    source: Policy failure, Table 4
    what: Resilience of policy A, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table4.enhancement.B:
    printed: "0.49"
    source: Policy failure, Table 4
    what: Resilience of policy B, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table4.enhancement.C:
    printed: "0.67"
    source: Policy failure, Table 4
    what: Resilience of policy C, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table4.enhancement.D:
    printed: "0.43"
    source: Policy failure, Table 4
    what: Resilience of policy D, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table4.enhancement.E:
    printed: "1.0"
    source: Policy failure, Table 4
    what: Resilience of policy E, after enhancement fails
    note: Arithmetic on the printed Table 2.
  failure.table4.weather.A:
    printed: "0.71"
    source: Policy failure, Table 4
    what: Resilience of policy A, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table4.weather.B:
    printed: "0.76"
    source: Policy failure, Table 4
    what: Resilience of policy B, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table4.weather.C:
    printed: "0.89"
    source: Policy failure, Table 4
    what: Resilience of policy C, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table4.weather.D:
    printed: "0.71"
    source: Policy failure, Table 4
    what: Resilience of policy D, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.table4.weather.E:
    printed: "0.88"
    source: Policy failure, Table 4
    what: Resilience of policy E, after bad weather
    note: Arithmetic on the printed Table 2.
  failure.yield_first:
    printed: "A highest throughout"
    source: Policy failure, discussion
    what: Maximum yield gives the most catch of the two-stock policies, with or without failure
    rule: statement
    note: On our assumed variance.
    exhibit: failure.table4
  failure.old_stock_no_help:
    printed: "B no better"
    source: Policy failure, discussion
    what: Protecting the natural stock gives no more catch after a failure than maximum yield
    rule: statement
    note: On our assumed variance.
    exhibit: failure.table4
  failure.steady_resilient:
    printed: "C very resilient"
    source: Policy failure, discussion
    what: The steady-catch policy is the most resilient of the two-stock policies to both failures
    rule: statement
    note: On our assumed variance.
    exhibit: failure.table4
  failure.fixed_inferior:
    printed: "D inferior"
    source: Policy failure, discussion
    what: The fixed rate gives less than maximum yield in the long run
    rule: statement
    note: On our assumed variance.
    exhibit: failure.table4
  failure.no_extinction:
    printed: "no stock is lost"
    source: Policy failure, discussion
    what: The natural stock stays above 1% of its unfished size under every policy
    rule: statement
    note: On our assumed variance.
    exhibit: failure.table4
  failure.ratio_comparable:
    printed: "E like A"
    source: Policy failure, discussion
    what: By the ratio measure, policies E and A are within 0.1 in resilience to bad weather
    rule: statement
    note: On our assumed variance.
    exhibit: failure.table4
