# deck.json times row 5 of calibration_factors.csv. Invented, like calibrated.yaml, and it fits about as well.
format: 1
name: Rich Creek, rival deck 5
area: 75000.0
days: 15.0
food:
  detritus:
    weight: 0.000202048
    density:
      low: 10.0
      rise: 70.0
      peaks:
      - {at: 0.3333333333, narrowness: 0.04}
      - {at: 0.6666666667, narrowness: 0.04}
  invertebrates:
    weight: 0.00404096
    density:
      low: 5.0
      rise: 15.0
      peaks:
      - {narrowness: 0.17}
groups:
  trout:
    role: trout
    density: [0.0]
    weight: [0.0]
    diet:
      invertebrates: [0.001772472]
      bluegill age 0: [3.585504e-06]
      bass age 0: [3.585504e-06]
      crayfish age 0: [3.585504e-06]
      shiners age 0: [3.585504e-06]
      chubs age 0: [3.585504e-06]
      stonerollers age 0: [3.585504e-06]
      suckers age 0: [3.585504e-06]
    dominates: [trout]
    bites: {trout_anglers: 0.012259091}
    planted: [1.0]
    metabolism: {rate: 0.3486, activation: 94.54, exponent: 0.8874, damping: 490.3, inhibition: 206.7, swimming: 14575.6}
  bluegill:
    role: bluegill
    density: [0.0389490324, 0.0194745162, 0.01038640864, 0.00519320432, 0.00259660216]
    weight: [2.0, 15.0, 50.0, 110.0, 200.0]
    diet:
      detritus: [0.0012718, 3.13624e-05, 5.30649e-05, 9.10166e-05, 0.000156007]
      invertebrates: [0.0, 0.000627248, 0.0010613, 0.00182033, 0.00312014]
      bluegill age 0: [0.0, 0.0, 0.0, 3.536e-06, 3.536e-06]
      bass age 0: [0.0, 0.0, 0.0, 3.536e-06, 3.536e-06]
      crayfish age 0: [0.0, 0.0, 0.0, 3.536e-06, 3.536e-06]
      shiners age 0: [0.0, 0.0, 0.0, 3.536e-06, 3.536e-06]
      chubs age 0: [0.0, 0.0, 0.0, 3.536e-06, 3.536e-06]
      stonerollers age 0: [0.0, 0.0, 0.0, 3.536e-06, 3.536e-06]
      suckers age 0: [0.0, 0.0, 0.0, 3.536e-06, 3.536e-06]
    dominates: [bluegill]
    bites: {bluegill_anglers: 0.00390653162}
    spawning:
      months: {6: 0.01333333333, 7: 0.01333333333}
      ground: 0.0410438142
      egg_weight: 0.002
      from_age: 2
    metabolism: {rate: 0.5688, activation: 303.8, exponent: 0.8113, damping: 476.0, inhibition: 99.02, swimming: 14575.6}
  bass:
    role: bass
    density: [0.01038640864, 0.00519320432, 0.00259660216, 0.00129830108, 0.00064915054]
    weight: [5.0, 60.0, 180.0, 400.0, 800.0]
    diet:
      detritus: [0.000644716, 5.52986e-05, 0.000154431, 0.000431109, 0.00291475]
      invertebrates: [6.44716e-05, 0.00110597, 0.00308862, 0.00862217, 0.058295]
      bluegill age 0: [0.0, 0.0, 3.85155264e-06, 0.0976721508, 0.0976721508]
      bass age 0: [0.0, 0.0, 3.85155264e-06, 0.0976721508, 0.0976721508]
      crayfish age 0: [0.0, 0.0, 3.85155264e-06, 0.0976721508, 0.0976721508]
      crayfish age 1: [0.0, 0.0, 1.465e-05, 1.465e-05, 1.465e-05]
      shiners age 0: [0.0, 0.0, 3.85155264e-06, 0.0976721508, 0.0976721508]
      shiners age 1: [0.0, 0.0, 1.465e-05, 1.465e-05, 1.465e-05]
      chubs age 0: [0.0, 0.0, 3.85155264e-06, 0.0976721508, 0.0976721508]
      chubs age 1: [0.0, 0.0, 1.465e-05, 1.465e-05, 1.465e-05]
      stonerollers age 0: [0.0, 0.0, 3.85155264e-06, 0.0976721508, 0.0976721508]
      stonerollers age 1: [0.0, 0.0, 1.465e-05, 1.465e-05, 1.465e-05]
      suckers age 0: [0.0, 0.0, 3.85155264e-06, 0.0976721508, 0.0976721508]
      suckers age 1: [0.0, 0.0, 1.465e-05, 1.465e-05, 1.465e-05]
    dominates: [bluegill, bass]
    bites: {bass_anglers: 0.2716668}
    spawning:
      months: {5: 0.01666666667, 6: 0.01333333333}
      ground: 0.0410438142
      egg_weight: 0.008
      from_age: 2
    metabolism: {rate: 0.5688, activation: 303.8, exponent: 0.8113, damping: 476.0, inhibition: 99.02, swimming: 14575.6}
  crayfish:
    role: bait
    density: [0.313520718, 0.156760359, 0.0783801795]
    weight: [1.0, 5.0, 14.0]
    diet:
      detritus: [0.0014944, 0.00230694, 8.74118e-05]
      invertebrates: [0.0, 0.000230694, 0.00174824]
    dominates: [crayfish]
    bites: {seine: 0.000955883929, trap: 0.0304752438}
    spawning:
      months: {4: 0.01333333333, 5: 0.01333333333}
      ground: 0.000567176209
      egg_weight: 0.01
      most_eggs: 1500.0
      size_rate: 0.03
    metabolism: {rate: 0.3988, activation: 266.6, exponent: 0.7972, damping: 468.6, inhibition: 143.3, swimming: 14575.6}
  shiners:
    role: bait
    density: [1886.6096, 0.18828, 0.07845]
    weight: [0.002, 2.0, 5.0]
    diet:
      detritus: [0.000786461, 0.00137767, 0.0020162]
      invertebrates: [0.0, 0.0, 0.00020162]
    dominates: [shiners]
    bites: {seine: 0.000955883929, trap: 0.0304752438}
    spawning:
      months: {5: 0.01, 6: 0.01333333333, 7: 0.006666666667}
      ground: 0.000567176209
      egg_weight: 0.002
      most_eggs: 2000.0
      size_rate: 0.1
    metabolism: {rate: 0.3988, activation: 266.6, exponent: 0.7972, damping: 468.6, inhibition: 143.3, swimming: 14575.6}
  chubs:
    role: bait
    density: [0.2351405385, 0.1254082872, 0.0627041436, 0.0313520718]
    weight: [1.0, 5.0, 15.0, 35.0]
    diet:
      detritus: [0.00160996, 0.00223335, 8.15254e-05, 0.000150023]
      invertebrates: [0.0, 0.000223335, 0.00163051, 0.00300045]
      bluegill age 0: [0.0, 0.0, 0.0, 3.536e-06]
      bass age 0: [0.0, 0.0, 0.0, 3.536e-06]
      crayfish age 0: [0.0, 0.0, 0.0, 3.536e-06]
      shiners age 0: [0.0, 0.0, 0.0, 3.536e-06]
      chubs age 0: [0.0, 0.0, 0.0, 3.536e-06]
      stonerollers age 0: [0.0, 0.0, 0.0, 3.536e-06]
      suckers age 0: [0.0, 0.0, 0.0, 3.536e-06]
    dominates: [chubs]
    bites: {seine: 0.000955883929, trap: 0.0304752438}
    spawning:
      months: {5: 0.01333333333, 6: 0.01333333333}
      ground: 0.000567176209
      egg_weight: 0.004
      most_eggs: 3000.0
      size_rate: 0.02
    metabolism: {rate: 0.3988, activation: 266.6, exponent: 0.7972, damping: 468.6, inhibition: 143.3, swimming: 14575.6}
  stonerollers:
    role: bait
    density: [0.313520718, 0.1881124308, 0.0940562154]
    weight: [0.8, 4.0, 11.0]
    diet:
      detritus: [0.001408, 0.00207577, 0.00463025]
      invertebrates: [0.0, 0.000207577, 0.000463025]
    dominates: [stonerollers]
    bites: {seine: 0.000955883929, trap: 0.0304752438}
    spawning:
      months: {4: 0.01333333333, 5: 0.01333333333}
      ground: 0.000567176209
      egg_weight: 0.004
      most_eggs: 2500.0
      size_rate: 0.04
    metabolism: {rate: 0.3988, activation: 266.6, exponent: 0.7972, damping: 468.6, inhibition: 143.3, swimming: 14575.6}
  suckers:
    role: bait
    density: [0.0470281077, 0.02351405385, 0.01254082872, 0.00627041436, 0.00313520718]
    weight: [3.0, 25.0, 90.0, 220.0, 420.0]
    diet:
      detritus: [0.00262818, 6.84624e-05, 0.000152471, 0.000397755, 0.00154836]
      invertebrates: [0.0, 0.00136925, 0.00304942, 0.00795509, 0.0309672]
    dominates: [suckers]
    bites: {seine: 0.000955883929, trap: 0.0304752438}
    spawning:
      months: {4: 0.01666666667, 5: 0.01}
      ground: 0.000567176209
      egg_weight: 0.01
    metabolism: {swimming: 14575.6}
