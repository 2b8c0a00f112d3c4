format: 1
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
  pink_timing:
    value: {day: 224.5, sd: 12.5}
    unit: days
    origin: assumed
    source: Only drawn. The Pacific Salmon Foundation's timing of odd-year Skeena pink stands in.
  shift_sd:
    value: 3.2
    unit: days
    origin: calibrated
    source: Only drawn. Set to the target of a weight of 0.7 in the worked example; pink are assumed alike.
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
