format: 2
inputs:
  fishery:
    value: {survival: 0.8, investment: 0.5, growth: 0.8, capacity: 100000}
    origin: assumed
    source: The parameters of Figure 5 were not printed
    parts:
      survival: {range: [0.05, 0.95]}
      investment: {range: [0.1, 0.9]}
      growth: {range: [0.1, 1.95]}
      capacity: {range: [25000, 400000], log: true}
    reason: >-
      The paper allows s from 0 to 1 and a from 0 to 2, and its eq. 4 settles only if i is below 1. With
      these stocks, the first year's boats of Figure 5 take from under 1% to nearly all of the fish.
  catchability: {value: {A: 1.5e-3, B: 3.5e-3}, origin: printed, source: "Fleet, Figure 5"}
  noise:
    value: {boat_sd: 15, recruit_sd: 0.2, catch_sd: 0.1}
    origin: assumed
    source: For eqs. 5-7 and the simulated records
    parts:
      boat_sd: {range: [5.0, 45.0], log: true}
      recruit_sd: {range: [0.1, 0.6], log: true}
      catch_sd: {range: [0.03, 0.3], log: true}
    reason: >-
      The paper gives the form of each noise and no size. Recruitment runs from a steady stock to one as
      variable as salmon, and the other two from about a third to three times ours.
  roughness:
    value: yearly changes
    origin: assumed
    source: The paper says that lagged investment is smoother, and gives no measure of that
    alternatives: [yearly changes, swings]
    reason: >-
      A smooth fleet may be one that changes little from year to year, or one that stays near its mean.
      We take both as shares of the mean fleet, because eq. 4 also enlarges it.
  excess_season:
    value: 3.5
    unit: times the season that gives the largest catch per boat
    origin: assumed
    source: State A of Figure 10 was only drawn, beyond the peak
    range: [1.5, 10.0]
    log: true
    reason: From a season plainly too long to one that leaves the stock nearly fished out.
