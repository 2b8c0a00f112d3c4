format: 2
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
    basis: model
  table3.consumer2:
    printed: "0.829"
    source: Table 3
    what: Capture probability of consumer 2, the dominant
    basis: model
  queue.encounter_power:
    printed: "power -1/2"
    source: Eq. 1.15
    what: Consumer 1's capture probability by eq. 1.15 as printed, over the value that matches Table 3
    rule: statement
    basis: statement
    exhibit: table3
  queue.dominant_ahead:
    printed: "consumer 2 ahead"
    source: Queueing example
    what: The dominant's capture probability less the subordinate's, both recomputed
    rule: statement
    basis: statement
    exhibit: table3
  queue.service_helps:
    printed: "rises with service rate"
    source: Figure 1
    what: A faster capture steadily raises consumer 1's probability, and takes it past consumer 2's
    rule: statement
    basis: statement
    exhibit: figure1
  queue.speed_helps:
    printed: "rises with speed"
    source: Figure 1
    what: The most that a higher speed alone adds to consumer 1's probability in Table 3
    rule: statement
    basis: statement
    exhibit: figure1
  queue.speed_nullified:
    printed: "gain lost at high speed"
    source: Figure 1
    what: >-
      On a curve of Figure 1, more speed than Table 3's first adds to the probability, and a great speed
      takes the gain away
    rule: statement
    basis: statement
    exhibit: figure1
    needs: a legible copy of Figure 1

  # Angler utility
  example.number_sum:
    printed: "0.80"
    source: Worked examples after Table 4
    what: Sum of the three scaled catches
    basis: arithmetic
    repeat_of: example.number
    exhibit: table4
  example.number:
    printed: "0.267"
    source: Worked examples after Table 4
    what: Scaled number for 13 trout, 1 bass and 3 bluegill
    basis: arithmetic
    exhibit: table4
  example.trout_length:
    printed: "0.333"
    source: Worked examples after Table 4
    what: Scaled length of a 10-inch trout
    basis: arithmetic
    exhibit: table4
  example.bass_length:
    printed: "0.286"
    source: Worked examples after Table 4
    what: Scaled length of an 11-inch bass
    basis: arithmetic
    exhibit: table4
  example.bluegill_length:
    printed: "0.286"
    source: Worked examples after Table 4
    what: Scaled length of a 7-inch bluegill
    basis: arithmetic
    exhibit: table4
  example.size:
    printed: "0.295"
    source: Worked examples after Table 4
    what: Scaled size of the mixed catch
    basis: arithmetic
    exhibit: table4
    note: The printed mean contradicts the three scaled lengths printed beside it.
  example.privacy:
    printed: "0.700"
    source: Worked examples after Table 4
    what: Scaled privacy among 15 anglers
    basis: arithmetic
    exhibit: table4
  table5.k_species:
    printed: "0.384"
    source: Table 5
    what: Weight k of species
    rule: unverifiable
    basis: model
    estimate: true
    note: It was solved from the median answers to four lotteries, which were not printed.
    needs: &angler_sheets the 25 completed questionnaires
  table5.k_size:
    printed: "0.473"
    source: Table 5
    what: Weight k of size
    rule: unverifiable
    basis: model
    estimate: true
    note: It was solved from the median answers to four lotteries, which were not printed.
    needs: *angler_sheets
  table5.k_number:
    printed: "0.449"
    source: Table 5
    what: Weight k of number
    rule: unverifiable
    basis: model
    estimate: true
    note: It was solved from the median answers to four lotteries, which were not printed.
    needs: *angler_sheets
  table5.k_privacy:
    printed: "0.424"
    source: Table 5
    what: Weight k of privacy
    rule: unverifiable
    basis: model
    estimate: true
    note: It was solved from the median answers to four lotteries, which were not printed.
    needs: *angler_sheets
  table5.K:
    printed: "-0.833"
    source: Table 5
    what: K, from the four weights
    basis: model
  table5.c_trout:
    printed: "0.800"
    source: Table 5
    what: Species weight c of trout
    rule: unverifiable
    basis: model
    estimate: true
    note: It is a median answer, and the answers were not printed.
    needs: *angler_sheets
  table5.c_bass:
    printed: "0.750"
    source: Table 5
    what: Species weight c of bass
    rule: unverifiable
    basis: model
    estimate: true
    note: It is a median answer, and the answers were not printed.
    needs: *angler_sheets
  table5.c_bluegill:
    printed: "0.600"
    source: Table 5
    what: Species weight c of bluegill
    rule: unverifiable
    basis: model
    estimate: true
    note: It is a median answer, and the answers were not printed.
    needs: *angler_sheets
  table5.C:
    printed: "-0.976"
    source: Table 5
    what: C, from the three species weights
    basis: model
  table5.b_size:
    printed: "1.710"
    source: Table 5
    what: Exponent b of size
    rule: calibrated
    basis: model
    estimate: true
    note: >-
      The answers were not printed, so we cannot estimate it. We chose the whole-number median that fits
      it best.
    needs: *angler_sheets
  table5.b_number:
    printed: "0.387"
    source: Table 5
    what: Exponent b of number
    rule: calibrated
    basis: model
    estimate: true
    note: >-
      The answers were not printed, so we cannot estimate it. We chose the whole-number median that fits
      it best.
    needs: *angler_sheets
  table5.b_privacy:
    printed: "34.314"
    source: Table 5
    what: Exponent b of privacy
    rule: calibrated
    basis: model
    estimate: true
    note: >-
      The answers were not printed, so we cannot estimate it. We chose the whole-number median that fits
      it best.
    needs: *angler_sheets
  table6.none:
    printed: "0.000"
    source: Table 6
    what: Utility of catching nothing
    basis: arithmetic
    note: It is so by definition.
  table6.bluegill:
    printed: "0.600"
    source: Table 6
    what: Utility of catching bluegill
    rule: unverifiable
    basis: model
    repeat_of: table5.c_bluegill
    note: It is Table 5's weight of this species, printed again.
    needs: *angler_sheets
  table6.bass:
    printed: "0.750"
    source: Table 6
    what: Utility of catching bass
    rule: unverifiable
    basis: model
    repeat_of: table5.c_bass
    note: It is Table 5's weight of this species, printed again.
    needs: *angler_sheets
  table6.trout:
    printed: "0.800"
    source: Table 6
    what: Utility of catching trout
    rule: unverifiable
    basis: model
    repeat_of: table5.c_trout
    note: It is Table 5's weight of this species, printed again.
    needs: *angler_sheets
  table6.bass_bluegill:
    printed: "0.911"
    source: Table 6
    what: Utility of catching bass and bluegill
    basis: model
  table6.trout_bluegill:
    printed: "0.932"
    source: Table 6
    what: Utility of catching trout and bluegill
    basis: model
  table6.trout_bass:
    printed: "0.964"
    source: Table 6
    what: Utility of catching trout and bass
    basis: model
  table6.trout_bass_bluegill:
    printed: "1.000"
    source: Table 6
    what: Utility of catching trout, bass and bluegill
    basis: arithmetic
    note: It is so by definition.
  utility.response_percent:
    printed: "approximately 10%"
    source: Group utility
    what: Usable questionnaires, in percent of those mailed
    rule: statement
    basis: arithmetic
  utility.multiplicative:
    printed: "sum above 1"
    source: Evaluation of scaling factors
    what: The weights sum to more than 1, so the form is multiplicative
    rule: statement
    basis: arithmetic
    exhibit: table5
  utility.size_first:
    printed: "size first"
    source: Group utility
    what: The printed weight of size less the next largest
    rule: statement
    basis: arithmetic
    exhibit: table5
    note: This compares the printed cells. Whether 25 answers can rank the weights is another matter.
  figure2.marginal:
    printed: "increasing"
    source: Figure 2
    what: The printed exponent of size is above 1, so its marginal utility increases
    rule: statement
    basis: arithmetic
  figure3.marginal:
    printed: "decreasing"
    source: Figure 3
    what: The printed exponent of number is below 1, so its marginal utility decreases
    rule: statement
    basis: arithmetic
  figure4.marginal:
    printed: "increasing"
    source: Figure 4
    what: The printed exponent of privacy is above 1, so its marginal utility increases
    rule: statement
    basis: arithmetic
  appendix5.equations:
    printed: "eqs. A-4 and A-7"
    source: Appendix V
    what: The equations return a respondent's weights from that respondent's answers
    rule: statement
    basis: statement
  appendix5.unique:
    printed: "one solution"
    source: Appendix V
    what: The equations have a single solution at the answers that Table 5 implies
    rule: statement
    basis: statement
    note: We scanned K from -1 to 160,000, with all weights between 0 and 1.

  # Rich Creek simulation
  table8.utility:
    printed: "7.668"
    source: Results, with Table 8
    what: Utility of the policy in Table 8
    rule: calibrated
    basis: model
    note: A calibration target.
  table8.diversity:
    printed: "494300"
    source: Results, with Table 8
    what: Diversity of the policy in Table 8
    rule: calibrated
    basis: model
    note: A calibration target.
  table8.commercial_catch:
    printed: "5701"
    source: Results, with Table 8
    what: Commercial catch of the policy in Table 8
    rule: calibrated
    basis: model
    note: A calibration target.
  table8.angler_days:
    printed: "6843"
    source: Results, with Table 8
    what: Angler-days of the policy in Table 8
    rule: calibrated
    basis: model
    note: A calibration target.
  table8.budget:
    printed: "6512"
    source: Results, with Table 8
    what: Cost of the trout planted in Table 8
    basis: arithmetic
    note: The printed budget contradicts the printed plantings. One of them may be misread in the scan.
  table12.utility:
    printed: "7.0"
    source: Results, with Table 12
    what: Utility of the policy in Table 12
    rule: calibrated
    basis: model
    note: A calibration target.
  table12.diversity:
    printed: "526000"
    source: Results, with Table 12
    what: Diversity of the policy in Table 12
    rule: calibrated
    basis: model
    note: A calibration target.
  table12.commercial_catch:
    printed: "4460"
    source: Results, with Table 12
    what: Commercial catch of the policy in Table 12
    rule: calibrated
    basis: model
    note: A calibration target.
  table12.angler_days:
    printed: "5905"
    source: Results, with Table 12
    what: Angler-days of the policy in Table 12
    rule: calibrated
    basis: model
    note: A calibration target.
  table12.budget:
    printed: "6931"
    source: Results, with Table 12
    what: Cost of the trout planted in Table 12
    basis: arithmetic
    note: >-
      Two of the plantings are scanning errors that we mended from his random numbers, not from this
      total.
  table13.utility:
    printed: "4.242"
    source: Results, with Table 13
    what: Utility of the policy in Table 13
    rule: calibrated
    basis: model
    note: A calibration target.
  table13.diversity:
    printed: "118400"
    source: Results, with Table 13
    what: Diversity of the policy in Table 13
    rule: calibrated
    basis: model
    note: A calibration target.
  table13.commercial_catch:
    printed: "5835"
    source: Results, with Table 13
    what: Commercial catch of the policy in Table 13
    rule: calibrated
    basis: model
    note: A calibration target.
  table13.angler_days:
    printed: "6584"
    source: Results, with Table 13
    what: Angler-days of the policy in Table 13
    rule: calibrated
    basis: model
    note: A calibration target.
  table13.budget:
    printed: "6526"
    source: Results, with Table 13
    what: Cost of the trout planted in Table 13
    basis: arithmetic
  table14.utility:
    printed: "6.574"
    source: Results, with Table 14
    what: Utility of the policy in Table 14
    rule: calibrated
    basis: model
    note: A calibration target.
  table14.diversity:
    printed: "515700"
    source: Results, with Table 14
    what: Diversity of the policy in Table 14
    rule: calibrated
    basis: model
    note: A calibration target.
  table14.commercial_catch:
    printed: "3193"
    source: Results, with Table 14
    what: Commercial catch of the policy in Table 14
    rule: calibrated
    basis: model
    note: A calibration target.
  table14.angler_days:
    printed: "6990"
    source: Results, with Table 14
    what: Angler-days of the policy in Table 14
    rule: calibrated
    basis: model
    note: A calibration target.
  table14.budget:
    printed: "6603"
    source: Results, with Table 14
    what: Cost of the trout planted in Table 14
    basis: arithmetic
  nothing.diversity:
    printed: "114300"
    source: Diversity maximization
    what: Diversity with every decision at zero
    rule: calibrated
    basis: model
    note: A calibration target.
  table8.angler_days_again:
    printed: "6361"
    source: Angler-days maximization
    what: Angler-days of Table 8, as quoted a second time
    rule: unverifiable
    basis: model
    note: This value was not a target, and the 6,843 printed with the table was. Ours is from stand-ins.
    needs: &rich_creek_deck Powers' input deck
  table8.angler_days_agree:
    printed: "6361"
    source: Angler-days maximization
    what: Angler-days of Table 8 as quoted later, against the value printed with the table
    basis: arithmetic
    note: The two printed values contradict each other. Table 9 repeats the 6,843.
  table9.down1.utility:
    printed: "7.666"
    source: Table 9
    what: Utility with decision 1 1% lower
    rule: unverifiable
    basis: model
    note: &deck_stand_ins The input deck was never printed. Ours is from stand-ins.
    needs: *rich_creek_deck
  table9.down1.diversity:
    printed: "495400"
    source: Table 9
    what: Diversity with decision 1 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down1.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 1 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down1.angler_days:
    printed: "6911"
    source: Table 9
    what: Angler-days with decision 1 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up1.utility:
    printed: "7.669"
    source: Table 9
    what: Utility with decision 1 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up1.diversity:
    printed: "493900"
    source: Table 9
    what: Diversity with decision 1 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up1.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 1 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up1.angler_days:
    printed: "6774"
    source: Table 9
    what: Angler-days with decision 1 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up2.utility:
    printed: "7.669"
    source: Table 9
    what: Utility with decision 2 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up2.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 2 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up2.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 2 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up2.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 2 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down2.utility:
    printed: "7.666"
    source: Table 9
    what: Utility with decision 2 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down2.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 2 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.diversity
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down2.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 2 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down2.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 2 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up3.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 3 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up3.diversity:
    printed: "493200"
    source: Table 9
    what: Diversity with decision 3 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up3.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 3 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up3.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 3 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up4.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 4 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up4.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 4 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up4.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 4 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.commercial_catch
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up4.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 4 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up5.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 5 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up5.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 5 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.diversity
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up5.commercial_catch:
    printed: "5756"
    source: Table 9
    what: Commercial catch with decision 5 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up5.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 5 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up6.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 6 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up6.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 6 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up6.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 6 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up6.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 6 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down7.utility:
    printed: "7.664"
    source: Table 9
    what: Utility with decision 7 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down7.diversity:
    printed: "494600"
    source: Table 9
    what: Diversity with decision 7 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down7.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 7 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down7.angler_days:
    printed: "6840"
    source: Table 9
    what: Angler-days with decision 7 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up7.utility:
    printed: "7.672"
    source: Table 9
    what: Utility with decision 7 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up7.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 7 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.diversity
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up7.commercial_catch:
    printed: "5700"
    source: Table 9
    what: Commercial catch with decision 7 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up7.angler_days:
    printed: "6844"
    source: Table 9
    what: Angler-days with decision 7 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up8.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 8 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up8.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 8 1% higher
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up8.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 8 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.commercial_catch
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.up8.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 8 1% higher
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down9.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 9 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down9.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 9 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down9.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 9 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.commercial_catch
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down9.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 9 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down10.utility:
    printed: "7.667"
    source: Table 9
    what: Utility with decision 10 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down10.diversity:
    printed: "494300"
    source: Table 9
    what: Diversity with decision 10 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.diversity
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down10.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 10 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.commercial_catch
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down10.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 10 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down11.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 11 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down11.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 11 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down11.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 11 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.commercial_catch
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down11.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 11 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down12.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 12 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down12.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 12 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down12.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 12 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.commercial_catch
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down12.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 12 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down13.utility:
    printed: "7.668"
    source: Table 9
    what: Utility with decision 13 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.utility
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down13.diversity:
    printed: "493500"
    source: Table 9
    what: Diversity with decision 13 1% lower
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down13.commercial_catch:
    printed: "5701"
    source: Table 9
    what: Commercial catch with decision 13 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up3.commercial_catch
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.down13.angler_days:
    printed: "6843"
    source: Table 9
    what: Angler-days with decision 13 1% lower
    rule: unverifiable
    basis: model
    repeat_of: table9.up2.angler_days
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table9.utility_stable:
    printed: "insignificant"
    source: Table 9
    what: Utility after the 1% change that moves it most, over utility before
    rule: statement
    basis: statement
    note: On some decks one stage has barely enough anglers to count as fished, and a 1% change closes it.
    needs: *rich_creek_deck
  table9.baitfish_limit:
    printed: "5,701 to 5,756"
    source: Table 9
    what: Change in commercial catch with a baitfish limit 1% higher
    rule: calibrated
    basis: model
    note: It was not among the 17 targets, but the invented deck was built with this cell in view.
  table9.open_share:
    printed: "6,843 to 6,774 and 6,911"
    source: Table 9
    what: Change in angler-days with 1% more of the stream open, and with 1% less
    rule: statement
    basis: model
    note: It was not a target.
  table9.change.down1.utility:
    printed: "7.668 to 7.666"
    source: Table 9
    what: Change in utility with 1% less of the stream open, in thousandths
    rule: statement
    basis: model
    note: It was not a target.
    needs: *rich_creek_deck
  table9.change.down2.utility:
    printed: "7.668 to 7.666"
    source: Table 9
    what: Change in utility with 1% fewer trout planted, in thousandths
    rule: unverifiable
    basis: model
    note: >-
      None of the seven decks gives it, but a search found another that does and fits the targets about
      as well. So the miss counts against our decks, not against him.
    needs: *rich_creek_deck
  table9.change.down7.utility:
    printed: "7.668 to 7.664"
    source: Table 9
    what: Change in utility with a trout limit 1% lower, in thousandths
    rule: statement
    basis: model
    note: It was not a target.
    needs: *rich_creek_deck
  table9.change.up7.utility:
    printed: "7.668 to 7.672"
    source: Table 9
    what: Change in utility with a trout limit 1% higher, in thousandths
    rule: statement
    basis: model
    note: It was not a target.
    needs: *rich_creek_deck
  table9.change.down7.angler_days:
    printed: "6,843 to 6,840"
    source: Table 9
    what: Change in angler-days with a trout limit 1% lower
    rule: statement
    basis: model
    note: It was not a target.
    needs: *rich_creek_deck
  table9.change.unmoved:
    printed: "no change beyond the last digit"
    source: Table 9
    what: >-
      Of the cells of utility, catch and angler-days that move by at most one in the last digit, how
      many move by two or more for us
    rule: statement
    basis: model
    note: They count as one row, since most of these decisions hardly touch the criterion.
    needs: *rich_creek_deck
  table9.change.diversity:
    printed: "493,200 to 495,400, from 494,300"
    source: Table 9
    what: Share of the 16 changes in diversity that ours match
    rule: unverifiable
    basis: model
    note: Seven unrelated changes all give 493,500, so his runs may not share one baseline.
    needs: Powers' input deck and the unaltered run beside each of these
  population.low_ratio:
    printed: "4,197 against 6,990"
    source: Angler-days, postoptimality
    what: Angler-days with 15,000 people over those with 25,000
    rule: unverifiable
    basis: model
    repeat_of: best_angler_days.fewer_people.angler_days
    note: >-
      He searched again for each population, while we replay Table 14. The equation makes anglers nearly
      proportional to people.
    needs: Powers' input deck and the policy that his second search found
  population.high_ratio:
    printed: "11,255 against 6,990"
    source: Angler-days, postoptimality
    what: Angler-days with 40,000 people over those with 25,000
    rule: unverifiable
    basis: model
    repeat_of: best_angler_days.more_people.angler_days
    note: >-
      He searched again for each population, while we replay Table 14. The equation makes anglers nearly
      proportional to people.
    needs: Powers' input deck and the policy that his second search found
  late_seining.utility:
    printed: "unchanged"
    source: Other sensitivity information
    what: Utility with seining only in stages 5 to 20, over that of Table 8
    rule: statement
    basis: statement
    note: It was not a target.
  late_seining.commercial_catch:
    printed: "74.6"
    source: Other sensitivity information
    what: Commercial catch with that seining
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  table7.period1:
    printed: "113"
    source: Table 7
    what: Deterministic baitfish catch in period 1
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: &deck_and_1973 Powers' input deck and his decisions for 1973
  table7.period2:
    printed: "114"
    source: Table 7
    what: Deterministic baitfish catch in period 2
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: *deck_and_1973
  table7.period3:
    printed: "111"
    source: Table 7
    what: Deterministic baitfish catch in period 3
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: *deck_and_1973
  table7.period4:
    printed: "109"
    source: Table 7
    what: Deterministic baitfish catch in period 4
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: *deck_and_1973
  table7.period5:
    printed: "107"
    source: Table 7
    what: Deterministic baitfish catch in period 5
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: *deck_and_1973
  table7.period6:
    printed: "106"
    source: Table 7
    what: Deterministic baitfish catch in period 6
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: *deck_and_1973
  table7.period7:
    printed: "104"
    source: Table 7
    what: Deterministic baitfish catch in period 7
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: *deck_and_1973
  table7.period8:
    printed: "102"
    source: Table 7
    what: Deterministic baitfish catch in period 8
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is a day's catch, from stand-ins.
    needs: *deck_and_1973
  table7.total_observed:
    printed: "1728"
    source: Table 7
    what: Sum of the printed column observed
    basis: arithmetic
  table7.total_deterministic:
    printed: "866"
    source: Table 7
    what: Sum of the printed column deterministic
    basis: arithmetic
  table7.total_run_1:
    printed: "2067"
    source: Table 7
    what: Sum of the printed column run 1
    basis: arithmetic
  table7.total_run_2:
    printed: "496"
    source: Table 7
    what: Sum of the printed column run 2
    basis: arithmetic
    note: The printed total contradicts the printed cells. The 1977 paper has the same total.
  table7.total_run_3:
    printed: "2065"
    source: Table 7
    what: Sum of the printed column run 3
    basis: arithmetic
  table7.total_run_4:
    printed: "371"
    source: Table 7
    what: Sum of the printed column run 4
    basis: arithmetic
  table7.total_run_5:
    printed: "546"
    source: Table 7
    what: Sum of the printed column run 5
    basis: arithmetic
  table7.total_run_6:
    printed: "464"
    source: Table 7
    what: Sum of the printed column run 6
    basis: arithmetic
  table7.total_run_7:
    printed: "834"
    source: Table 7
    what: Sum of the printed column run 7
    basis: arithmetic
  table7.mean:
    printed: "977.5"
    source: Table 7
    what: Mean of the seven printed Monte Carlo totals
    basis: arithmetic
  pressure.low:
    printed: "2778"
    source: Results
    what: "300 angler-hours an acre, as angler-days"
    rule: calibrated
    basis: arithmetic
    note: The hours in a day were not printed; we chose 2 to fit.
  pressure.high:
    printed: "4630"
    source: Results
    what: "500 angler-hours an acre, as angler-days"
    rule: calibrated
    basis: arithmetic
    note: The hours in a day were not printed; we chose 2 to fit.
  monte_carlo.angler_days:
    printed: "4719"
    source: Results
    what: Mean angler-days of seven random years under 1973 conditions
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is from stand-ins.
    needs: *deck_and_1973
  monte_carlo.mean_1973:
    printed: "4.413"
    source: Stability of the optimum
    what: Mean utility of seven random years under 1973 conditions
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is from stand-ins.
    needs: *deck_and_1973
  monte_carlo.sd_1973:
    printed: "0.293"
    source: Stability of the optimum
    what: Standard deviation of utility in seven random years under 1973 conditions
    rule: unverifiable
    basis: model
    note: Neither the deck nor the 1973 decisions were printed. Ours is from stand-ins.
    needs: *deck_and_1973
  monte_carlo.mean_table8:
    printed: "7.253"
    source: Stability of the optimum
    what: Mean utility of four random years under Table 8
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  monte_carlo.sd_table8:
    printed: "0.577"
    source: Stability of the optimum
    what: Standard deviation of utility in four random years under Table 8
    rule: unverifiable
    basis: model
    note: *deck_stand_ins
    needs: *rich_creek_deck
  figure7.first_day:
    printed: "75"
    source: Figure 7
    what: Day on which angling starts under Table 8
    basis: model
    needs: a legible copy of Figure 7, and Powers' input deck
  figure7.last_day:
    printed: "240"
    source: Figure 7
    what: Day on which angling ends under Table 8
    basis: model
    needs: a legible copy of Figure 7, and Powers' input deck
  figure7.trout_only:
    printed: "trout only, but for bluegill in late spring and early summer"
    source: The text on Figure 7
    what: Outside the midseason nearly all stages yield trout alone, and within it bluegill are caught
    rule: unverifiable
    basis: statement
    note: >-
      None of the seven decks gives it, but a search found another that does and fits the targets about
      as well. So the miss counts against our decks, not against him.
    needs: *rich_creek_deck
  figure7.size_falls:
    printed: "high early, then declining"
    source: The text on Figure 7
    what: Utility of size after the midseason less that before it
    rule: statement
    basis: statement
    note: On the other decks the utility of size is zero all year.
    needs: *rich_creek_deck
  figure7.number_rises:
    printed: "general upward trend"
    source: The text on Figure 7
    what: Slope of the utility of number, per stage
    rule: statement
    basis: statement
    needs: *rich_creek_deck
  figure7.number_dips:
    printed: "a decrease in early summer"
    source: The text on Figure 7
    what: Utility of number in the midseason less its trend
    rule: statement
    basis: statement
    needs: *rich_creek_deck
  figure7.privacy_dips:
    printed: "falls drastically, then recovers"
    source: The text on Figure 7
    what: Utility of privacy in the midseason over the lower of those before and after it
    rule: statement
    basis: statement
    needs: *rich_creek_deck
  figure7.utility_dips:
    printed: "low in midsummer"
    source: The text on Figure 7
    what: Utility in the midseason less the lower of those before and after it
    rule: statement
    basis: statement
    needs: *rich_creek_deck
  figure8.number_rises:
    printed: "higher in summer"
    source: The text on Figure 8
    what: Marginal utility of number in the midseason less the higher of those before and after it
    rule: unverifiable
    basis: statement
    note: >-
      None of the seven decks gives it, but a search found another that does and fits the targets about
      as well. So the miss counts against our decks, not against him.
    needs: *rich_creek_deck
  figure8.number_leads:
    printed: "dominant in summer"
    source: The text on Figure 8
    what: Marginal utility of number in the midseason less the larger of size's and privacy's
    rule: statement
    basis: statement
    needs: *rich_creek_deck
  figure9.privacy_leads:
    printed: "marked in early spring and late fall"
    source: The text on Figure 9
    what: >-
      Marginal utility of privacy over the larger of size's and number's, before or after the midseason,
      whichever is less
    rule: statement
    basis: statement
    needs: *rich_creek_deck
  figure13.rises:
    printed: "rises, then declines"
    source: Figure 13
    what: Day on which diversity peaks under Table 12, which must lie in spring or summer
    rule: statement
    basis: statement
    note: Only its value at the end of the year was a target.
    needs: *rich_creek_deck
  figure15.least_seines:
    printed: "0.0277"
    source: Commercial catch maximization
    what: Fewest seining operations a day in Table 13
    basis: arithmetic
  figure15.most_seines:
    printed: "0.8789"
    source: Commercial catch maximization
    what: Most seining operations a day in Table 13
    basis: arithmetic
    note: >-
      It contradicts both Table 13 and the 13.20 days printed for the same stage. Two digits look
      transposed.
  figure15.least_days:
    printed: "0.42"
    source: Figure 15
    what: Fewest days of seining in a stage
    basis: arithmetic
    repeat_of: figure15.least_seines
  figure15.most_days:
    printed: "13.20"
    source: Figure 15
    what: Most days of seining in a stage
    basis: arithmetic
  figure15.top_density:
    printed: "1.173e-5"
    source: Commercial catch maximization
    what: Highest seine density in Table 13, per m²
    basis: arithmetic
    note: The text copies a cell of Table 13.
  figure15.km_per_licence:
    printed: "17"
    source: Commercial catch maximization
    what: Kilometres of stream for one licence
    basis: arithmetic
  figure15.least_limit:
    printed: "161"
    source: Commercial catch maximization
    what: Lowest baitfish limit in Table 13
    basis: arithmetic
    note: The text copies a cell of Table 13.
  figure15.most_limit:
    printed: "9696"
    source: Commercial catch maximization
    what: Highest baitfish limit in Table 13
    basis: arithmetic
    note: The text copies a cell of Table 13.
  stream.area:
    printed: "75000"
    source: Commercial catch maximization
    what: Area of the stream, m²
    basis: arithmetic
  stream.decisions:
    printed: "312"
    source: OEP design
    what: Decisions in a policy, 13 in each of 24 stages
    basis: arithmetic
    exhibit: table2
  constants.diversity:
    printed: "1.433"
    source: Other decision criteria
    what: The factor that turns Brillouin's index into bits
    basis: arithmetic
  constants.invertebrate_narrowness:
    printed: "17.00"
    source: Appendix I
    what: PRP10, against the program's default
    basis: arithmetic
    note: The appendix and the program contradict each other. The appendix probably has the wrong exponent.
  constants.swimming:
    printed: "9.500"
    source: Appendix I
    what: GP6, against the program's default
    basis: arithmetic
    note: >-
      The appendix and the program contradict each other. The program as scanned multiplies it by a
      speed of zero.
  constants.hook_retention:
    printed: "0.6200"
    source: Appendix III
    what: CP5, against the program's default
    basis: arithmetic
    note: The appendix and the program contradict each other. Which of the two was used is unknown.
  census.fits:
    printed: "fitted to Appendix II"
    source: Appendix III
    what: R² of the printed angler parameters on Appendix II, at their best scale
    rule: statement
    basis: statement
  census.season_narrowness:
    printed: "231.5"
    source: Appendix III
    what: Least-squares season narrowness of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: &too_few_counts Fifteen counts cannot fix eight parameters, so a fit's digits depend on its unprinted start and scale. The printed set is tested as a whole in census.fits.
    needs: &census_regression the scale, starting values and output of Powers' regression
  census.season_peak:
    printed: "0.4834"
    source: Appendix III
    what: Least-squares season peak of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: *too_few_counts
    needs: *census_regression
  census.weather_narrowness:
    printed: "0.001313"
    source: Appendix III
    what: Least-squares weather narrowness of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: *too_few_counts
    needs: *census_regression
  census.best_temperature:
    printed: "19.52"
    source: Appendix III
    what: Least-squares best temperature of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: *too_few_counts
    needs: *census_regression
  census.anticipation:
    printed: "0.3530"
    source: Appendix III
    what: Least-squares anticipation of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: *too_few_counts
    needs: *census_regression
  census.anticipation_rate:
    printed: "0.9423"
    source: Appendix III
    what: Least-squares anticipation rate of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: *too_few_counts
    needs: *census_regression
  census.discouragement:
    printed: "0.5553"
    source: Appendix III
    what: Least-squares discouragement of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: *too_few_counts
    needs: *census_regression
  census.catch_response:
    printed: "1.119"
    source: Appendix III
    what: Least-squares catch response of the angler equation
    rule: unverifiable
    basis: model
    estimate: true
    note: *too_few_counts
    needs: *census_regression
  census.deviation:
    printed: "0.01120"
    source: Appendix III
    what: Standard deviation of angler density about the fitted equation
    rule: unverifiable
    basis: model
    estimate: true
    note: >-
      It is over ten times the highest density in Appendix II, so it is in a unit that was not printed,
      or is a misprint.
    needs: *census_regression
  appendix_1.speed.rate:
    printed: "0.00006867"
    source: Appendix I
    what: Rate constant of the swimming speed of bluegill (SP1)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: &fitted_elsewhere It was fitted to data from another paper, which the dissertation does not print.
    needs: the points that Powers took from Wohlschlag and Juliano (1959)
  appendix_1.speed.activation:
    printed: "359.5"
    source: Appendix I
    what: First temperature constant of the swimming speed of bluegill (SP2)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Wohlschlag and Juliano (1959)
  appendix_1.speed.exponent:
    printed: "0.7299"
    source: Appendix I
    what: Weight exponent of the swimming speed of bluegill (SP3)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Wohlschlag and Juliano (1959)
  appendix_1.speed.damping:
    printed: "391.1"
    source: Appendix I
    what: Denominator coefficient of the swimming speed of bluegill (SP4)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Wohlschlag and Juliano (1959)
  appendix_1.speed.inhibition:
    printed: "171.4"
    source: Appendix I
    what: Second temperature constant of the swimming speed of bluegill (SP5)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Wohlschlag and Juliano (1959)
  appendix_1.speed.deviation:
    printed: "0.09340"
    source: Appendix I
    what: Standard deviation of the swimming speed of bluegill (SP6)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Wohlschlag and Juliano (1959)
  appendix_1.sucker.rate:
    printed: "0.5910"
    source: Appendix I
    what: Rate constant of the metabolism of white sucker (GP1)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.sucker.activation:
    printed: "252.6"
    source: Appendix I
    what: First temperature constant of the metabolism of white sucker (GP2)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.sucker.exponent:
    printed: "0.8140"
    source: Appendix I
    what: Weight exponent of the metabolism of white sucker (GP3)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.sucker.damping:
    printed: "490.0"
    source: Appendix I
    what: Denominator coefficient of the metabolism of white sucker (GP4)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.sucker.inhibition:
    printed: "155.3"
    source: Appendix I
    what: Second temperature constant of the metabolism of white sucker (GP5)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.bluegill.rate:
    printed: "0.5688"
    source: Appendix I
    what: Rate constant of the metabolism of bluegill (GP1)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Pierce and Wissing (1974)
  appendix_1.bluegill.activation:
    printed: "303.8"
    source: Appendix I
    what: First temperature constant of the metabolism of bluegill (GP2)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Pierce and Wissing (1974)
  appendix_1.bluegill.exponent:
    printed: "0.8113"
    source: Appendix I
    what: Weight exponent of the metabolism of bluegill (GP3)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Pierce and Wissing (1974)
  appendix_1.bluegill.damping:
    printed: "476.0"
    source: Appendix I
    what: Denominator coefficient of the metabolism of bluegill (GP4)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Pierce and Wissing (1974)
  appendix_1.bluegill.inhibition:
    printed: "99.02"
    source: Appendix I
    what: Second temperature constant of the metabolism of bluegill (GP5)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Pierce and Wissing (1974)
  appendix_1.trout.rate:
    printed: "0.3486"
    source: Appendix I
    what: Rate constant of the metabolism of brook trout (GP1)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.trout.activation:
    printed: "94.54"
    source: Appendix I
    what: First temperature constant of the metabolism of brook trout (GP2)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.trout.exponent:
    printed: "0.8874"
    source: Appendix I
    what: Weight exponent of the metabolism of brook trout (GP3)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.trout.damping:
    printed: "490.3"
    source: Appendix I
    what: Denominator coefficient of the metabolism of brook trout (GP4)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.trout.inhibition:
    printed: "206.7"
    source: Appendix I
    what: Second temperature constant of the metabolism of brook trout (GP5)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.carp.rate:
    printed: "0.3988"
    source: Appendix I
    what: Rate constant of the metabolism of carp (GP1)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.carp.activation:
    printed: "266.6"
    source: Appendix I
    what: First temperature constant of the metabolism of carp (GP2)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.carp.exponent:
    printed: "0.7972"
    source: Appendix I
    what: Weight exponent of the metabolism of carp (GP3)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.carp.damping:
    printed: "468.6"
    source: Appendix I
    what: Denominator coefficient of the metabolism of carp (GP4)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.carp.inhibition:
    printed: "143.3"
    source: Appendix I
    what: Second temperature constant of the metabolism of carp (GP5)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish (1964)
  appendix_1.goldfish.rate:
    printed: "0.7940"
    source: Appendix I
    what: Rate constant of the metabolism of goldfish (GP1)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish and Mookherjee (1964)
  appendix_1.goldfish.activation:
    printed: "251.9"
    source: Appendix I
    what: First temperature constant of the metabolism of goldfish (GP2)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish and Mookherjee (1964)
  appendix_1.goldfish.exponent:
    printed: "0.7980"
    source: Appendix I
    what: Weight exponent of the metabolism of goldfish (GP3)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish and Mookherjee (1964)
  appendix_1.goldfish.damping:
    printed: "490.3"
    source: Appendix I
    what: Denominator coefficient of the metabolism of goldfish (GP4)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish and Mookherjee (1964)
  appendix_1.goldfish.inhibition:
    printed: "155.1"
    source: Appendix I
    what: Second temperature constant of the metabolism of goldfish (GP5)
    rule: unverifiable
    basis: model
    estimate: true
    exhibit: appendix_1
    note: *fitted_elsewhere
    needs: the points that Powers took from Beamish and Mookherjee (1964)

  # Rich Creek policies
  table8.optimal:
    printed: "optimal, as determined by RAMP search"
    source: Table 8
    what: The search moved most decisions by more than 5% from their random start
    rule: statement
    basis: statement
    note: >-
      The start's seed, draw number and halvings were found by search, and the 13 bounds were inferred
      from the tables. So few numbers cannot fit so many cells by chance. This shows where the policy
      came from, and does not measure how far it is from the best.
  table12.optimal:
    printed: "optimal, as determined by RAMP search"
    source: Table 12
    what: The search moved most decisions by more than 5% from their random start
    rule: statement
    basis: statement
    note: >-
      The start's seed, draw number and halvings were found by search, and the 13 bounds were inferred
      from the tables. So few numbers cannot fit so many cells by chance. This shows where the policy
      came from, and does not measure how far it is from the best.
  table13.optimal:
    printed: "optimal, as determined by RAMP search"
    source: Table 13
    what: The search moved most decisions by more than 5% from their random start
    rule: statement
    basis: statement
    note: >-
      The start's seed, draw number and halvings were found by search, and the 13 bounds were inferred
      from the tables. So few numbers cannot fit so many cells by chance. This shows where the policy
      came from, and does not measure how far it is from the best.
  table14.optimal:
    printed: "optimal, as determined by RAMP search"
    source: Table 14
    what: The search moved most decisions by more than 5% from their random start
    rule: statement
    basis: statement
    note: >-
      The start's seed, draw number and halvings were found by search, and the 13 bounds were inferred
      from the tables. So few numbers cannot fit so many cells by chance. This shows where the policy
      came from, and does not measure how far it is from the best.
  table13.baitfish_limit:
    printed: "never active"
    source: Commercial catch maximization
    what: Share of Table 13's open stages in which lifting the baitfish limit changes the catch
    rule: statement
    basis: statement
    note: >-
      Table 13 replayed on each rival deck. The year's catch is a calibration target, which settles
      stage 1 but not the others. The limit is not idle in general, for in Table 9 a higher one raises
      Table 8's catch.
    needs: &his_deck_cards Powers' input deck
  table15.row1.sum:
    printed: "2.198"
    source: Table 15
    what: Row 1's objective, from its printed weights and criteria
    basis: arithmetic
  table15.row2.sum:
    printed: "2.792"
    source: Table 15
    what: Row 2's objective, from its printed weights and criteria
    basis: arithmetic
  table15.row3.sum:
    printed: "2.520"
    source: Table 15
    what: Row 3's objective, from its printed weights and criteria
    basis: arithmetic
    note: The printed sum contradicts the printed weights and criteria.
  table15.row4.sum:
    printed: "3.811"
    source: Table 15
    what: Row 4's objective, from its printed weights and criteria
    basis: arithmetic
    note: The printed sum contradicts the printed weights and criteria.
  table15.row5.sum:
    printed: "1.118"
    source: Table 15
    what: Row 5's objective, from its printed weights and criteria
    basis: arithmetic
  table15.optimal:
    printed: "each row maximises its own sum"
    source: Table 15
    what: Number of rows that another row's criteria beat under their own weights
    rule: statement
    basis: arithmetic
    note: >-
      It needs only the printed cells, and that the five runs shared their constraints. Where a row's
      printed sum is above that of its cells, the row gets the higher. Rows 1 and 2 also lose to row
      5, whose sum is right. Powers warns that his search can stop at a local optimum.
  table15.row1.utility:
    printed: "6.778"
    source: Table 15
    what: Utility at the optimum of row 1
    rule: unverifiable
    basis: model
    note: &short_search_note >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range.
    needs: &deck_and_seed Powers' input deck and the seed of that run
  table15.row1.diversity:
    printed: "4.060e5"
    source: Table 15
    what: Diversity at the optimum of row 1
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row1.commercial_catch:
    printed: "5764"
    source: Table 15
    what: Commercial catch at the optimum of row 1
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row1.angler_days:
    printed: "6456"
    source: Table 15
    what: Angler-days at the optimum of row 1
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row2.utility:
    printed: "7.091"
    source: Table 15
    what: Utility at the optimum of row 2
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row2.diversity:
    printed: "4.174e5"
    source: Table 15
    what: Diversity at the optimum of row 2
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row2.commercial_catch:
    printed: "4068"
    source: Table 15
    what: Commercial catch at the optimum of row 2
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row2.angler_days:
    printed: "6753"
    source: Table 15
    what: Angler-days at the optimum of row 2
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row3.utility:
    printed: "7.681"
    source: Table 15
    what: Utility at the optimum of row 3
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row3.diversity:
    printed: "4.950e5"
    source: Table 15
    what: Diversity at the optimum of row 3
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row3.commercial_catch:
    printed: "5777"
    source: Table 15
    what: Commercial catch at the optimum of row 3
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row3.angler_days:
    printed: "6293"
    source: Table 15
    what: Angler-days at the optimum of row 3
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row4.utility:
    printed: "7.631"
    source: Table 15
    what: Utility at the optimum of row 4
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row4.diversity:
    printed: "4.492e5"
    source: Table 15
    what: Diversity at the optimum of row 4
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row4.commercial_catch:
    printed: "5743"
    source: Table 15
    what: Commercial catch at the optimum of row 4
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row4.angler_days:
    printed: "5831"
    source: Table 15
    what: Angler-days at the optimum of row 4
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row5.utility:
    printed: "7.018"
    source: Table 15
    what: Utility at the optimum of row 5
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row5.diversity:
    printed: "4.566e5"
    source: Table 15
    what: Diversity at the optimum of row 5
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row5.commercial_catch:
    printed: "5780"
    source: Table 15
    what: Commercial catch at the optimum of row 5
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table15.row5.angler_days:
    printed: "6911"
    source: Table 15
    what: Angler-days at the optimum of row 5
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table11.stage1:
    printed: "2.147e5"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 1
    rule: unverifiable
    basis: model
    note: &derivative_note >-
      Our RAMP keeps terms that his regression left out. Ours is the median size over short runs on a
      rival deck, in his program's units.
    needs: &his_regression Powers' input deck, his seed, and the printout of his fitted transition functions
  table11.stage2:
    printed: "8.105e4"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 2
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage3:
    printed: "7.524e3"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 3
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage4:
    printed: "6.488e2"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 4
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage5:
    printed: "4.871e1"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 5
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage6:
    printed: "3.984"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 6
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage7:
    printed: "2.368e-1"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 7
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage8:
    printed: "1.372e-2"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 8
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage9:
    printed: "8.818e-4"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 9
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage10:
    printed: "5.721e-5"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 10
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage11:
    printed: "2.975e-6"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 11
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage12:
    printed: "1.932e-7"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 12
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage13:
    printed: "1.422e-8"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 13
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage14:
    printed: "1.376e-9"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 14
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage15:
    printed: "1.360e-10"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 15
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage16:
    printed: "1.385e-11"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 16
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage17:
    printed: "1.407e-12"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 17
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage18:
    printed: "1.357e-13"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 18
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage19:
    printed: "1.297e-14"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 19
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage20:
    printed: "1.202e-15"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 20
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage21:
    printed: "1.060e-16"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 21
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage22:
    printed: "9.820e-18"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 22
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage23:
    printed: "1.466e-18"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 23
    rule: unverifiable
    basis: model
    note: *derivative_note
    needs: *his_regression
  table11.stage24:
    printed: "0.0"
    source: Table 11
    what: RAMP's state derivative for trout biomass, stage 24
    basis: arithmetic
    note: It is zero by definition (eq. 3.7), so agreement says nothing of the model.
  table11.exponential:
    printed: "an exponential decrease"
    source: Table 11
    what: >-
      The printed cells fall at every stage, and their logarithm falls about as far in stages 1-12 as
      in 12-23
    rule: statement
    basis: arithmetic
    note: >-
      It describes the fitted quadratics. No real gram of trout could be worth what the early cells
      say, since a year's utility is at most 24.
  table11.trout_first:
    printed: "by far the most sensitive"
    source: Other sensitivity information
    what: >-
      Share of RAMP runs in which trout has a much larger state derivative than any other biomass
    rule: unverifiable
    basis: statement
    note: >-
      Our RAMP keeps terms that his regression left out, so its derivatives cannot stand for his. Ours
      are from short runs on each rival deck.
    needs: *his_regression
  limits.commercial_catch:
    printed: "6000"
    source: Postoptimality analysis
    what: About the largest commercial catch that can be had
    rule: unverifiable
    basis: model
    step: 1000
    note: >-
      The deck was never printed. Ours is one hill climb with no constraints on each rival deck, so
      the true limit there may be higher.
    needs: *his_deck_cards
  limits.diversity:
    printed: "1e6"
    source: Postoptimality analysis
    what: About the largest diversity that can be had
    rule: unverifiable
    basis: model
    note: >-
      The deck was never printed. Ours is one hill climb with no constraints on each rival deck, so
      the true limit there may be higher.
    needs: *his_deck_cards

  # Post-optimality
  table10.AP1:
    printed: "5.850"
    source: Table 10
    what: Best utility with AP1 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.AP2:
    printed: "5.732"
    source: Table 10
    what: Best utility with AP2 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.AP3:
    printed: "5.992"
    source: Table 10
    what: Best utility with AP3 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.AP4:
    printed: "5.831"
    source: Table 10
    what: Best utility with AP4 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.AP5:
    printed: "6.065"
    source: Table 10
    what: Best utility with AP5 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.AP6:
    printed: "5.800"
    source: Table 10
    what: Best utility with AP6 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.AP7:
    printed: "6.326"
    source: Table 10
    what: Best utility with AP7 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.AP8:
    printed: "6.072"
    source: Table 10
    what: Best utility with AP8 changed
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  table10.least_loss:
    printed: "1.342"
    source: Table 10
    what: Smallest loss of utility, from the printed cells
    basis: arithmetic
  table10.most_loss:
    printed: "1.963"
    source: Table 10
    what: Largest loss of utility, from the printed cells
    basis: arithmetic
    note: The text's largest loss contradicts the table's cells.
  table10.sensitive:
    printed: "a substantial reduction"
    source: Table 10
    what: >-
      Best utility with a parameter changed, averaged over the eight, over that with none changed
    rule: unverifiable
    basis: statement
    note: >-
      It is tested on each rival deck with his short search, repeated so that its luck averages out.
      His table compares single searches. Every total that the decks were fitted to has the same angler
      parameters, so their response to these is our invention.
    needs: *his_deck_cards
  best_utility.unconstrained.utility:
    printed: "8.891"
    source: Postoptimality of utility
    what: Utility at the best utility, with almost no constraints
    rule: unverifiable
    basis: model
    note: >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range. The bound on planting was higher in this run than in the printed policies, and is
      assumed.
    needs: Powers' input deck, and the seed and the bounds of that run
  best_utility.unconstrained.budget:
    printed: "26044"
    source: Postoptimality of utility
    what: Budget at the best utility, with almost no constraints
    rule: unverifiable
    basis: model
    note: >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range. The bound on planting was higher in this run than in the printed policies, and is
      assumed. Its least value comes from this very figure, so agreement is no evidence.
    needs: Powers' input deck, and the seed and the bounds of that run
  best_utility.unconstrained.commercial_catch:
    printed: "5692"
    source: Postoptimality of utility
    what: Commercial catch at the best utility, with almost no constraints
    rule: unverifiable
    basis: model
    note: >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range. The bound on planting was higher in this run than in the printed policies, and is
      assumed.
    needs: Powers' input deck, and the seed and the bounds of that run
  best_utility.unconstrained.diversity:
    printed: "101400"
    source: Postoptimality of utility
    what: Diversity at the best utility, with almost no constraints
    rule: unverifiable
    basis: model
    note: >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range. The bound on planting was higher in this run than in the printed policies, and is
      assumed.
    needs: Powers' input deck, and the seed and the bounds of that run
  best_utility.warmer.utility:
    printed: "8.112"
    source: Postoptimality of utility
    what: Utility at the best utility, with 2 °C warmer
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_utility.warmer.diversity:
    printed: "809700"
    source: Postoptimality of utility
    what: Diversity at the best utility, with 2 °C warmer
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_utility.colder.utility:
    printed: "infeasible"
    source: Postoptimality of utility
    what: Share of searches for utility that find a feasible policy at 2 °C colder
    rule: unverifiable
    basis: statement
    note: &food_web_note >-
      Every total that the decks were fitted to has the same temperature and metabolism, so their
      response to these is our invention. It is tested on each rival deck with his short search.
    needs: *his_deck_cards
  best_utility.thrifty.utility:
    printed: "7.454"
    source: Postoptimality of utility
    what: Utility at the best utility, with 10% less metabolism
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_utility.wasteful.utility:
    printed: "infeasible"
    source: Postoptimality of utility
    what: Share of searches for utility that find a feasible policy with 10% more metabolism
    rule: unverifiable
    basis: statement
    note: *food_web_note
    needs: *his_deck_cards
  best_utility.less_food.utility:
    printed: "5.970"
    source: Postoptimality of utility
    what: Utility at the best utility, with less food
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_utility.doubled.utility:
    printed: "7.584"
    source: Postoptimality of utility
    what: Utility at the best utility, with twice the fish
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_utility.halved.utility:
    printed: "8.381"
    source: Postoptimality of utility
    what: Utility at the best utility, with half the fish
    rule: unverifiable
    basis: model
    note: >-
      The deck and the seed were never printed. Our decks take nearly all their commercial catch from
      one class of fry in stage 1, so half the fish put the floor of 5,000 out of reach. On his deck
      it was met, which counts against ours.
    needs: *deck_and_seed
  best_utility.monthly.utility:
    printed: "3.282"
    source: Postoptimality of utility
    what: Utility at the best utility, with 12 stages
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_diversity.more_people.diversity:
    printed: "531000"
    source: Postoptimality of diversity
    what: Best diversity with 35,000 people
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_diversity.fewer_people.diversity:
    printed: "521600"
    source: Postoptimality of diversity
    what: Best diversity with 15,000 people
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_diversity.more_baitfish.diversity:
    printed: "516400"
    source: Postoptimality of diversity
    what: Best diversity with a commercial catch of 5,000
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_diversity.more_food.diversity:
    printed: "518300"
    source: Postoptimality of diversity
    what: Best diversity with more food
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_diversity.less_food.diversity:
    printed: "501000"
    source: Postoptimality of diversity
    what: Best diversity with less food
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_diversity.thrifty.diversity:
    printed: "little change"
    source: Postoptimality of diversity
    what: Best diversity with 10% less metabolism, over the usual best
    rule: unverifiable
    basis: statement
    note: *food_web_note
    needs: *his_deck_cards
  best_diversity.wasteful.diversity:
    printed: "infeasible"
    source: Postoptimality of diversity
    what: Share of searches for diversity that find a feasible policy with 10% more metabolism
    rule: unverifiable
    basis: statement
    note: *food_web_note
    needs: *his_deck_cards
  best_commercial_catch.more_people.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with more people, over the usual best
    rule: statement
    basis: statement
    note: &steady_catch_note >-
      It is tested on each rival deck with his short search. The decks were fitted to catches that are
      nearly all taken in stage 1, which is also his explanation.
    needs: *his_deck_cards
  best_commercial_catch.more_food.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with more food, over the usual best
    rule: statement
    basis: statement
    note: *steady_catch_note
    needs: *his_deck_cards
  best_commercial_catch.warmer.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with warmer water, over the usual best
    rule: statement
    basis: statement
    note: *steady_catch_note
    needs: *his_deck_cards
  best_commercial_catch.low_budget.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with a low budget, over the usual best
    rule: statement
    basis: statement
    note: *steady_catch_note
    needs: *his_deck_cards
  best_commercial_catch.more_diversity.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with a diversity of 500,000, over the usual best
    rule: statement
    basis: statement
    note: *steady_catch_note
    needs: *his_deck_cards
  best_commercial_catch.less_diversity.commercial_catch:
    printed: "little change"
    source: Postoptimality of commercial catch
    what: Best commercial catch with a diversity of 50,000, over the usual best
    rule: statement
    basis: statement
    note: *steady_catch_note
    needs: *his_deck_cards
  best_commercial_catch.more_diversity.last_stage:
    printed: "12"
    source: Postoptimality of commercial catch
    what: Last stage of fishing at the best commercial catch, with a diversity of 500,000
    rule: unverifiable
    basis: model
    note: >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range. In those, fishing stops when the random plantings have spent the budget.
    needs: *deck_and_seed
  best_commercial_catch.less_diversity.last_stage:
    printed: "17"
    source: Postoptimality of commercial catch
    what: Last stage of fishing at the best commercial catch, with a diversity of 50,000
    rule: unverifiable
    basis: model
    note: >-
      The deck and the seed were never printed. Ours is the mean of many short searches like his, each
      the best of five random starts, and it holds on a deck if the printed value is in their 95%
      range. In those, fishing stops when the random plantings have spent the budget.
    needs: *deck_and_seed
  best_commercial_catch.stop_follows_diversity:
    printed: "a higher diversity constraint stops fishing earlier"
    source: Postoptimality of commercial catch
    what: Stages of fishing with a diversity of 50,000, less those with 500,000
    rule: statement
    basis: statement
    note: >-
      It is tested on each rival deck with his short search. There fishing stops when the random
      plantings have spent the budget, so the constraint can act only by rejecting starts. This tests
      the direction, and not his explanation of it.
    needs: *his_deck_cards
  best_angler_days.more_people.angler_days:
    printed: "11255"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with 40,000 people
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_angler_days.fewer_people.angler_days:
    printed: "4197"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with 15,000 people
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_angler_days.low_budget.utility:
    printed: "2.467"
    source: Postoptimality of angler-days
    what: Utility at the most angler-days, with a budget of 3,000
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_angler_days.more_food.angler_days:
    printed: "7034"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with more food
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  best_angler_days.warmer.angler_days:
    printed: "6981"
    source: Postoptimality of angler-days
    what: Angler-days at the most angler-days, with 1 °C warmer
    rule: unverifiable
    basis: model
    note: *short_search_note
    needs: *deck_and_seed
  figure10.trend:
    printed: "matters at high budgets"
    source: Figure 10
    what: >-
      Best utility under the lower diversity constraint over that under the higher, which should be
      above 1 at 6,960 dollars and unchanged at 3,500
    rule: statement
    basis: statement
    note: &both_searches_note >-
      It is tested on each rival deck, both with his short search and with short hill climbs on
      four-season policies.
    needs: *his_deck_cards
  figure11.trend:
    printed: "falls"
    source: Figure 11
    what: Best utility with 40,000 people, over that with 15,000
    rule: statement
    basis: statement
    note: *both_searches_note
    needs: *his_deck_cards
  figure12.trend:
    printed: "rises"
    source: Figure 12
    what: Best diversity with 6,960 dollars, over that with 3,000
    rule: statement
    basis: statement
    note: *both_searches_note
    needs: *his_deck_cards
  figure14.trend:
    printed: "rises greatly"
    source: Figure 14
    what: Best diversity with a winter temperature of 6 °C, over that with 2 °C
    rule: unverifiable
    basis: statement
    note: >-
      Every total that the decks were fitted to has the same temperature and metabolism, so their
      response to these is our invention. It is tested on each rival deck, both with his short search
      and with short hill climbs on four-season policies.
    needs: *his_deck_cards
  figure16.trend:
    printed: "rises, then levels"
    source: Figure 16
    what: >-
      Most angler-days over those at 6,960 dollars, which should be much below 1 at 3,000 dollars and
      about 1 at 50,000
    rule: statement
    basis: statement
    note: *both_searches_note
    needs: *his_deck_cards
