# An invented fish, to show the format. Each list has a value for ages 2 to 7.
format: 1
recruit_age: 2
natural_mortality: 0.4                     # a year; or a list
weight: [0.1, 0.2, 0.3, 0.4, 0.45, 0.5]    # units of stock for each unit of recruits
maturity: [0, 0.3, 0.8, 1, 1, 1]
selectivity: [0.1, 0.5, 1, 1, 1, 1]
plus_group: true                           # the last age holds all older fish
