format: 1
name: Powers 1975
citation: >-
  Powers, J. E. 1975. Determining optimal policies for management of an aquatic ecosystem. PhD
  dissertation, Virginia Polytechnic Institute and State University.
claims:
  # Queueing
  table3.consumer1:
    printed: "0.815"
    source: Table 3
    what: Capture probability of consumer 1, the subordinate
  table3.consumer2:
    printed: "0.829"
    source: Table 3
    what: Capture probability of consumer 2, the dominant
  queue.encounter_power:
    printed: "power -1/2"
    source: Eq. 1.15
    what: The encounter rate as printed gives Table 3's value for consumer 1
    rule: statement
    exhibit: table3
  queue.dominant_ahead:
    printed: "consumer 2 ahead"
    source: Queueing example
    what: The dominant consumer has the higher capture probability
    rule: statement
    exhibit: table3
  queue.service_helps:
    printed: "rises with service rate"
    source: Figure 1
    what: A faster capture raises consumer 1's probability, as far as consumer 2's
    rule: statement
    exhibit: figure1
  queue.speed_helps:
    printed: "rises with speed"
    source: Figure 1
    what: Searching faster than in Table 3 can by itself raise consumer 1's probability
    rule: statement
    exhibit: figure1
  queue.speed_nullified:
    printed: "gain lost at high speed"
    source: Figure 1
    what: At a high speed consumer 1's probability falls below Table 3's
    rule: statement
    exhibit: figure1

  # Angler utility
  example.number_sum:
    printed: "0.80"
    source: Worked examples after Table 4
    what: Sum of the three scaled catches
    exhibit: table4
  example.number:
    printed: "0.267"
    source: Worked examples after Table 4
    what: Scaled number for 13 trout, 1 bass and 3 bluegill
    exhibit: table4
  example.trout_length:
    printed: "0.333"
    source: Worked examples after Table 4
    what: Scaled length of a 10-inch trout
    exhibit: table4
  example.bass_length:
    printed: "0.286"
    source: Worked examples after Table 4
    what: Scaled length of an 11-inch bass
    exhibit: table4
  example.bluegill_length:
    printed: "0.286"
    source: Worked examples after Table 4
    what: Scaled length of a 7-inch bluegill
    exhibit: table4
  example.size:
    printed: "0.295"
    source: Worked examples after Table 4
    what: Scaled size of the mixed catch
    exhibit: table4
  example.privacy:
    printed: "0.700"
    source: Worked examples after Table 4
    what: Scaled privacy among 15 anglers
    exhibit: table4
  table5.k_species:
    printed: "0.384"
    source: Table 5
    what: Weight k of species
    rule: unverifiable
    note: The answers to the lotteries were not printed.
  table5.k_size:
    printed: "0.473"
    source: Table 5
    what: Weight k of size
    rule: unverifiable
    note: The answers to the lotteries were not printed.
  table5.k_number:
    printed: "0.449"
    source: Table 5
    what: Weight k of number
    rule: unverifiable
    note: The answers to the lotteries were not printed.
  table5.k_privacy:
    printed: "0.424"
    source: Table 5
    what: Weight k of privacy
    rule: unverifiable
    note: The answers to the lotteries were not printed.
  table5.K:
    printed: "-0.833"
    source: Table 5
    what: K, from the four weights
  table5.c_trout:
    printed: "0.800"
    source: Table 5
    what: Species weight c of trout
    rule: unverifiable
    note: It is a median answer, and the answers were not printed.
  table5.c_bass:
    printed: "0.750"
    source: Table 5
    what: Species weight c of bass
    rule: unverifiable
    note: It is a median answer, and the answers were not printed.
  table5.c_bluegill:
    printed: "0.600"
    source: Table 5
    what: Species weight c of bluegill
    rule: unverifiable
    note: It is a median answer, and the answers were not printed.
  table5.C:
    printed: "-0.976"
    source: Table 5
    what: C, from the three species weights
  table5.b_size:
    printed: "1.710"
    source: Table 5
    what: Exponent b of size
    rule: calibrated
    note: The median answer was not printed; we chose the whole number that fits this exponent.
  table5.b_number:
    printed: "0.387"
    source: Table 5
    what: Exponent b of number
    rule: calibrated
    note: The median answer was not printed; we chose the whole number that fits this exponent.
  table5.b_privacy:
    printed: "34.314"
    source: Table 5
    what: Exponent b of privacy
    rule: calibrated
    note: The median answer was not printed; we chose the whole number that fits this exponent.
  table6.none:
    printed: "0.000"
    source: Table 6
    what: Utility of catching nothing
    note: Follows at once from the definitions and Table 5.
  table6.bluegill:
    printed: "0.600"
    source: Table 6
    what: Utility of catching bluegill
    note: Follows at once from the definitions and Table 5.
  table6.bass:
    printed: "0.750"
    source: Table 6
    what: Utility of catching bass
    note: Follows at once from the definitions and Table 5.
  table6.trout:
    printed: "0.800"
    source: Table 6
    what: Utility of catching trout
    note: Follows at once from the definitions and Table 5.
  table6.bass_bluegill:
    printed: "0.911"
    source: Table 6
    what: Utility of catching bass and bluegill
  table6.trout_bluegill:
    printed: "0.932"
    source: Table 6
    what: Utility of catching trout and bluegill
  table6.trout_bass:
    printed: "0.964"
    source: Table 6
    what: Utility of catching trout and bass
  table6.trout_bass_bluegill:
    printed: "1.000"
    source: Table 6
    what: Utility of catching trout, bass and bluegill
    note: Follows at once from the definitions and Table 5.
  utility.response_percent:
    printed: "10"
    source: Group utility
    what: Usable questionnaires, in percent of those mailed
    step: 10
    note: Printed as approximate, so read to the nearest ten.
  utility.multiplicative:
    printed: "sum above 1"
    source: Evaluation of scaling factors
    what: The weights sum to more than 1, so the form is multiplicative
    rule: statement
    exhibit: table5
  utility.size_first:
    printed: "size first"
    source: Group utility
    what: Size has the largest weight, and privacy does not
    rule: statement
    exhibit: table5
  figure2.marginal:
    printed: "increasing"
    source: Figure 2
    what: Marginal utility of size is increasing
    rule: statement
  figure3.marginal:
    printed: "decreasing"
    source: Figure 3
    what: Marginal utility of number is decreasing
    rule: statement
  figure4.marginal:
    printed: "increasing"
    source: Figure 4
    what: Marginal utility of privacy is increasing
    rule: statement
  appendix5.equations:
    printed: "eqs. A-4 and A-7"
    source: Appendix V
    what: The equations return a respondent's weights from that respondent's answers
    rule: statement
  appendix5.unique:
    printed: "one solution"
    source: Appendix V
    what: The printed equations have a single solution at the answers behind Table 5
    rule: statement
