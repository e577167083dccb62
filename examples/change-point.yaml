# When did the rate of faults change, and by how much? The month is a whole number, and is sampled beside the rates.
task: mcmc
data:
  month: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
  faults: [4, 6, 3, 5, 2, 5, 4, 6, 1, 2, 0, 1, 3, 0, 1, 1]
parameters:
  last_bad_month: discrete_uniform(min = 1, max = 15)
  before: gamma(shape = 2, rate = 0.5)
  after: gamma(shape = 2, rate = 0.5)
observe:
  faults: poisson(if(month <= last_bad_month, before, after))
outputs:
  halved: probability(after < before / 2)
run: {seed: 1, samples: 20000}
