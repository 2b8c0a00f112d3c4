format: 2
inputs:
  channel_size: {value: 0.0016, unit: million spawners, origin: printed, source: "Desk-top optimiser, case study"}
  years: {value: 25, origin: printed, source: "Desk-top optimiser, case study"}
  policies:
    value:
      policy 1: {pink_escapement: 1.0, sockeye_channels: 100}
      policy 2: {pink_escapement: 1.5, sockeye_channels: 50}
    origin: printed
    source: Desk-top optimiser, Figure 2
  weights:
    value: {minimum_pink_catch: 0.6, mean_indigenous_harvest: 0.4}
    origin: printed
    source: Desk-top optimiser, Figure 5
  axes:
    value:
      pink_escapement: [0.25, 0.5, 1.0, 1.5, 2.0, 2.5]
      sockeye_channels: [0, 40, 80, 120, 160, 200]
    origin: assumed
    source: The 36 points were not printed. These span the levels that the text names.
    factor: [0.8, 1.25]
    reason: The maps must reach 2 million pink and pass 100 channels, and need go little further.
  river:
    value:
      regions:
        {estuary: null, lower: estuary, middle: lower, upper: middle, coast river: estuary, warm lake: lower,
         west river: middle, east river: middle, east lake: east river, great lake: upper, headwaters: upper}
      flow_correlation: 0.6
      winter_effect: 0.2
      spring_effect: 0.15
      ocean_sd: 0.3
      dilution: 0.5
      broodstock: 0.5
      escapement: {sockeye: 0.8, pink: 1.0}
    origin: assumed
    source: Eleven regions, as Peterman says. Their names, links and effects are invented.
    parts:
      "*_effect": {factor: [0.5, 2.0]}
      ocean_sd: {range: [0.0, 0.5]}
      escapement.sockeye: {range: [0.6, 1.0]}
    reason: >-
      Flows may matter half or twice as much. Peterman's ocean was either constant or random, and Walters'
      sockeye vary by 0.5 in all. The sockeye goal lies around Walters' best escapement. No range can stand
      for another map of the river.
  species:
    value:
      sockeye: {ages: {3: 0.03, 4: 0.47, 5: 0.45, 6: 0.05}, smolt_age: 2, recreational: 0.005, indigenous: 0.08}
      pink: {ages: {2: 1}, smolt_age: 1, recreational: 0.002, indigenous: 0.01}
      chinook: {ages: {3: 0.1, 4: 0.4, 5: 0.4, 6: 0.1}, smolt_age: 2, recreational: 0.12, indigenous: 0.1}
    origin: assumed
    source: Pink return at 2 and the others mostly at 4 or 5, as Peterman says. The rest is invented.
    parts:
      "*.indigenous": {factor: [0.5, 2.0]}
    reason: No rate was printed, so the river fishery may take half or twice as much.
  stocks:
    value:
      great lake early: {species: sockeye, region: great lake, productivity: 1.2, replacement: 0.35, day: 193, sd: 10}
      great lake main: {species: sockeye, region: great lake, productivity: 1.4, replacement: 1.0, day: 205, sd: 11}
      great lake late: {species: sockeye, region: great lake, productivity: 1.3, replacement: 0.4, day: 215, sd: 10}
      warm lake sockeye: {species: sockeye, region: warm lake, productivity: 1.1, replacement: 0.08, day: 184, sd: 8}
      east lake sockeye: {species: sockeye, region: east lake, productivity: 1.0, replacement: 0.1, day: 195, sd: 9}
      headwater sockeye: {species: sockeye, region: headwaters, productivity: 0.9, replacement: 0.07, day: 206, sd: 9}
      coast pink: {species: pink, region: coast river, productivity: 0.8, replacement: 0.5, day: 233, sd: 10}
      warm lake pink: {species: pink, region: warm lake, productivity: 0.9, replacement: 1.2, day: 227, sd: 10}
      west pink: {species: pink, region: west river, productivity: 0.8, replacement: 0.8, day: 217, sd: 10}
      mainstem pink: {species: pink, region: middle, productivity: 0.7, replacement: 0.5, day: 221, sd: 11}
      lower chinook: {species: chinook, region: lower, productivity: 1.3, replacement: 0.03, day: 192, sd: 14}
      east chinook: {species: chinook, region: east river, productivity: 1.2, replacement: 0.03, day: 185, sd: 14}
      headwater chinook: {species: chinook, region: headwaters, productivity: 1.2, replacement: 0.04, day: 188, sd: 14}
    unit: millions; days
    origin: assumed
    source: >-
      Thirteen stocks, as Peterman says. They are invented, to add up to the unfished sizes and about the
      productivities of the sockeye and pink papers.
    parts:
      "*.productivity": {factor: [0.75, 1.33]}
      "*.replacement": {factor: [0.67, 1.5]}
      "*pink.day": {factor: [0.97, 1.03]}
    reason: >-
      Peterman's model was built apart from those papers, so its totals may differ by a third or a half. The
      pink may come a week earlier or later, which sets the overlap that links his two policies.
  gears:
    value:
      gill net: {share: 0.7, power: {sockeye: 1.0, pink: 0.8, chinook: 0.6}}
      seine: {share: 0.1, power: {sockeye: 2.2, pink: 3.4, chinook: 1.0}}
      troll: {share: 0.2, power: {sockeye: 0.4, pink: 0.5, chinook: 1.2}}
    origin: assumed
    source: Three kinds of boat, as Peterman says. Together they have the season's catchability.
    parts:
      "*.power": {factor: [0.67, 1.5]}
    reason: The printed catchability is a rough one, and is for gill nets alone.
  recruits_per_spawner:
    value: {channel: 6, hatchery: 12, incubation box: 8}
    origin: assumed
    source: The three kinds of enhancement are Peterman's; their yields are invented
    factor: [0.5, 2.0]
    reason: From a channel that does little better than a wild stream to one that does several times as well.
  other_sizes:
    value: {hatchery: 0.002, incubation box: 0.0002}
    unit: million spawners
    origin: assumed
    source: Invented
    factor: [0.5, 2.0]
    reason: No size was printed. We compare facilities at equal room, so the size of one unit moves no result.
  dam:
    value: {from_year: 2, building_years: 4, passage: 0.5, winter_flow: 1, spring_flow: -2, silt: 0.5}
    origin: assumed
    source: The overview names these effects without numbers
    parts:
      passage: {range: [0.1, 0.95]}
      "*_flow": {factor: [0.25, 1.5]}
      silt: {range: [0.1, 1.0]}
    reason: >-
      The overview's options include fishways and ways of operating a dam. These run from a near barrier that
      stores the flood to a low dam with a good fishway.
  least_indigenous_harvest:
    value: 0.06
    unit: millions
    origin: assumed
    source: An example of a limit. Peterman's 200 is on a scale that we cannot recover.
    range: [0.03, 0.09]
    reason: A manager's choice, so we allow half as much again either way.
  misses:
    value: {pink_escapement: 0.3, sockeye_channels: 20}
    origin: assumed
    source: Standard deviations, to show the cost of missing a policy
    factor: [0.5, 2.0]
    reason: Peterman gives no size for a miss.
