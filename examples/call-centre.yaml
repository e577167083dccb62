# Calls in a working day that is busiest at midday. --out DIR writes their times to DIR/arrivals.csv.
task: arrivals
rate: 20 + 15 * sin(pi * t / 8)
horizon: 8
variables:
  hours_of_talk: compound(count, lognormal(mean = 0.1, sd = 0.08))
outputs:
  calls: mean(count)
  overrun: probability(hours_of_talk > 26)
run: {seed: 1}
