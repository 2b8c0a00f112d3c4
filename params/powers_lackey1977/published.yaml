format: 2
name: Powers & Lackey 1977
citation: >-
  Powers, J. E. and R. T. Lackey. 1977. Postoptimality analysis of an ecosystem management simulator.
  In G. S. Innis (ed.), New Directions in the Analysis of Ecological Systems, part 1, pp. 101-109.
claims:
  table3.mean:
    printed: "977"
    source: Table 3
    what: Mean of the seven printed Monte Carlo totals
    basis: arithmetic
    repeat_of: powers1975:table7.mean
  monte_carlo.angler_days:
    printed: "4719"
    source: Results
    what: Mean angler-days of seven random years under 1973 conditions
    rule: unverifiable
    basis: model
    repeat_of: powers1975:monte_carlo.angler_days
    exhibit: table3
    note: Neither the deck nor the 1973 decisions were printed. Ours is from stand-ins.
    needs: Powers' input deck and his decisions for 1973
  budget:
    printed: "6512"
    source: Results
    what: Budget of the first optimum, from the dissertation's Table 8
    basis: arithmetic
    repeat_of: powers1975:table8.budget
    note: The printed budget contradicts the printed plantings. One of them may be misread in the scan.
  optimum.utility:
    printed: "7.668"
    source: Results
    what: Utility of the first optimum
    rule: calibrated
    basis: model
    repeat_of: powers1975:table8.utility
    note: A calibration target.
  optimum.commercial_catch:
    printed: "5701"
    source: Results
    what: Its commercial catch
    rule: calibrated
    basis: model
    repeat_of: powers1975:table8.commercial_catch
    note: A calibration target.
  optimum.diversity:
    printed: "494300"
    source: Results
    what: Its diversity
    rule: calibrated
    basis: model
    repeat_of: powers1975:table8.diversity
    note: A calibration target.
  unconstrained.utility:
    printed: "8.891"
    source: Results
    what: Best utility with almost no constraints
    rule: unverifiable
    basis: model
    repeat_of: powers1975:best_utility.unconstrained.utility
    exhibit: figure1
    note: >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range. The bound on planting was higher in this run than in the printed policies, and is
      assumed.
    needs: Powers' input deck, and the seed and the bounds of that run
  warmer.utility:
    printed: "8.112"
    source: Results
    what: Best utility at 2 °C warmer
    rule: unverifiable
    basis: model
    repeat_of: powers1975:best_utility.warmer.utility
    note: &short_search_note >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range.
    needs: &deck_and_seed Powers' input deck and the seed of that run
  thrifty.utility:
    printed: "7.454"
    source: Results
    what: Best utility with 10% less metabolism
    rule: unverifiable
    basis: model
    repeat_of: powers1975:best_utility.thrifty.utility
    note: *short_search_note
    needs: *deck_and_seed
  doubled.utility:
    printed: "7.584"
    source: Results
    what: Best utility with twice the fish (scanned as 7,584)
    rule: unverifiable
    basis: model
    repeat_of: powers1975:best_utility.doubled.utility
    note: *short_search_note
    needs: *deck_and_seed
  halved.utility:
    printed: "8.381"
    source: Results
    what: Best utility with half the fish
    rule: unverifiable
    basis: model
    repeat_of: powers1975:best_utility.halved.utility
    note: >-
      The deck and the seed were never printed. Our decks take nearly all their commercial catch from
      one class of fry in stage 1, so half the fish put the floor of 5,000 out of reach. On his deck
      it was met, which counts against ours.
    needs: *deck_and_seed
  colder.utility:
    printed: "infeasible"
    source: Results
    what: Share of searches for utility that find a feasible policy at 2 °C colder
    rule: unverifiable
    basis: statement
    repeat_of: powers1975:best_utility.colder.utility
    note: &food_web_note >-
      Every total that the decks were fitted to has the same temperature and metabolism, so their
      response to these is our invention. It is tested on each rival deck with his short search.
    needs: &his_deck_cards Powers' input deck
  wasteful.utility:
    printed: "infeasible"
    source: Results
    what: Share of searches for utility that find a feasible policy with 10% more metabolism
    rule: unverifiable
    basis: statement
    repeat_of: powers1975:best_utility.wasteful.utility
    note: *food_web_note
    needs: *his_deck_cards
  figure1.trend:
    printed: "matters at high budgets"
    source: Figure 1
    what: >-
      Best utility under the lower diversity constraint over that under the higher, which should be
      above 1 at 6,960 dollars and unchanged at 3,500
    rule: statement
    basis: statement
    repeat_of: powers1975:figure10.trend
    note: &both_searches_note >-
      It is tested on each rival deck, both with his short search and with short hill climbs on
      four-season policies.
    needs: *his_deck_cards
  figure2.trend:
    printed: "falls"
    source: Figure 2
    what: Best utility with 40,000 people, over that with 15,000
    rule: statement
    basis: statement
    repeat_of: powers1975:figure11.trend
    note: *both_searches_note
    needs: *his_deck_cards
