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

  # Rich Creek simulation
  table8.utility:
    printed: "7.668"
    source: Results, with Table 8
    what: Utility of the policy in Table 8
    rule: calibrated
    note: A calibration target.
  table8.diversity:
    printed: "494300"
    source: Results, with Table 8
    what: Diversity of the policy in Table 8
    rule: calibrated
    note: A calibration target.
  table8.commercial_catch:
    printed: "5701"
    source: Results, with Table 8
    what: Commercial catch of the policy in Table 8
    rule: calibrated
    note: A calibration target.
  table8.angler_days:
    printed: "6843"
    source: Results, with Table 8
    what: Angler-days of the policy in Table 8
    rule: calibrated
    note: A calibration target.
  table8.budget:
    printed: "6512"
    source: Results, with Table 8
    what: Budget of the policy in Table 8
  table12.utility:
    printed: "7.0"
    source: Results, with Table 12
    what: Utility of the policy in Table 12
    rule: calibrated
    note: A calibration target.
  table12.diversity:
    printed: "526000"
    source: Results, with Table 12
    what: Diversity of the policy in Table 12
    rule: calibrated
    note: A calibration target.
  table12.commercial_catch:
    printed: "4460"
    source: Results, with Table 12
    what: Commercial catch of the policy in Table 12
    rule: calibrated
    note: A calibration target.
  table12.angler_days:
    printed: "5905"
    source: Results, with Table 12
    what: Angler-days of the policy in Table 12
    rule: calibrated
    note: A calibration target.
  table12.budget:
    printed: "6931"
    source: Results, with Table 12
    what: Budget of the policy in Table 12
  table13.utility:
    printed: "4.242"
    source: Results, with Table 13
    what: Utility of the policy in Table 13
    rule: calibrated
    note: A calibration target.
  table13.diversity:
    printed: "118400"
    source: Results, with Table 13
    what: Diversity of the policy in Table 13
    rule: calibrated
    note: A calibration target.
  table13.commercial_catch:
    printed: "5835"
    source: Results, with Table 13
    what: Commercial catch of the policy in Table 13
    rule: calibrated
    note: A calibration target.
  table13.angler_days:
    printed: "6584"
    source: Results, with Table 13
    what: Angler-days of the policy in Table 13
    rule: calibrated
    note: A calibration target.
  table13.budget:
    printed: "6526"
    source: Results, with Table 13
    what: Budget of the policy in Table 13
  table14.utility:
    printed: "6.574"
    source: Results, with Table 14
    what: Utility of the policy in Table 14
    rule: calibrated
    note: A calibration target.
  table14.diversity:
    printed: "515700"
    source: Results, with Table 14
    what: Diversity of the policy in Table 14
    rule: calibrated
    note: A calibration target.
  table14.commercial_catch:
    printed: "3193"
    source: Results, with Table 14
    what: Commercial catch of the policy in Table 14
    rule: calibrated
    note: A calibration target.
  table14.angler_days:
    printed: "6990"
    source: Results, with Table 14
    what: Angler-days of the policy in Table 14
    rule: calibrated
    note: A calibration target.
  table14.budget:
    printed: "6603"
    source: Results, with Table 14
    what: Budget of the policy in Table 14
  nothing.diversity:
    printed: "114300"
    source: Diversity maximization
    what: Diversity with every decision at zero
    rule: calibrated
    note: A calibration target.
  table8.angler_days_again:
    printed: "6361"
    source: Angler-days maximization
    what: Angler-days of Table 8, as quoted a second time
    rule: unverifiable
    note: It contradicts the 6,843 printed with the table. Ours is from a stand-in.
  table9.down1.utility:
    printed: "7.666"
    source: Table 9
    what: Utility with decision 1 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down1.diversity:
    printed: "495400"
    source: Table 9
    what: Diversity with decision 1 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down1.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 1 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down1.angler_days:
    printed: "6911"
    source: Table 9
    what: Angler-days with decision 1 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up1.utility:
    printed: "7.669"
    source: Table 9
    what: Utility with decision 1 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up1.diversity:
    printed: "493900"
    source: Table 9
    what: Diversity with decision 1 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up1.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 1 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up1.angler_days:
    printed: "6774"
    source: Table 9
    what: Angler-days with decision 1 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up2.utility:
    printed: "7.669"
    source: Table 9
    what: Utility with decision 2 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up2.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 2 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up2.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 2 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up2.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 2 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down2.utility:
    printed: "7.666"
    source: Table 9
    what: Utility with decision 2 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down2.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 2 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down2.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 2 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down2.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 2 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up3.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 3 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up3.diversity:
    printed: "493200"
    source: Table 9
    what: Diversity with decision 3 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up3.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 3 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up3.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 3 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up4.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 4 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up4.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 4 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up4.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 4 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up4.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 4 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up5.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 5 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up5.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 5 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up5.commercial_catch:
    printed: "5756"
    source: Table 9
    what: Commercial catch with decision 5 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up5.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 5 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up6.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 6 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up6.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 6 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up6.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 6 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up6.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 6 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down7.utility:
    printed: "7.664"
    source: Table 9
    what: Utility with decision 7 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down7.diversity:
    printed: "494600"
    source: Table 9
    what: Diversity with decision 7 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down7.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 7 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down7.angler_days:
    printed: "6840"
    source: Table 9
    what: Angler-days with decision 7 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up7.utility:
    printed: "7.672"
    source: Table 9
    what: Utility with decision 7 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up7.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 7 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up7.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 7 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up7.angler_days:
    printed: "6844"
    source: Table 9
    what: Angler-days with decision 7 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up8.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 8 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up8.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 8 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up8.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 8 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.up8.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 8 1% higher
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down9.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 9 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down9.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 9 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down9.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 9 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down9.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 9 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down10.utility:
    printed: "7.667"
    source: Table 9
    what: Utility with decision 10 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down10.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 10 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down10.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 10 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down10.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 10 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down11.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 11 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down11.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 11 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down11.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 11 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down11.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 11 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down12.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 12 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down12.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 12 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down12.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 12 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down12.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 12 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down13.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 13 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down13.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 13 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down13.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 13 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.down13.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 13 1% lower
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table9.utility_stable:
    printed: "insignificant"
    source: Table 9
    what: No 1% change moves utility by as much as 0.1%
    rule: statement
    note: Held back from the calibration.
  table9.baitfish_limit:
    printed: "C follows the limit"
    source: Table 9
    what: A 1% higher baitfish limit adds about 1% to the commercial catch
    rule: statement
    note: Held back from the calibration.
  table9.open_share:
    printed: "AD falls as more is opened"
    source: Table 9
    what: Opening 1% more takes about 1% off angler-days
    rule: statement
    note: Held back from the calibration.
  population.low_ratio:
    printed: "0.600"
    source: Angler-days, postoptimality
    what: Angler-days with 15,000 people over those with 25,000 (4,197 / 6,990)
    note: Held back from the calibration. Table 14 replayed.
  population.high_ratio:
    printed: "1.610"
    source: Angler-days, postoptimality
    what: Angler-days with 40,000 people over those with 25,000 (11,255 / 6,990)
    note: Held back from the calibration. Table 14 replayed.
  late_seining.utility:
    printed: "unchanged"
    source: Other sensitivity information
    what: Seining only in stages 5 to 20 moves utility by under 0.1%
    rule: statement
    note: Held back from the calibration.
  late_seining.commercial_catch:
    printed: "74.6"
    source: Other sensitivity information
    what: Commercial catch with that seining
    rule: unverifiable
    note: Held back from the calibration; the deck was never printed.
  table7.period1:
    printed: "113"
    source: Table 7
    what: Deterministic baitfish catch in period 1
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.period2:
    printed: "114"
    source: Table 7
    what: Deterministic baitfish catch in period 2
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.period3:
    printed: "111"
    source: Table 7
    what: Deterministic baitfish catch in period 3
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.period4:
    printed: "109"
    source: Table 7
    what: Deterministic baitfish catch in period 4
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.period5:
    printed: "107"
    source: Table 7
    what: Deterministic baitfish catch in period 5
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.period6:
    printed: "106"
    source: Table 7
    what: Deterministic baitfish catch in period 6
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.period7:
    printed: "104"
    source: Table 7
    what: Deterministic baitfish catch in period 7
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.period8:
    printed: "102"
    source: Table 7
    what: Deterministic baitfish catch in period 8
    rule: unverifiable
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
  table7.total_observed:
    printed: "1728"
    source: Table 7
    what: Sum of the printed column observed
  table7.total_deterministic:
    printed: "866"
    source: Table 7
    what: Sum of the printed column deterministic
  table7.total_run_1:
    printed: "2067"
    source: Table 7
    what: Sum of the printed column run 1
  table7.total_run_2:
    printed: "496"
    source: Table 7
    what: Sum of the printed column run 2
  table7.total_run_3:
    printed: "2065"
    source: Table 7
    what: Sum of the printed column run 3
  table7.total_run_4:
    printed: "371"
    source: Table 7
    what: Sum of the printed column run 4
  table7.total_run_5:
    printed: "546"
    source: Table 7
    what: Sum of the printed column run 5
  table7.total_run_6:
    printed: "464"
    source: Table 7
    what: Sum of the printed column run 6
  table7.total_run_7:
    printed: "834"
    source: Table 7
    what: Sum of the printed column run 7
  table7.mean:
    printed: "977.5"
    source: Table 7
    what: Mean of the seven Monte Carlo sums
  pressure.low:
    printed: "2778"
    source: Results
    what: "300 angler-hours an acre, as angler-days"
    rule: calibrated
    note: The hours in a day were not printed; we chose 2 to fit.
  pressure.high:
    printed: "4630"
    source: Results
    what: "500 angler-hours an acre, as angler-days"
    rule: calibrated
    note: The hours in a day were not printed; we chose 2 to fit.
  monte_carlo.angler_days:
    printed: "4719"
    source: Results
    what: Mean angler-days under 1973 conditions
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  monte_carlo.mean_1973:
    printed: "4.413"
    source: Stability of the optimum
    what: Mean utility under 1973 conditions
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  monte_carlo.sd_1973:
    printed: "0.293"
    source: Stability of the optimum
    what: Its standard deviation
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  monte_carlo.mean_table8:
    printed: "7.253"
    source: Stability of the optimum
    what: Mean utility of Table 8
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  monte_carlo.sd_table8:
    printed: "0.577"
    source: Stability of the optimum
    what: Its standard deviation
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  figure7.first_day:
    printed: "75"
    source: Figure 7
    what: Day on which angling starts under Table 8
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  figure7.last_day:
    printed: "240"
    source: Figure 7
    what: Day on which it ends
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  figure13.rises:
    printed: "rises, then declines"
    source: Figure 13
    what: Under Table 12, diversity peaks in spring or summer and then falls
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  figure15.least_seines:
    printed: "0.0277"
    source: Commercial catch maximization
    what: Fewest seining operations a day in Table 13
  figure15.most_seines:
    printed: "0.8789"
    source: Commercial catch maximization
    what: Most seining operations a day in Table 13
  figure15.least_days:
    printed: "0.42"
    source: Figure 15
    what: Fewest days of seining in a stage
  figure15.most_days:
    printed: "13.20"
    source: Figure 15
    what: Most days of seining in a stage
  figure15.top_density:
    printed: "1.173e-5"
    source: Commercial catch maximization
    what: Highest seine density in Table 13, per m²
  figure15.km_per_licence:
    printed: "17"
    source: Commercial catch maximization
    what: Kilometres of stream for one licence
  figure15.least_limit:
    printed: "161"
    source: Commercial catch maximization
    what: Lowest baitfish limit in Table 13
  figure15.most_limit:
    printed: "9696"
    source: Commercial catch maximization
    what: Highest baitfish limit in Table 13
  stream.area:
    printed: "75000"
    source: Commercial catch maximization
    what: Area of the stream, m²
  stream.decisions:
    printed: "312"
    source: OEP design
    what: Decisions in a policy
    exhibit: table2
  constants.diversity:
    printed: "1.433"
    source: Other decision criteria
    what: The factor that turns Brillouin's index into bits
  constants.invertebrate_narrowness:
    printed: "17.00"
    source: Appendix I
    what: PRP10, against the program's default
  constants.swimming:
    printed: "9.500"
    source: Appendix I
    what: GP6, against the program's default
  constants.hook_retention:
    printed: "0.6200"
    source: Appendix III
    what: CP5, against the program's default
  census.fits:
    printed: "fitted to Appendix II"
    source: Appendix III
    what: At their best scale, the printed angler parameters explain some of Appendix II
    rule: statement
  census.season_narrowness:
    printed: "231.5"
    source: Appendix III
    what: Least-squares season narrowness of the angler equation
  census.season_peak:
    printed: "0.4834"
    source: Appendix III
    what: Least-squares season peak of the angler equation
  census.weather_narrowness:
    printed: "0.001313"
    source: Appendix III
    what: Least-squares weather narrowness of the angler equation
  census.best_temperature:
    printed: "19.52"
    source: Appendix III
    what: Least-squares best temperature of the angler equation
  census.anticipation:
    printed: "0.3530"
    source: Appendix III
    what: Least-squares anticipation of the angler equation
  census.anticipation_rate:
    printed: "0.9423"
    source: Appendix III
    what: Least-squares anticipation rate of the angler equation
  census.discouragement:
    printed: "0.5553"
    source: Appendix III
    what: Least-squares discouragement of the angler equation
  census.catch_response:
    printed: "1.119"
    source: Appendix III
    what: Least-squares catch response of the angler equation

  # Rich Creek policies
  table8.optimal:
    printed: "optimal"
    source: Table 8
    what: The policy is the result of a search, not its random start
    rule: statement
  table12.optimal:
    printed: "optimal"
    source: Table 12
    what: The policy is the result of a search, not its random start
    rule: statement
  table13.optimal:
    printed: "optimal"
    source: Table 13
    what: The policy is the result of a search, not its random start
    rule: statement
  table14.optimal:
    printed: "optimal"
    source: Table 14
    what: The policy is the result of a search, not its random start
    rule: statement
  table15.row1.sum:
    printed: "2.198"
    source: Table 15
    what: Row 1's objective, from its printed weights and criteria
  table15.row2.sum:
    printed: "2.792"
    source: Table 15
    what: Row 2's objective, from its printed weights and criteria
  table15.row3.sum:
    printed: "2.520"
    source: Table 15
    what: Row 3's objective, from its printed weights and criteria
  table15.row4.sum:
    printed: "3.811"
    source: Table 15
    what: Row 4's objective, from its printed weights and criteria
  table15.row5.sum:
    printed: "1.118"
    source: Table 15
    what: Row 5's objective, from its printed weights and criteria
  table15.row1.utility:
    printed: "6.778"
    source: Table 15
    what: Utility at the optimum of row 1
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row1.diversity:
    printed: "4.060e5"
    source: Table 15
    what: Diversity at the optimum of row 1
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row1.commercial_catch:
    printed: "5764"
    source: Table 15
    what: Commercial catch at the optimum of row 1
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row1.angler_days:
    printed: "6456"
    source: Table 15
    what: Angler-days at the optimum of row 1
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row2.utility:
    printed: "7.091"
    source: Table 15
    what: Utility at the optimum of row 2
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row2.diversity:
    printed: "4.174e5"
    source: Table 15
    what: Diversity at the optimum of row 2
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row2.commercial_catch:
    printed: "4068"
    source: Table 15
    what: Commercial catch at the optimum of row 2
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row2.angler_days:
    printed: "6753"
    source: Table 15
    what: Angler-days at the optimum of row 2
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row3.utility:
    printed: "7.681"
    source: Table 15
    what: Utility at the optimum of row 3
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row3.diversity:
    printed: "4.950e5"
    source: Table 15
    what: Diversity at the optimum of row 3
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row3.commercial_catch:
    printed: "5777"
    source: Table 15
    what: Commercial catch at the optimum of row 3
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row3.angler_days:
    printed: "6293"
    source: Table 15
    what: Angler-days at the optimum of row 3
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row4.utility:
    printed: "7.631"
    source: Table 15
    what: Utility at the optimum of row 4
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row4.diversity:
    printed: "4.492e5"
    source: Table 15
    what: Diversity at the optimum of row 4
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row4.commercial_catch:
    printed: "5743"
    source: Table 15
    what: Commercial catch at the optimum of row 4
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row4.angler_days:
    printed: "5831"
    source: Table 15
    what: Angler-days at the optimum of row 4
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row5.utility:
    printed: "7.018"
    source: Table 15
    what: Utility at the optimum of row 5
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row5.diversity:
    printed: "4.566e5"
    source: Table 15
    what: Diversity at the optimum of row 5
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row5.commercial_catch:
    printed: "5780"
    source: Table 15
    what: Commercial catch at the optimum of row 5
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table15.row5.angler_days:
    printed: "6911"
    source: Table 15
    what: Angler-days at the optimum of row 5
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  table11.stage1:
    printed: "2.147e5"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 1
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage2:
    printed: "8.105e4"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 2
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage3:
    printed: "7.524e3"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 3
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage4:
    printed: "6.488e2"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 4
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage5:
    printed: "4.871e1"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 5
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage6:
    printed: "3.984"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 6
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage7:
    printed: "2.368e-1"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 7
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage8:
    printed: "1.372e-2"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 8
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage9:
    printed: "8.818e-4"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 9
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage10:
    printed: "5.721e-5"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 10
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage11:
    printed: "2.975e-6"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 11
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage12:
    printed: "1.932e-7"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 12
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage13:
    printed: "1.422e-8"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 13
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage14:
    printed: "1.376e-9"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 14
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage15:
    printed: "1.360e-10"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 15
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage16:
    printed: "1.385e-11"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 16
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage17:
    printed: "1.407e-12"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 17
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage18:
    printed: "1.357e-13"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 18
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage19:
    printed: "1.297e-14"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 19
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage20:
    printed: "1.202e-15"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 20
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage21:
    printed: "1.060e-16"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 21
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage22:
    printed: "9.820e-18"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 22
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage23:
    printed: "1.466e-18"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 23
    rule: unverifiable
    note: It depends on the unprinted deck and on the random starts. Ours is in unscaled units.
  table11.stage24:
    printed: "0.0"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 24
    note: Zero by eq. 3.7.
  limits.commercial_catch:
    printed: "6000"
    source: Postoptimality analysis
    what: About the largest commercial catch that can be had
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.
  limits.diversity:
    printed: "1e6"
    source: Postoptimality analysis
    what: About the largest diversity that can be had
    rule: unverifiable
    note: The input deck was never printed. Ours is from a stand-in.

  # Post-optimality
  table10.AP1:
    printed: "5.850"
    source: Table 10
    what: Best utility with AP1 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.AP2:
    printed: "5.732"
    source: Table 10
    what: Best utility with AP2 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.AP3:
    printed: "5.992"
    source: Table 10
    what: Best utility with AP3 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.AP4:
    printed: "5.831"
    source: Table 10
    what: Best utility with AP4 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.AP5:
    printed: "6.065"
    source: Table 10
    what: Best utility with AP5 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.AP6:
    printed: "5.800"
    source: Table 10
    what: Best utility with AP6 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.AP7:
    printed: "6.326"
    source: Table 10
    what: Best utility with AP7 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.AP8:
    printed: "6.072"
    source: Table 10
    what: Best utility with AP8 changed
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  table10.least_loss:
    printed: "1.342"
    source: Table 10
    what: Smallest loss of utility, from the printed cells
  table10.most_loss:
    printed: "1.963"
    source: Table 10
    what: Largest loss of utility, from the printed cells
  best_utility.unconstrained.utility:
    printed: "8.891"
    source: Postoptimality of utility
    what: Utility at the best utility, with almost no constraints
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.unconstrained.budget:
    printed: "26044"
    source: Postoptimality of utility
    what: Budget at the best utility, with almost no constraints
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.unconstrained.commercial_catch:
    printed: "5692"
    source: Postoptimality of utility
    what: Commercial catch at the best utility, with almost no constraints
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.unconstrained.diversity:
    printed: "101400"
    source: Postoptimality of utility
    what: Diversity at the best utility, with almost no constraints
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.warmer.utility:
    printed: "8.112"
    source: Postoptimality of utility
    what: Utility at the best utility, with 2 °C warmer
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.warmer.diversity:
    printed: "809700"
    source: Postoptimality of utility
    what: Diversity at the best utility, with 2 °C warmer
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.colder.utility:
    printed: "infeasible"
    source: Postoptimality of utility
    what: Utility at the best utility, with 2 °C colder
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.thrifty.utility:
    printed: "7.454"
    source: Postoptimality of utility
    what: Utility at the best utility, with 10% less metabolism
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.wasteful.utility:
    printed: "infeasible"
    source: Postoptimality of utility
    what: Utility at the best utility, with 10% more metabolism
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.less_food.utility:
    printed: "5.970"
    source: Postoptimality of utility
    what: Utility at the best utility, with less food
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.doubled.utility:
    printed: "7.584"
    source: Postoptimality of utility
    what: Utility at the best utility, with twice the fish
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.halved.utility:
    printed: "8.381"
    source: Postoptimality of utility
    what: Utility at the best utility, with half the fish
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_utility.monthly.utility:
    printed: "3.282"
    source: Postoptimality of utility
    what: Utility at the best utility, with 12 stages
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_diversity.more_people.diversity:
    printed: "531000"
    source: Postoptimality of diversity
    what: Best diversity with 35,000 people
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_diversity.fewer_people.diversity:
    printed: "521600"
    source: Postoptimality of diversity
    what: Best diversity with 15,000 people
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_diversity.more_baitfish.diversity:
    printed: "516400"
    source: Postoptimality of diversity
    what: Best diversity with a commercial catch of 5,000
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_diversity.more_food.diversity:
    printed: "518300"
    source: Postoptimality of diversity
    what: Best diversity with more food
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_diversity.less_food.diversity:
    printed: "501000"
    source: Postoptimality of diversity
    what: Best diversity with less food
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_diversity.thrifty.diversity:
    printed: "little change"
    source: Postoptimality of diversity
    what: Best diversity with 10% less metabolism
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_diversity.wasteful.diversity:
    printed: "infeasible"
    source: Postoptimality of diversity
    what: Best diversity with 10% more metabolism
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_commercial_catch.more_people.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with more people
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_commercial_catch.more_food.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with more food
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_commercial_catch.warmer.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with warmer water
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_commercial_catch.low_budget.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with a low budget
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_commercial_catch.more_diversity.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with a diversity of 500,000
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_commercial_catch.less_diversity.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with a diversity of 50,000
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_angler_days.more_people.angler_days:
    printed: "11255"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with 40,000 people
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_angler_days.fewer_people.angler_days:
    printed: "4197"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with 15,000 people
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_angler_days.low_budget.utility:
    printed: "2.467"
    source: Postoptimality of angler-days
    what: Utility at the most angler-days, with a budget of 3,000
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_angler_days.more_food.angler_days:
    printed: "7034"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with more food
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  best_angler_days.warmer.angler_days:
    printed: "6981"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with 1 °C warmer
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  figure10.trend:
    printed: "matters at high budgets"
    source: Figure 10
    what: Utility lost to the higher diversity constraint at the highest budget
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  figure11.trend:
    printed: "falls"
    source: Figure 11
    what: Change in best utility from the fewest people to the most
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  figure12.trend:
    printed: "rises"
    source: Figure 12
    what: Change in best diversity from the lowest budget to the highest
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  figure14.trend:
    printed: "rises greatly"
    source: Figure 14
    what: Change in best diversity from the coldest water to the warmest
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
  figure16.trend:
    printed: "rises, then levels"
    source: Figure 16
    what: Change in most angler-days from the lowest budget to the highest
    rule: unverifiable
    note: The deck was never printed, and the printed optima are random starts. Ours is a search on a stand-in.
