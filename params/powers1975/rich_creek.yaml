format: 1
inputs:
  deck:
    file: ecosystems/deck.json
    origin: calibrated
    source: >-
      An invented deck in the 1975 program's names, already fitted roughly to the 17 targets below. It is
      the start of our calibration.
  calibrated:
    file: ecosystems/calibrated.yaml
    origin: calibrated
    source: The deck times the first row of `factors`
    alternatives:
      deck 1: ecosystems/calibrated.yaml
      deck 2: ecosystems/rival_2.yaml
      deck 3: ecosystems/rival_3.yaml
      deck 4: ecosystems/rival_4.yaml
      deck 5: ecosystems/rival_5.yaml
      deck 6: ecosystems/rival_6.yaml
      deck 7: ecosystems/rival_7.yaml
    reason: The rival decks, whose misfit to the 17 targets is within a quarter of the best.
  plausible:
    file: ecosystems/plausible.yaml
    origin: assumed
    source: Our invention, for the corrected model
  table8: {file: policies/table8.csv, origin: printed, source: "Table 8, with one scanning error mended"}
  table12: {file: policies/table12.csv, origin: printed, source: "Table 12, with eight scanning errors mended"}
  table13: {file: policies/table13.csv, origin: printed, source: "Table 13, with four scanning errors mended"}
  table14: {file: policies/table14.csv, origin: printed, source: "Table 14, with one scanning error mended"}
  policy_1973:
    file: policies/like_1973.csv
    origin: assumed
    source: The 1973 decisions were not printed. Spring plantings, and one seine from mid-May to mid-September.
  targets:
    value:
      table8: {utility: 7.668, diversity: 494300, commercial_catch: 5701, angler_days: 6843}
      table12: {utility: 7.0, diversity: 526000, commercial_catch: 4460, angler_days: 5905}
      table13: {utility: 4.242, diversity: 118400, commercial_catch: 5835, angler_days: 6584}
      table14: {utility: 6.574, diversity: 515700, commercial_catch: 3193, angler_days: 6990}
      nothing: {diversity: 114300}
    origin: printed
    source: Results. These 17 totals are the calibration's only targets.
  scales:
    value: {utility: 0.03, diversity: 0.08, commercial_catch: 0.02, angler_days: 0.02}
    origin: assumed
    source: The relative errors that count alike in the misfit. They set no verdict.
  knobs:
    value:
      trout anglers: [anglers.fishing.trout]
      bluegill anglers: [anglers.fishing.bluegill]
      bass anglers: [anglers.fishing.bass]
      trout bite: [groups.trout.bites]
      bluegill bite: [groups.bluegill.bites]
      bass bite: [groups.bass.bites]
      seine: [groups.*.bites.seine]
      trap: [groups.*.bites.trap]
      shiner fry: [groups.shiners.density.0]
      other baitfish: [groups.crayfish.density, groups.chubs.density, groups.stonerollers.density, groups.suckers.density]
      game fish: [groups.bluegill.density, groups.bass.density]
      food weight: [food.*.weight]
      game spawning: [groups.bluegill.spawning.ground, groups.bass.spawning.ground]
      bait spawning: [groups.c*.spawning.ground, groups.s*.spawning.ground]
      bass on fry: [groups.bass.diet.*age 0]
      trout feeding: [groups.trout.diet]
      size range: [preferences.*.gram_range]
    origin: assumed
    source: The unprinted inputs that the calibration may multiply or divide by up to 10
  search:
    value: {evaluations: 4000, scatter: [0, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6]}
    origin: assumed
    source: One start at the deck and seven far from it, with the seeds 0 to 7
  factors:
    file: calibration_factors.csv
    origin: calibrated
    source: The result of that search, best first. The notebook repeats it when `recalibrate` is true.
  late_seining:
    value: {mesh_size: 0.25, seine_length: 15, baitfish_limit: 8000, seine_density: 1.173e-5, stages: [5, 20]}
    origin: printed
    source: Other sensitivity information for utility maximization
  table9_changes:
    value: [-1, 1, 2, -2, 3, 4, 5, 6, -7, 7, 8, -9, -10, -11, -12, -13]
    unit: decision number, with the sign of its 1% change
    origin: printed
    source: Table 9
  census:
    file: creel_census.csv
    unit: share of the year; °C; days; fish per angler-day; anglers per m²
    origin: printed
    source: Appendix II, from Bailey (1974)
  table7:
    file: table7.csv
    unit: baitfish
    origin: printed
    source: Table 7. The observations are Brandt and Schreck's (1975); the predictions only check its sums.
  species: {file: species.csv, origin: printed, source: Table 1}
  stream:
    value: {length: 15000, width: 5, fish_cost: 0.40}
    unit: m; m; dollars
    origin: printed
    source: Commercial catch maximization; constraints
  observed_pressure:
    value: [300, 500]
    unit: angler-hours per acre a year
    origin: printed
    source: Results, from Bailey et al. (1974)
  hours_a_day: {value: 2, origin: calibrated, source: Not printed; chosen to turn those hours into the printed angler-days}
