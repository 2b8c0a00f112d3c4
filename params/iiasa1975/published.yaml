format: 2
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
    what: The bound on the harvest rate covers the top rate of his grid
    rule: statement
    basis: arithmetic
    note: The bound contradicts his own grid, and the rate of 0.5 that he recommends.
    exhibit: sockeye.figure2
  sockeye.top_stock:
    printed: "1.45"
    source: Sockeye, section II
    what: Last of 30 stock levels, 0.05 units apart
    basis: arithmetic
    exhibit: sockeye.figure2
  sockeye.top_rate:
    printed: "0.82"
    source: Sockeye, section II
    what: Last of 30 harvest rates, 0.03 apart
    basis: arithmetic
    note: The printed count, step and last rate contradict each other.
    exhibit: sockeye.figure2
  sockeye.settles:
    printed: "usually within 10 to 20 steps"
    source: Sockeye, section II
    what: Most strategy curves are the same after 20 backward steps as after 60
    rule: statement
    basis: statement
    note: Ours is their share, among four objectives and three distributions.
    exhibit: sockeye.figure4
  sockeye.alpha_fell:
    printed: "mean α has fallen"
    source: Sockeye, section III
    what: Mean α of the recent broods, less that of the earlier ones, is below zero
    rule: unverifiable
    basis: statement
    needs: the spawners and recruits behind his Figure 1
    note: >-
      He cites Ricker for this, and his record is longer. Ours is from the broods of 1940-67, in which
      any change is small beside the spread of α.
    exhibit: sockeye.figure3
  sockeye.alpha_mean:
    printed: "1.3"
    source: Sockeye, Figure 5
    what: Mean of α
    rule: unverifiable
    basis: model
    estimate: true
    needs: &allen_broods the broods and the fit of Allen (1973)
    note: &allen_note He takes it from Allen, whose data we lack. Ours is from the broods of 1940-67.
    exhibit: sockeye.figure3
  sockeye.alpha_sd:
    printed: "0.5"
    source: Sockeye, Figure 5
    what: Standard deviation of α
    rule: unverifiable
    basis: model
    estimate: true
    needs: *allen_broods
    note: *allen_note
    exhibit: sockeye.figure3
  sockeye.figure4.escapement:
    printed: "around 0.8-1.0 million"
    source: Sockeye, Figure 4
    what: The escapement for maximum catch lies within these limits under all three distributions
    rule: statement
    basis: statement
    needs: &sockeye_curves the curves of his Figure 4 or the distributions of his Figure 3
    note: >-
      We hold him to the limits, though he says "around". Ours is the lowest of the three that fails,
      or else that is in doubt, and its noise is that of his grid.
  sockeye.figure4.insensitive:
    printed: "objective matters more"
    source: Sockeye, conclusions 2 and 3
    what: The curves differ much less between distributions than between objectives
    rule: statement
    basis: statement
    needs: *sockeye_curves
    note: Ours is the mean range of rates over distributions, divided by that over objectives.
  sockeye.figure4.sensitive_range:
    printed: "0.4 to 1.0 million"
    source: Sockeye, Figure 4
    what: The three curves for a target of 0.6 lie furthest apart at a stock within these limits
    rule: statement
    basis: statement
    needs: *sockeye_curves
    note: Ours is the widest gap in rate inside the limits, less the widest outside them.
  sockeye.figure4.dome:
    printed: "dome shaped"
    source: Sockeye, Figure 4
    what: With a target, the smallest stock is not fished and the largest is fished below the peak rate
    rule: statement
    basis: statement
    needs: *sockeye_curves
    note: Ours is the share of the six curves that have this shape.
  sockeye.figure5.similar:
    printed: "quite similar"
    source: Sockeye, Figure 5
    what: Each of the four strategies has about the same mean catch under the normal α as under the natural
    rule: statement
    basis: statement
    needs: &sockeye_natural the natural distribution of his Figure 3
    note: Ours is the ratio for maximum catch, unless another is in more doubt.
  sockeye.figure6.variance:
    printed: "increases progressively"
    source: Sockeye, Figure 6
    what: Stock variance rises at each of the three steps from the lowest target to maximum catch
    rule: statement
    basis: statement
    needs: &sockeye_stocks his Figure 6 and the program behind it
    note: &sockeye_step Ours is the ratio over the last step, unless another is in more doubt.
  sockeye.figure6.mean:
    printed: "mean falls"
    source: Sockeye, Figure 6
    what: Mean stock falls at each of the three steps from the lowest target to maximum catch
    rule: statement
    basis: statement
    needs: *sockeye_stocks
    note: *sockeye_step
  sockeye.figure7.practice:
    printed: "near fixed escapement"
    source: Sockeye, Figure 7
    what: Recent practice followed the best fixed escapement
    rule: unverifiable
    basis: statement
    needs: the catches and escapements of 1970-74
    note: The harvest rates of the 1970s were only drawn.
  sockeye.figure8.order:
    printed: "the lower frontier"
    source: Sockeye, Figure 8
    what: Each point of the pessimistic frontier is below the most that the natural one gives at no more variance
    rule: statement
    basis: statement
    needs: *sockeye_natural
    note: Ours is the ratio of the two at maximum catch, unless another point is in more doubt.
  sockeye.figure8.steady_catch:
    printed: "0.4"
    source: Sockeye, section IV
    what: Largest catch with no variance, millions
    rule: unverifiable
    basis: model
    needs: his Figure 8, to show how small a variance he took for none,
    note: >-
      He gives it as a rough upper limit. Ours is the largest target, in steps of 0.1, that is never
      missed by more than 15% in 20,000 generations.
  sockeye.figure8.holding:
    printed: "maintained with an extreme reduction in variance"
    source: Sockeye, section IV
    what: The (H - 0.8)² curve keeps the past decade's mean catch, with much less variance than the (H - 2)² curve
    rule: statement
    basis: statement
    needs: &sockeye_decade the catches of his past decade and the natural distribution of his Figure 3
    note: He says that the second curve has that decade's variance. Ours is the ratio of the mean catches.
  sockeye.figure8.same_variance_gain:
    printed: "25"
    source: Sockeye, Figure 8
    what: Gain of the (H - 2)² curve over the past decade's mean catch, percent
    rule: unverifiable
    basis: model
    needs: *sockeye_decade
    note: &sockeye_gain That mean was not printed. We infer it from these same gains, so agreement is weak evidence.
  sockeye.figure8.same_variance_fish:
    printed: "0.2"
    source: Sockeye, Figure 8
    what: The same gain, millions
    rule: unverifiable
    basis: model
    repeat_of: sockeye.figure8.same_variance_gain
    needs: *sockeye_decade
    note: *sockeye_gain
  sockeye.figure8.largest_gain:
    printed: "39"
    source: Sockeye, Figure 8
    what: Gain of the maximum catch over the past decade's mean catch, percent
    rule: unverifiable
    basis: model
    needs: *sockeye_decade
    note: *sockeye_gain
  sockeye.figure8.largest_fish:
    printed: "0.3"
    source: Sockeye, Figure 8
    what: The same gain, millions
    rule: unverifiable
    basis: model
    repeat_of: sockeye.figure8.largest_gain
    needs: *sockeye_decade
    note: *sockeye_gain
  sockeye.figure8.variance_rise:
    printed: "50"
    source: Sockeye, Figure 8
    what: Rise in variance from the past decade to maximum catch, percent
    rule: unverifiable
    basis: model
    needs: *sockeye_decade
    note: That decade's variance was not printed. Ours uses that of the (H - 2)² curve, which he says is the same.
  sockeye.figure8.recent_catch:
    printed: "0.9"
    source: Sockeye, section IV
    what: Mean catch in 1970-74, millions
    rule: unverifiable
    basis: arithmetic
    estimate: true
    needs: the catches of 1970-74
    note: Those catches were not printed, and our data end earlier.
  sockeye.figure9.mean:
    printed: "0.94"
    source: Sockeye, section IV
    what: Mean catch of the simplified strategy over 5,000 generations, millions
    rule: sampling
    basis: model
    needs: the name of the distribution behind his Figure 9, and its shape if it was the natural one,
    note: He names no distribution here. Our own choice is the normal one that he prints for Figure 5.
  sockeye.figure9.near_frontier:
    printed: "nearly on the frontier"
    source: Sockeye, section IV
    what: Under the natural α, the simplified strategy has the same mean catch as the frontier at its variance
    rule: statement
    basis: statement
    needs: *sockeye_natural
    note: Ours is the ratio of the two.
  sockeye.figure9.variance_cut:
    printed: "20"
    source: Sockeye, section IV
    what: Cut in variance from the 1955-74 record, percent
    rule: unverifiable
    basis: model
    needs: the catches of 1955-74
    note: The catches were only drawn. Ours uses rough estimates for 1955-67 in their place.

  # Walters, pink
  pink.mean:
    printed: "0.9"
    source: Pink, recommendations
    what: Mean catch of the simplified strategy, millions
    rule: sampling
    basis: model
    needs: &pink_rule the rule of his Figure 5 and the distribution behind his Figure 7
    exhibit: pink.figure7
  pink.loss:
    printed: "3"
    source: Pink, recommendations
    what: Its loss of catch against the fixed escapement then in use, percent
    rule: sampling
    basis: model
    needs: &pink_goal the escapement goal of 1975 and the distribution behind his Figure 7
    exhibit: pink.figure6
  pink.variability:
    printed: "about one-half"
    source: Pink, recommendations
    what: Its variability of catch over that of the fixed escapement then in use
    rule: statement
    basis: statement
    needs: the label on the axis of his Figure 6 and the escapement goal of 1975
    exhibit: pink.figure6
  pink.closed:
    printed: "4"
    source: Pink, recommendations
    what: Its share of generations with no catch, percent
    rule: sampling
    basis: model
    needs: *pink_rule
    exhibit: pink.figure7
  pink.closed_escapement:
    printed: "more than 10%"
    source: Pink, recommendations
    what: Share of generations with no catch under the fixed escapement then in use, percent
    rule: statement
    basis: statement
    needs: *pink_goal
    exhibit: pink.figure4
  pink.alpha_mean:
    printed: "0.8"
    source: Pink, Figure 4
    what: Mean of α
    rule: unverifiable
    basis: model
    estimate: true
    needs: &pink_broods the spawners and recruits behind his Figure 1
    note: &pink_drawn His data were only drawn, and a simulated record can say nothing about them.
    exhibit: pink.figure2
  pink.alpha_sd:
    printed: "0.67"
    source: Pink, Figure 4
    what: Standard deviation of α
    rule: unverifiable
    basis: model
    estimate: true
    needs: *pink_broods
    note: *pink_drawn
    exhibit: pink.figure2
  pink.figure2.poor_years:
    printed: "0.05"
    source: Pink, Figure 2
    what: Chance of α below 0 in the natural distribution
    rule: calibrated
    basis: model
    note: He prints it as one year in twenty. We set our stand-in's spread to give this.
  pink.figure4.bimodal:
    printed: "bimodal"
    source: Pink, Figure 4
    what: The distribution of stock under the 0.9 target has a second peak
    rule: unverifiable
    basis: statement
    needs: the (H - 0.9)² curve of his Figure 3
    note: >-
      He says that it hangs on the exact shape of that curve, which our stand-ins may all miss. Ours is
      its height above the dip, as a share of years in classes of 0.2 million, or 0 if there is none.
  pink.figure6.never_steady:
    printed: "almost impossible"
    source: Pink, Figure 6
    what: Even his lowest target is not met, to within 15%, in nearly all generations
    rule: statement
    basis: statement
    needs: the lowest target and the scale of his Figure 6
    note: >-
      Ours is the share of generations in which it is met. A small enough target gives an almost
      steady catch. He speaks of removing all variability, which is a stricter test than ours.

  # Hilborn, policy failure
  failure.best_rate:
    printed: "0.594"
    source: Policy failure, policy 4
    what: Best constant harvest rate for the two stocks with fixed α
    basis: model
    exhibit: failure.figure1
  failure.figure1.falls:
    printed: "falls with both"
    source: Policy failure, Figure 1
    what: The natural stock falls as the enhanced one grows larger or more productive
    rule: statement
    basis: statement
  failure.table2.long_run.A:
    printed: "2.50"
    source: Policy failure, Table 2
    what: Mean catch of policy A, long run
    rule: sampling
    basis: model
    needs: &hilborn_program Hilborn's program and its inputs
  failure.table2.long_run.B:
    printed: "2.15"
    source: Policy failure, Table 2
    what: Mean catch of policy B, long run
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.long_run.C:
    printed: "1.82"
    source: Policy failure, Table 2
    what: Mean catch of policy C, long run
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.long_run.D:
    printed: "2.36"
    source: Policy failure, Table 2
    what: Mean catch of policy D, long run
    basis: model
    note: At a constant rate the mean catch has a closed form, which is the same for any variance of α.
  failure.table2.long_run.E:
    printed: "1.01"
    source: Policy failure, Table 2
    what: Mean catch of policy E, long run
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.enhancement.A:
    printed: "1.03"
    source: Policy failure, Table 2
    what: Mean catch of policy A, after enhancement fails
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.enhancement.B:
    printed: "0.87"
    source: Policy failure, Table 2
    what: Mean catch of policy B, after enhancement fails
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.enhancement.C:
    printed: "0.99"
    source: Policy failure, Table 2
    what: Mean catch of policy C, after enhancement fails
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.enhancement.D:
    printed: "0.92"
    source: Policy failure, Table 2
    what: Mean catch of policy D, after enhancement fails
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.enhancement.E:
    printed: "1.03"
    source: Policy failure, Table 2
    what: Mean catch of policy E, after enhancement fails
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.weather.A:
    printed: "1.77"
    source: Policy failure, Table 2
    what: Mean catch of policy A, after bad weather
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.weather.B:
    printed: "1.56"
    source: Policy failure, Table 2
    what: Mean catch of policy B, after bad weather
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.weather.C:
    printed: "1.56"
    source: Policy failure, Table 2
    what: Mean catch of policy C, after bad weather
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.weather.D:
    printed: "1.62"
    source: Policy failure, Table 2
    what: Mean catch of policy D, after bad weather
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.weather.E:
    printed: "0.71"
    source: Policy failure, Table 2
    what: Mean catch of policy E, after bad weather
    rule: sampling
    basis: model
    needs: *hilborn_program
  failure.table2.nothing_to_fail:
    printed: "no enhanced stock to fail"
    source: Policy failure, Table 2 and discussion
    what: Policy E's printed catch is the same after enhancement fails as in the long run
    rule: statement
    basis: arithmetic
    note: The two cells, 1.03 and 1.01, measure one quantity, so their gap shows the noise in his table.
  failure.table3.long_run.A:
    printed: "1.0"
    source: Policy failure, Table 3
    what: Scaled catch of policy A, long run
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.B:
    printed: "0.86"
    source: Policy failure, Table 3
    what: Scaled catch of policy B, long run
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.C:
    printed: "0.73"
    source: Policy failure, Table 3
    what: Scaled catch of policy C, long run
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.D:
    printed: "0.94"
    source: Policy failure, Table 3
    what: Scaled catch of policy D, long run
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.long_run.E:
    printed: "0.40"
    source: Policy failure, Table 3
    what: Scaled catch of policy E, long run
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.A:
    printed: "0.41"
    source: Policy failure, Table 3
    what: Scaled catch of policy A, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.B:
    printed: "0.35"
    source: Policy failure, Table 3
    what: Scaled catch of policy B, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.C:
    printed: "0.40"
    source: Policy failure, Table 3
    what: Scaled catch of policy C, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.D:
    printed: "0.37"
    source: Policy failure, Table 3
    what: Scaled catch of policy D, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.enhancement.E:
    printed: "0.41"
    source: Policy failure, Table 3
    what: Scaled catch of policy E, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.A:
    printed: "0.71"
    source: Policy failure, Table 3
    what: Scaled catch of policy A, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.B:
    printed: "0.62"
    source: Policy failure, Table 3
    what: Scaled catch of policy B, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.C:
    printed: "0.62"
    source: Policy failure, Table 3
    what: Scaled catch of policy C, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.D:
    printed: "0.65"
    source: Policy failure, Table 3
    what: Scaled catch of policy D, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table3.weather.E:
    printed: "0.28"
    source: Policy failure, Table 3
    what: Scaled catch of policy E, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 2.
  failure.table4.long_run.A:
    printed: "1.0"
    source: Policy failure, Table 4
    what: Resilience of policy A, long run
    basis: arithmetic
    repeat_of: failure.table3.long_run.A
    note: Copied from the printed Table 3.
  failure.table4.long_run.B:
    printed: "0.86"
    source: Policy failure, Table 4
    what: Resilience of policy B, long run
    basis: arithmetic
    repeat_of: failure.table3.long_run.B
    note: Copied from the printed Table 3.
  failure.table4.long_run.C:
    printed: "0.73"
    source: Policy failure, Table 4
    what: Resilience of policy C, long run
    basis: arithmetic
    repeat_of: failure.table3.long_run.C
    note: Copied from the printed Table 3.
  failure.table4.long_run.D:
    printed: "0.94"
    source: Policy failure, Table 4
    what: Resilience of policy D, long run
    basis: arithmetic
    repeat_of: failure.table3.long_run.D
    note: Copied from the printed Table 3.
  failure.table4.long_run.E:
    printed: "0.40"
    source: Policy failure, Table 4
    what: Resilience of policy E, long run
    basis: arithmetic
    repeat_of: failure.table3.long_run.E
    note: Copied from the printed Table 3.
  failure.table4.enhancement.A:
    printed: "0.41"
    source: Policy failure, Table 4
    what: Resilience of policy A, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.enhancement.B:
    printed: "0.49"
    source: Policy failure, Table 4
    what: Resilience of policy B, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.enhancement.C:
    printed: "0.67"
    source: Policy failure, Table 4
    what: Resilience of policy C, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.enhancement.D:
    printed: "0.43"
    source: Policy failure, Table 4
    what: Resilience of policy D, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.enhancement.E:
    printed: "1.0"
    source: Policy failure, Table 4
    what: Resilience of policy E, after enhancement fails
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.weather.A:
    printed: "0.71"
    source: Policy failure, Table 4
    what: Resilience of policy A, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.weather.B:
    printed: "0.76"
    source: Policy failure, Table 4
    what: Resilience of policy B, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.weather.C:
    printed: "0.89"
    source: Policy failure, Table 4
    what: Resilience of policy C, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.weather.D:
    printed: "0.71"
    source: Policy failure, Table 4
    what: Resilience of policy D, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.table4.weather.E:
    printed: "0.88"
    source: Policy failure, Table 4
    what: Resilience of policy E, after bad weather
    basis: arithmetic
    note: Arithmetic on the printed Table 3.
  failure.yield_first:
    printed: "highest yield under all policy failure"
    source: Policy failure, discussion
    what: After either failure, maximum yield gives more catch than each other two-stock policy
    rule: statement
    basis: statement
    note: Ours is its smallest lead, in millions.
    needs: *hilborn_program
    exhibit: failure.table2
  failure.old_stock_no_help:
    printed: "B no better"
    source: Policy failure, discussion
    what: After either failure, maximum yield gives more catch than protecting the natural stock
    rule: statement
    basis: statement
    note: Ours is its smaller lead, in millions.
    needs: *hilborn_program
    exhibit: failure.table2
  failure.steady_resilient:
    printed: "C very resilient"
    source: Policy failure, discussion
    what: To either failure, the steady catch loses less than each other two-stock policy
    rule: statement
    basis: statement
    note: Ours is its smallest lead, in millions.
    needs: *hilborn_program
    exhibit: failure.table4
  failure.steady_costs:
    printed: "considerably lower"
    source: Policy failure, discussion
    what: In the long run, the steady catch gives much less than maximum yield
    rule: statement
    basis: statement
    needs: *hilborn_program
    exhibit: failure.table2
  failure.steady_keeps_up:
    printed: "not substantially lower"
    source: Policy failure, discussion
    what: After either failure, the steady catch does not give much less than maximum yield
    rule: statement
    basis: statement
    needs: *hilborn_program
    exhibit: failure.table2
  failure.fixed_inferior:
    printed: "D inferior"
    source: Policy failure, discussion
    what: The fixed rate gives less than maximum yield in the long run
    rule: statement
    basis: statement
    needs: *hilborn_program
    exhibit: failure.table2
  failure.no_extinction:
    printed: "no stock is lost"
    source: Policy failure analysis
    what: Under no policy is a run likely to vanish in 5,000 generations, unless its stock failed outright
    rule: statement
    basis: statement
    note: Ours is the chance of a loss, under the policy and the failure that make it largest.
    needs: *hilborn_program
    exhibit: failure.table4
  failure.ratio_comparable:
    printed: "E like A"
    source: Policy failure, discussion
    what: By the ratio measure, policies E and A have about the same resilience to bad weather
    rule: statement
    basis: statement
    needs: *hilborn_program
    exhibit: failure.table4

  # Gatto, Rinaldi & Walters: fleet dynamics
  fleet.figure3.unique:
    printed: "one productive equilibrium"
    source: Fleet, section 3
    what: The isoclines cross once, in every random fishery
    rule: statement
    basis: statement
  fleet.figure4.saddle:
    printed: "the origin is a saddle"
    source: Fleet, section 3
    what: The eigenvalues at the origin are s and exp(a), in every random fishery
    rule: statement
    basis: statement
    note: The second eigenvector is (icT, exp(a) - s); in our copy it has lost its fraction bar.
  fleet.jacobian:
    printed: "matrix F"
    source: Fleet, section 3
    what: The printed Jacobian equals finite differences of the model, in every random fishery
    rule: statement
    basis: statement
    exhibit: fleet.figure3
  fleet.stable:
    printed: "stable if cBT < 1"
    source: Fleet, Appendix 1
    what: The productive equilibrium is stable in every random fishery with cBT below 1
    rule: statement
    basis: statement
    exhibit: fleet.figure5
  fleet.figure5.shapes:
    printed: "A monotone, B oscillating"
    source: Fleet, Figure 5
    what: From a virgin stock, the fleet overshoots its equilibrium with cT = 3.5e-3 and not with 1.5e-3
    rule: statement
    basis: statement
    needs: the values of s, i, a and the unfished stock behind Figure 5
  fleet.figure8.stock:
    printed: "property a"
    source: Fleet, section 4
    what: The stock falls with cT and rises with (1 - s)/i if a < 1, and is dome-shaped in both if a > 1
    rule: statement
    basis: statement
  fleet.figure8.boats:
    printed: "property b"
    source: Fleet, section 4
    what: The fleet falls with (1 - s)/i and is dome-shaped in cT
    rule: statement
    basis: statement
  fleet.figure8.catch:
    printed: "dome-shaped catch"
    source: Fleet, section 4
    what: The catch is dome-shaped in (1 - s)/i and in cT
    rule: statement
    basis: statement
  fleet.figure9.rises:
    printed: "property c"
    source: Fleet, section 4
    what: Catch per boat rises with (1 - s)/i
    rule: statement
    basis: statement
  fleet.figure10.dome:
    printed: "property d"
    source: Fleet, section 4
    what: Catch per boat is dome-shaped in cT
    rule: statement
    basis: statement
    repeat_of: fleet.figure8.boats
    note: By eq. 13, the catch per boat is the fleet times a constant.
  fleet.figure10.disinvestment:
    printed: "remarkable initial disinvestment"
    source: Fleet, section 4
    what: On the way to the twin equilibrium with a shorter season, the fleet first becomes much smaller
    rule: statement
    basis: statement
    needs: the parameters and the two seasons behind Figure 10
  fleet.figure11.attracts:
    printed: "a region of attraction"
    source: Fleet, Appendix 2
    what: Paths from inside and outside end in the region and never leave it, in every random fishery
    rule: statement
    basis: statement
  fleet.lag_smoother:
    printed: "certainly smoother"
    source: Fleet, section 2
    what: >-
      In fishery B with random recruitment and catchability, eq. 4 as printed gives a smoother fleet
      than eq. 2
    rule: statement
    basis: statement
    note: >-
      Ours is the ratio of the two fleets' roughness, each as a share of its mean size. The paper offers
      this as a general rule, which it is not if any setting fails.
    needs: the authors' measure of smoothness and the fisheries that they had in mind
    exhibit: fleet.memory
  fleet.figure12.fits:
    printed: "one-year forecasts reasonably good"
    source: Fleet, section 5
    what: For five real fisheries, one-year forecasts are fair and simulated ones drift
    rule: unverifiable
    basis: statement
    note: The five series were only drawn, and the text gives none of the fitted values of s and i.
    needs: the yearly catch and boats in the five reports that Figure 12 cites

  # Walters: the overview, and foreclosure of options
  overview.table2.promising:
    printed: "three promising options"
    source: Overview, level III
    what: Open entry with tax-insurance, territories and the trap each win under some weights
    rule: unverifiable
    basis: statement
    note: >-
      Ours is how many of the three can win on Table 2's five ratings, where adaptive control equals or
      beats both tax-insurance and territories on every one. But Walters cites preliminary analyses, not
      that table, which leaves out the insurance itself. Our copy of it also has a heading for management
      effort with no ratings under it.
    needs: Walters' preliminary analyses and all their indicators
  overview.harshest:
    printed: "highest catches, greatest variation"
    source: Overview, level V
    what: >-
      Maximum yield gives a higher and more variable catch than the sockeye paper's other strategies and
      a constant rate
    rule: statement
    basis: statement
    note: Ours is the smallest of the ratios of means and of standard deviations.
    needs: the strategies and the distribution of α that Walters compared
  foreclosure.figure1.price:
    printed: "price expands the region"
    source: Foreclosure, eq. 2
    what: Doubling the price enlarges the feasible region
    rule: statement
    basis: statement
    note: The inequality before eq. 1 omits the price; eq. 1 has it.
  foreclosure.figure1.depreciation:
    printed: "depreciation contracts it"
    source: Foreclosure, eq. 2
    what: Doubling the depreciation rate shrinks the feasible region
    rule: statement
    basis: statement

  # Walters & Buckingham: in-season control
  in_season.forecast_sd:
    printed: "0.469"
    source: In-season control, component 1
    what: The standard deviation (millions) for a forecast variance of 2.24e11
    basis: arithmetic
    note: >-
      The two printed numbers contradict each other, since the square root of 2.24e11 is 473,000. The
      printed 469,000 is the root of 2.2e11.
    exhibit: in_season.figure2
  in_season.figure2.variance:
    printed: "0.302"
    source: In-season control, component 1
    what: Variance (millions squared) of sockeye forecasts from escapement and flow
    rule: unverifiable
    basis: model
    estimate: true
    needs: &in_season_sockeye_records the runs, flows and smolt counts in Staley's internal paper of 1975 on sockeye forecasts
    note: >-
      The record was not printed. Ours is from escapement alone, on other years, with runs that a fixed
      split of ages smooths, so it is no test of theirs.
  in_season.figure2.smolt_variance:
    printed: "0.224"
    source: In-season control, component 1
    what: Variance (millions squared) of sockeye forecasts from smolt counts and flow
    rule: unverifiable
    basis: model
    estimate: true
    needs: *in_season_sockeye_records
    note: The smolt counts and flows were not printed. We use this variance as an input.
  in_season.figure3.variance:
    printed: "0.46"
    source: In-season control, component 1
    what: Variance (millions squared) of pink forecasts
    rule: unverifiable
    basis: model
    estimate: true
    needs: Staley's record of odd-year pink runs, escapements and flows
    note: The record was not printed. Our Figure 3 is simulated, so its variance would test nothing.
  in_season.figure4.july5:
    printed: "0.1"
    source: In-season control, component 3
    what: Mean share of sockeye arrived by 5 July
    rule: calibrated
    basis: model
    estimate: true
    needs: &in_season_timing_records Environment Canada's yearly records of run timing behind Figure 4
    note: A target for our timing curve. The yearly records were not printed.
  in_season.figure4.july30:
    printed: "0.68"
    source: In-season control, component 4
    what: Mean share of sockeye arrived by 30 July
    rule: calibrated
    basis: model
    estimate: true
    needs: *in_season_timing_records
    note: A target for our timing curve. The yearly records were not printed.
  in_season.figure6.weight:
    printed: "0.7"
    source: In-season control, component 3
    what: Weight on the preseason forecast on 5 July
    rule: calibrated
    basis: model
    note: The target for the variation in timing.
  in_season.example.within:
    printed: "1.5"
    source: In-season control, component 3
    what: The worked example's in-season estimate (millions)
    basis: arithmetic
    exhibit: in_season.figure6
  in_season.example.overall:
    printed: "1.71"
    source: In-season control, component 3
    what: The worked example's overall estimate (millions), from its printed weight
    basis: arithmetic
    exhibit: in_season.figure6
  in_season.figure5.unreliable:
    printed: "unreliable until over half is past"
    source: In-season control, component 2
    what: For both species, the in-season estimate's standard error stays above 15% of the run until half has passed
    rule: unverifiable
    basis: statement
    needs: *in_season_timing_records
    note: The remark describes timing records that were not printed. Our normal curves only stand in for them.
  in_season.figure10.catchability:
    printed: "0.0008"
    source: In-season control, component 6
    what: Catchability of a gill-net boat-day, from the weeks of 1971-1973
    rule: unverifiable
    basis: model
    estimate: true
    needs: the weekly efforts and harvest rates plotted in Figure 10
    note: The weeks were only drawn. We use this catchability as an input.
  in_season.figure11.low_pink:
    printed: "low pink runs almost always over-exploited"
    source: In-season control, results
    what: The share of low pink runs that are fished above their target rate is nearly all
    rule: statement
    basis: statement
    needs: &in_season_fleet the timing, effort and catch curves of Figures 4 and 8-10, and the points of Figures 11-13
  in_season.figure11.large_runs:
    printed: "better control of large runs"
    source: In-season control, results
    what: The control error in high runs, over that in low runs, is below 1
    rule: statement
    basis: statement
    needs: *in_season_fleet
  in_season.figure11.licences:
    printed: "about as well with 2,000 licences as with 600"
    source: In-season control, results
    what: The control error with 2,000 licences, over that with 600, is about 1
    rule: statement
    basis: statement
    needs: *in_season_fleet
  in_season.figure11.no_catch:
    printed: "under once a decade"
    source: In-season control, component 4
    what: With the simplified strategies met exactly, the share of years that want no catch of one species or the other is under a tenth
    rule: statement
    basis: statement
    needs: the strategies and the distributions of productivity in the long-range analyses that they cite
    note: They make the claim above all for strategies that steady the catch, so we test those.
  in_season.figure11.like_practice:
    printed: "about as much variability as in practice"
    source: In-season control, results
    what: The simulated rates scatter about as much as those observed in 1955-1974
    rule: unverifiable
    basis: statement
    needs: the Skeena's runs and harvest rates for 1955-1974, with the target in force each year
    note: The observed rates were only drawn, and the authors say that the targets changed several times.
  in_season.figure12.scatter:
    printed: "control failure much more likely"
    source: In-season control, results
    what: The control error under the maximum-yield curves, over that under the simplified ones, is well above 1
    rule: statement
    basis: statement
    needs: *in_season_fleet
  in_season.figure12.smaller_runs:
    printed: "lower average stocks"
    source: In-season control, results
    what: The mean run under the maximum-yield curves, over that under the simplified ones, is below 1
    rule: statement
    basis: statement
    needs: *in_season_fleet
  in_season.figure13.little_gain:
    printed: "little improvement"
    source: In-season control, results
    what: The control error with perfect forecasts, over that with the usual ones, is about 1
    rule: statement
    basis: statement
    needs: *in_season_fleet
  in_season.figure13.other_sources:
    printed: "other sources much more important"
    source: In-season control, results
    what: The gain from perfect forecasts, over that from removing the errors of timing, effort and catchability, is well below 1
    rule: statement
    basis: statement
    needs: *in_season_fleet
  in_season.figure14.late_fish:
    printed: "later segments usually over-exploited"
    source: In-season control, component 5
    what: In most runs, the weeks that usually bring the later fish have a higher rate than those that bring the early ones
    rule: statement
    basis: statement
    needs: *in_season_fleet
  in_season.figure14.steadier:
    printed: "steadier than practice"
    source: In-season control, results
    what: Weekly rates vary less than those observed under the intuitive system
    rule: unverifiable
    basis: statement
    needs: the observed weekly harvest rates plotted in Figure 14
    note: The observed rates were only drawn.
  overview.dams:
    printed: "few dams seriously affect salmon"
    source: Overview, level I
    what: The share of dam sites that cut the mean commercial catch by over 15% is under a half
    rule: unverifiable
    basis: statement
    needs: the overview's model of the Skeena watershed, with the dams that were proposed
    note: >-
      Our basin and its dams are invented, with a site in every region of the main stem too, so the
      result counts neither for the authors nor against them.

  # Peterman: the desk-top optimiser
  desk_top.figure1.flat:
    printed: "little effect at 0-40 channels"
    source: Desk-top optimiser, results
    what: Over the pink goals, the lowest mean pink catch is about the highest at 0 and 40 channels, and well below it at the most channels
    rule: unverifiable
    basis: statement
    needs: &desk_top_model the equations and parameters of the Skeena model of 1974
    note: &desk_top_invented Our basin is invented, so the result counts neither for Peterman nor against him.
  desk_top.figure1.steeper:
    printed: "steeper at high escapement"
    source: Desk-top optimiser, results
    what: The slope of the minimum pink catch over the upper pink goals, over that at the lower ones, is above 1
    rule: unverifiable
    basis: statement
    needs: *desk_top_model
    note: *desk_top_invented
  desk_top.figure1.best_minimums:
    printed: "both minimums highest"
    source: Desk-top optimiser, results
    what: At 2 million pink and over 100 channels, the minimum pink and Indigenous catches are both within 5% of their highest values
    rule: unverifiable
    basis: statement
    needs: *desk_top_model
    note: *desk_top_invented
  desk_top.figure1.trade_off:
    printed: "an unavoidable trade-off"
    source: Desk-top optimiser, results
    what: The policy with the largest mean pink catch leaves one of those minimums more than 5% below its highest value
    rule: unverifiable
    basis: statement
    needs: *desk_top_model
    note: *desk_top_invented
  desk_top.figure2.differ:
    printed: "the policies have different effects"
    source: Desk-top optimiser, Figure 2
    what: On at least one of the four indicators, one policy gives more than 5% less than the other
    rule: unverifiable
    basis: statement
    needs: *desk_top_model
    note: *desk_top_invented
