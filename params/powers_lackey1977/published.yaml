format: 1
name: Powers & Lackey 1977
citation: >-
  Powers, J. E. and R. T. Lackey. 1977. Postoptimality analysis of an ecosystem management simulator.
  In G. S. Innis (ed.), New Directions in the Analysis of Ecological Systems, part 1, pp. 101-109.
claims:
  table3.mean:
    printed: "977"
    source: Table 3
    what: Mean of the seven Monte Carlo totals, from the dissertation's cells
  monte_carlo.angler_days:
    printed: "4719"
    source: Results
    what: Mean angler-days under 1973 conditions
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
    exhibit: table3
  budget:
    printed: "6512"
    source: Results
    what: Budget of the first optimum, from the dissertation's Table 8
  optimum.utility:
    printed: "7.668"
    source: Results
    what: Utility of the first optimum
    rule: calibrated
    note: A calibration target.
  optimum.commercial_catch:
    printed: "5701"
    source: Results
    what: Its commercial catch
    rule: calibrated
    note: A calibration target.
  optimum.diversity:
    printed: "494300"
    source: Results
    what: Its diversity
    rule: calibrated
    note: A calibration target.
  unconstrained.utility:
    printed: "8.891"
    source: Results
    what: Best utility with almost no constraints
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
    exhibit: figure1
  warmer.utility:
    printed: "8.112"
    source: Results
    what: Best utility at 2 °C warmer
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  thrifty.utility:
    printed: "7.454"
    source: Results
    what: Best utility with 10% less metabolism
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  doubled.utility:
    printed: "7.584"
    source: Results
    what: Best utility with twice the fish (scanned as 7,584)
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  halved.utility:
    printed: "8.381"
    source: Results
    what: Best utility with half the fish
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
