format: 1
inputs:
  fishery:
    value: {survival: 0.8, investment: 0.5, growth: 0.8, capacity: 100000}
    origin: assumed
    source: The parameters of Figure 5 were not printed
  catchability: {value: {A: 1.5e-3, B: 3.5e-3}, origin: printed, source: "Fleet, Figure 5"}
  noise:
    value: {boat_sd: 15, recruit_sd: 0.2, catch_sd: 0.1}
    origin: assumed
    source: For eqs. 5-7 and the simulated records
