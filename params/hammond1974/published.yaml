format: 2
name: Hammond 1974
citation: >-
  Hammond, D. E. 1974. Analysis of catchable trout fisheries management by computer simulation. MS
  thesis, Virginia Polytechnic Institute and State University.
claims:
  figure3.lowest_r_squared:
    printed: "0.53"
    source: Simulator quantification
    what: Lowest r² of daily effort on stock
    rule: unverifiable
    basis: model
    note: The creel data were not printed. Ours is from simulated surveys with assumed noise.
    needs: &survey the daily creel counts in Lackey and Hammond's (1973) report
  figure3.highest_r_squared:
    printed: "0.72"
    source: Simulator quantification
    what: Highest r² of daily effort on stock
    rule: unverifiable
    basis: model
    note: The creel data were not printed. Ours is from simulated surveys with assumed noise.
    needs: *survey
  survey.brook:
    printed: "10.0e-4"
    source: Simulator quantification
    what: Mean daily catchability of brook trout in one stocking
    rule: unverifiable
    basis: model
    estimate: true
    note: The creel data were not printed.
    needs: *survey
  survey.rainbow:
    printed: "7.2e-4"
    source: Simulator quantification
    what: Mean daily catchability of rainbow trout in one stocking
    rule: unverifiable
    basis: model
    estimate: true
    note: The creel data were not printed.
    needs: *survey
  survey.brown:
    printed: "3.7e-4"
    source: Simulator quantification
    what: Mean daily catchability of brown trout in one stocking
    rule: unverifiable
    basis: model
    estimate: true
    note: The creel data were not printed.
    needs: *survey
  fixed.brook_rate:
    printed: "appreciable increase"
    source: Simulation results
    what: "Fixed intervals: 3:2:1 brook, rainbow and brown gives a much higher catch rate than 1:2:3"
    rule: statement
    basis: statement
    exhibit: figure4
  fixed.brook_return:
    printed: "appreciable increase"
    source: Simulation results
    what: "Fixed intervals: 3:2:1 gives a much higher return to creel"
    rule: statement
    basis: statement
    exhibit: figure4
  fixed.brown_hours:
    printed: "substantial increase"
    source: Simulation results
    what: "Fixed intervals: 1:2:3 gives many more angler-hours"
    rule: statement
    basis: statement
    exhibit: figure5
  fixed.rainbow_between:
    printed: "reduces both effects"
    source: Simulation results
    what: "Fixed intervals: mostly rainbow gives a catch rate and hours between the other two"
    rule: statement
    basis: statement
    exhibit: figure4
  rate.twice_the_plants:
    printed: "usually twice"
    source: Simulation results
    what: "Catch-rate rule: 1:2:3 needs twice the plants of 3:2:1"
    rule: statement
    basis: statement
    exhibit: figure6
  rate.brown_hours:
    printed: "substantial increase"
    source: Simulation results
    what: "Catch-rate rule: 1:2:3 gives many more angler-hours"
    rule: statement
    basis: statement
    exhibit: figure8
  survival.half_the_plants:
    printed: "usually half"
    source: Simulation results
    what: "Survival rule: 1:2:3 needs half the plants of 3:2:1"
    rule: statement
    basis: statement
    exhibit: figure9
  survival.brown_rate:
    printed: "lower"
    source: Simulation results
    what: "Survival rule: 1:2:3 gives a lower catch rate"
    rule: statement
    basis: statement
    exhibit: figure10
  survival.brown_return:
    printed: "lower"
    source: Simulation results
    what: "Survival rule: 1:2:3 gives a lower return to creel"
    rule: statement
    basis: statement
    exhibit: figure10
  survival.two_for_one:
    printed: "nearly equal"
    source: Simulation results
    what: "Survival rule: an interval of 1:2:3 has the hours of two of 3:2:1"
    rule: statement
    basis: statement
    exhibit: figure9
  survival.hours_constant:
    printed: "fairly constant"
    source: Simulation results
    what: "Survival rule: the two mixes give the same hours in a season"
    rule: statement
    basis: statement
    exhibit: figure9
  effort.forms_alike:
    printed: "little effect"
    source: Simulation results
    what: Constant, random and proportional effort of one mean give the same interval
    rule: statement
    basis: statement
  effort.doubled:
    printed: "about one half"
    source: Simulation results
    what: Doubled effort halves the interval
    rule: statement
    basis: statement
  catchability.doubled:
    printed: "about one half"
    source: Simulation results
    what: Doubled catchability halves the interval
    rule: statement
    basis: statement
  catchability.wider:
    printed: "no effect"
    source: Simulation results
    what: Four times the range of daily catchability leaves the interval unchanged
    rule: statement
    basis: statement
  plants.small_and_often:
    printed: "more uniform"
    source: Discussion
    what: A third of the fish three times as often gives a steadier daily catch
    rule: statement
    basis: statement
