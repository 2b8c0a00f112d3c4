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

  # Gatto, Rinaldi & Walters: fleet dynamics
  fleet.figure3.unique:
    printed: "one productive equilibrium"
    source: Fleet, section 3
    what: The isoclines cross once, in every random fishery
    rule: statement
  fleet.figure4.saddle:
    printed: "the origin is a saddle"
    source: Fleet, section 3
    what: The eigenvalues at the origin are s and exp(a), in every random fishery
    rule: statement
    note: The second eigenvector is (icT, exp(a) - s); in our copy it has lost its fraction bar.
  fleet.jacobian:
    printed: "matrix F"
    source: Fleet, section 3
    what: The printed Jacobian equals finite differences of the model, in every random fishery
    rule: statement
    exhibit: fleet.figure3
  fleet.stable:
    printed: "stable if cBT < 1"
    source: Fleet, Appendix 1
    what: The productive equilibrium is stable in every random fishery with cBT below 1
    rule: statement
    exhibit: fleet.figure5
  fleet.figure5.shapes:
    printed: "A monotone, B oscillating"
    source: Fleet, Figure 5
    what: The fleet overshoots with cT = 3.5e-3 and not with 1.5e-3
    rule: unverifiable
    note: s, i, a and the stock were not printed, and the result depends on them.
  fleet.figure8.stock:
    printed: "property a"
    source: Fleet, section 4
    what: The stock falls with cT and rises with (1 - s)/i if a < 1, and is dome-shaped in both if a > 1
    rule: statement
  fleet.figure8.boats:
    printed: "property b"
    source: Fleet, section 4
    what: The fleet falls with (1 - s)/i and is dome-shaped in cT
    rule: statement
  fleet.figure8.catch:
    printed: "dome-shaped catch"
    source: Fleet, section 4
    what: The catch is dome-shaped in (1 - s)/i and in cT
    rule: statement
  fleet.figure9.rises:
    printed: "property c"
    source: Fleet, section 4
    what: Catch per boat rises with (1 - s)/i
    rule: statement
  fleet.figure10.dome:
    printed: "property d"
    source: Fleet, section 4
    what: Catch per boat is dome-shaped in cT
    rule: statement
  fleet.figure10.disinvestment:
    printed: "initial disinvestment"
    source: Fleet, section 4
    what: On the way to the twin equilibrium with a shorter season, the fleet first shrinks by over a tenth
    rule: statement
    note: On our assumed fishery.
  fleet.figure11.attracts:
    printed: "a region of attraction"
    source: Fleet, Appendix 2
    what: Paths from inside and outside end in the region and never leave it, in every random fishery
    rule: statement
  fleet.lag_smoother:
    printed: "smoother with lagged investment"
    source: Fleet, section 2
    what: At the same equilibrium, lagged investment lessens the fleet's changes from year to year
    rule: statement
    note: On our assumed fishery.
    exhibit: fleet.figure5
  fleet.figure12.fits:
    printed: "one-year forecasts reasonably good"
    source: Fleet, section 5
    what: For five real fisheries, one-year forecasts are fair and simulated ones drift
    rule: unverifiable
    note: The five series were not printed.

  # Walters: the overview, and foreclosure of options
  overview.table2.promising:
    printed: "three promising options"
    source: Overview, level III
    what: Open entry with tax-insurance, territories and the trap each win under some weights
    rule: statement
    note: On Table 2's five ratings alone, which leave out the insurance itself.
  overview.harshest:
    printed: "fixed escapement is harshest"
    source: Overview, level V
    what: Maximum yield gives both the highest mean catch and the most variable, of our four strategies
    rule: statement
  foreclosure.figure1.price:
    printed: "price expands the region"
    source: Foreclosure, eq. 2
    what: A higher price enlarges the feasible region
    rule: statement
    note: The inequality before eq. 1 omits the price; eq. 1 has it.
  foreclosure.figure1.depreciation:
    printed: "depreciation contracts it"
    source: Foreclosure, eq. 2
    what: A higher depreciation rate shrinks the feasible region
    rule: statement

  # Walters & Buckingham: in-season control
  in_season.forecast_sd:
    printed: "0.469"
    source: In-season control, component 1
    what: The standard deviation (millions) for a forecast variance of 2.24e11
    note: The square root of the printed variance is 0.473.
    exhibit: in_season.figure2
  in_season.figure2.variance:
    printed: "0.302"
    source: In-season control, component 1
    what: Variance (millions squared) of sockeye forecasts from escapement and flow
    rule: unverifiable
    note: The flow and smolt records were not printed. Ours is from escapement alone, on other years, with runs that an even split of ages smooths.
  in_season.figure3.variance:
    printed: "0.46"
    source: In-season control, component 1
    what: Variance (millions squared) of pink forecasts
    rule: unverifiable
    note: The record was not printed. Ours is from a simulated one.
  in_season.figure4.july5:
    printed: "0.1"
    source: In-season control, component 3
    what: Share of sockeye arrived by 5 July
    rule: calibrated
    note: A target for our timing curve.
  in_season.figure4.july30:
    printed: "0.68"
    source: In-season control, component 4
    what: Share of sockeye arrived by 30 July
    rule: calibrated
    note: A target for our timing curve.
  in_season.figure6.weight:
    printed: "0.7"
    source: In-season control, component 3
    what: Weight on the preseason forecast on 5 July
    rule: calibrated
    note: The target for the variation in timing.
  in_season.example.within:
    printed: "1.5"
    source: In-season control, component 3
    what: The worked example's in-season estimate (millions)
    exhibit: in_season.figure6
  in_season.example.overall:
    printed: "1.71"
    source: In-season control, component 3
    what: The worked example's overall estimate (millions), from its printed weight
    exhibit: in_season.figure6
  in_season.figure5.unreliable:
    printed: "unreliable until half is past"
    source: In-season control, component 2
    what: The in-season estimate has a coefficient of variation above 0.15 until half the run has passed
    rule: statement
    note: On our timing curves.
  in_season.figure11.low_pink:
    printed: "low pink runs over-exploited"
    source: In-season control, results
    what: In the smallest fifth of pink runs, the rate exceeds its target in nine years of ten
    rule: statement
    note: On our assumed fleet.
  in_season.figure11.large_runs:
    printed: "better control of large runs"
    source: In-season control, results
    what: For both species and every fleet, the error is smaller in the largest third of runs than in the smallest
    rule: statement
    note: On our assumed fleet.
  in_season.figure11.licences:
    printed: "licences make little difference"
    source: In-season control, results
    what: The errors with 2,000 licences are within a quarter of those with 600
    rule: statement
    note: On our assumed fleet.
  in_season.figure11.no_catch:
    printed: "under once a decade"
    source: In-season control, component 4
    what: Under the simplified strategies, no catch of one species is wanted in under a tenth of years
    rule: statement
    note: On the sockeye and pink papers' productivities.
  in_season.figure12.scatter:
    printed: "more control failure"
    source: In-season control, results
    what: Maximum-yield curves are missed by more than the simplified ones, for both species and every fleet
    rule: statement
    note: On our assumed fleet.
  in_season.figure12.smaller_runs:
    printed: "lower average stocks"
    source: In-season control, results
    what: Maximum-yield curves give smaller mean runs than the simplified ones
    rule: statement
    note: On our assumed fleet.
  in_season.figure13.little_gain:
    printed: "little improvement"
    source: In-season control, results
    what: Perfect forecasts cut the error by under a quarter, for both species
    rule: statement
    note: On our assumed fleet.
  in_season.figure13.other_sources:
    printed: "other sources matter more"
    source: In-season control, results
    what: Removing timing, effort and catchability errors helps more than removing forecast errors
    rule: statement
    note: On our assumed fleet.
  in_season.figure14.late_fish:
    printed: "later segments over-exploited"
    source: In-season control, component 5
    what: The later half of the sockeye run meets a higher rate than the earlier half
    rule: statement
    note: On our assumed fleet.
  in_season.figure14.steadier:
    printed: "steadier than practice"
    source: In-season control, results
    what: Weekly rates vary less than those observed under the intuitive system
    rule: unverifiable
    note: The observed rates were only drawn.
  overview.dams:
    printed: "few dams seriously affect salmon"
    source: Overview, level I
    what: Under half of the dam sites cut the mean catch by a tenth or more
    rule: statement
    note: On our reconstruction.

  # Peterman: the desk-top optimiser
  desk_top.figure1.flat:
    printed: "little effect at 0-40 channels"
    source: Desk-top optimiser, results
    what: Pink escapement changes the mean pink catch under half as much at 0-40 channels as at 120 or more
    rule: statement
    note: On our reconstruction.
  desk_top.figure1.steeper:
    printed: "steeper at high escapement"
    source: Desk-top optimiser, results
    what: The minimum pink catch changes faster over the upper half of pink escapements than the lower
    rule: statement
    note: On our reconstruction.
  desk_top.figure1.best_minimums:
    printed: "both minimums highest"
    source: Desk-top optimiser, results
    what: At 2 million pink and over 100 channels, the minimum pink and Indigenous catches are in the top tenth of their ranges
    rule: statement
    note: On our reconstruction.
  desk_top.figure1.trade_off:
    printed: "an unavoidable trade-off"
    source: Desk-top optimiser, results
    what: The policy with the largest mean pink catch does not keep both minimums in the top tenth of their ranges
    rule: statement
    note: On our reconstruction.
  desk_top.figure2.differ:
    printed: "the policies differ"
    source: Desk-top optimiser, Figure 2
    what: Neither policy is better on all four indicators
    rule: statement
    note: On our reconstruction.