cover: 0.5589
anglers:
  licensed: 0.201
  fishing: {trout: 0.60657, bluegill: 0.00640200879, bass: 0.0181337241}
gear: {hooked: 0.3, landed: 0.6, hook_retention: 0.062}
preferences:
  interaction: -0.833
  species_interaction: -0.976
  trout: {weight: 0.8, best_number: 20.0, number_range: 20.0, best_grams: 490.0, gram_range: 438.0505496}
  bluegill: {weight: 0.6, best_number: 30.0, number_range: 30.0, best_grams: 600.0, gram_range: 574.5996754}
  bass: {weight: 0.75, best_number: 20.0, number_range: 20.0, best_grams: 950.0, gram_range: 857.1683016}
corrections: none
origins:
  area: &text {origin: printed, source: "Powers (1975), text and program"}
  stages: *text
  days: *text
  anglers.population: *text
  planting.cost_per_gram: *text
  gear.hook_retention: *text
  preferences: {origin: printed, source: Tables 4 and 5}
  groups.*.metabolism: {origin: printed, source: "Appendix I and the program; which group takes which is our choice"}
  preferences.*.best_grams: {origin: assumed, source: "Table 4's best lengths, as weights"}
  cover: &fitted {origin: calibrated, source: Fitted to the 17 printed totals}
  anglers.licensed: *fitted
  anglers.fishing: *fitted
  food.*.weight: *fitted
  groups.*.density: *fitted
  groups.*.diet: *fitted
  groups.*.bites: *fitted
  groups.*.spawning.ground: *fitted
  preferences.*.gram_range: *fitted
