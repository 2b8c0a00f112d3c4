format: 2
inputs:
  forecast_variance:
    value: {sockeye: 0.224, pink: 0.46}
    unit: millions squared
    origin: printed
    source: In-season control, component 1
  sockeye_timing:
    value: {day: 204, sd: 14}
    unit: days
    origin: calibrated
    source: Only drawn. A normal curve through the text's 10% by 5 July and 68% by 30 July.
    parts:
      sd: {range: [12.0, 16.0]}
    reason: The 10% was read from a drawing. These give from 7% to 13% by 5 July, and keep near the 68%.
  pink_timing:
    value: {day: 224.5, sd: 12.5}
    unit: days
    origin: assumed
    source: Only drawn. The Pacific Salmon Foundation's timing of odd-year Skeena pink stands in.
    parts:
      day: {range: [217.0, 231.0]}
      sd: {range: [8.0, 15.0]}
    reason: >-
      A peak from 5 to 19 August, since pink take over from sockeye at about 30 July and the best fishing
      ends in mid-August. The run may be much briefer than the sockeye's, or as long.
  shift_sd:
    value: 3.2
    unit: days
    origin: calibrated
    source: Only drawn. Set to the target of a weight of 0.7 in the worked example; pink are assumed alike.
    range: [2.5, 4.5]
    reason: The weight is called approximate and was read from a curve for average runs. Nothing fixes it for pink.
  rules:
    value: {switch_day: 211, catchability: 0.0008, most_days: 6, day_step: 0.5}
    origin: printed
    source: In-season control, components 4 and 6
  fleet:
    value:
      first_day: 176
      half_cpue: 100
      habit: [1, 0.9, 0.7, 0.5, 0.3, 0.2, 0.1, 0.1, 0.1, 0.1]
      effort_cv: 0.2
      catchability_cv: 0.3
    unit: half_cpue in fish a boat-day
    origin: assumed
    source: Figures 8-10 were only drawn. The ten weeks are Peterman's.
    parts:
      first_day: {alternatives: [169, 176, 183]}
      half_cpue: {range: [40.0, 250.0], log: true}
      habit:
        alternatives:
          brief: [1, 0.5, 0.2, 0, 0, 0, 0, 0, 0, 0]
          fading: [1, 0.9, 0.7, 0.5, 0.3, 0.2, 0.1, 0.1, 0.1, 0.1]
          lasting: [1, 1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.5, 0.5, 0.5]
      effort_cv: {range: [0.1, 0.4]}
      catchability_cv: {range: [0.15, 0.5]}
    reason: >-
      The season may open a week earlier or later, so that a week still starts on 30 July. Fishers are said
      to miss the early fish and to come out for the peak, and with the printed catchability a usual run
      gives a boat about 40 fish a day at first and 250 at its peak. Habit rules at the start, as in the late
      run of 1972. Effort is called predictable, and the fit of the catch curve poor.
  effort_steepness:
    value: 2.0
    unit: the power of catch per effort in the effort response
    origin: assumed
    source: Figure 8 was only drawn. The text says that its curves level off, and that poor fishing draws few boats.
    range: [1.0, 4.0]
    log: true
    reason: From a curve that rises at once to one that is nearly a threshold.
  licences: {value: [600, 1200, 2000], origin: printed, source: "In-season control, Figure 11"}
  years: {value: 500, origin: printed, source: "In-season control, Figure 11"}
  example:
    value: {day: 186, forecast: 1.8, count: 0.15, arrived: 0.1, weight: 0.7, targets: [0.5, 0.4]}
    unit: millions
    origin: printed
    source: In-season control, components 3 and 4
  simulated_pink:
    value: {broods: 30, rate: 0.4, flow_effect: 0.3, sd: 0.3}
    origin: assumed
    source: The stand-in for Figure 3, whose data were not printed
    parts:
      broods: {range: [12, 35]}
      rate: {range: [0.3, 0.5]}
      flow_effect: {range: [0.1, 0.5]}
      sd: {range: [0.2, 0.6]}
    reason: >-
      A record of odd years that covers 25 to 70 years, fished at about the paper's example rate. Flow and
      chance together stay near or below the spread of productivity in the pink paper.
  simplified_curves:
    value:
      sockeye: {stocks: [0.5, 1.0], rates: [0, 0.5]}
      pink: {stocks: [1.0, 1.5], rates: [0, 0.4]}
    unit: millions; harvest rate
    origin: assumed
    source: The target curves of Figure 11 were only drawn. We take the simplified rules of the sockeye and pink papers.
    parts:
      pink.rates.1: {range: [0.35, 0.45]}
    reason: The pink paper gives its top rate only roughly.
  long_range:
    value: {spread: 1.0, escapement: 1.0}
    unit: times the standard deviation of productivity; times the escapement of our maximum-yield curves
    origin: assumed
    source: >-
      The paper takes its stock model and its maximum-yield curves from Walters, without saying which. We take
      his normal distributions and the curves that are best for them. The audit tries others.
    parts:
      spread: {range: [0.7, 1.3]}
      escapement: {range: [0.75, 1.25]}
    reason: >-
      As we read them, his other distributions are about 0.7 to 1.3 times as wide as the normal ones. The
      curves are likened to the goals then in use, which need not be at our optimum.
  reading:
    value: {species: both, licences: 600, miss: root mean square, extreme_share: 0.2, early_share: 0.5}
    origin: assumed
    source: >-
      The authors judged their plots by eye. The audit must choose the species and the panel that a remark is
      about, a measure of scatter, the share of runs that are low or high, and the share of a run that is early.
    parts:
      species: {alternatives: [both, sockeye, pink]}
      licences: {alternatives: [600, 1200, 2000]}
      miss: {alternatives: [root mean square, mean absolute]}
      extreme_share: {range: [0.05, 0.33]}
      early_share: {range: [0.1, 0.5]}
    reason: >-
      Either species or the two pooled, in any of the three panels. Low runs may be the few at the edge of a
      plot or its lowest third, and the early fish the first tenth or the first half.
