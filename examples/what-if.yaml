# What is a longer deadline worth? The variants run on the same random numbers, so their differences are precise.
task: estimate
constants: {deadline: 20, fine: 1000}
variables:
  mu: normal(mean = 14, sd = 3)
  days: normal(mean = mu, sd = 2)
  cost: fine * max(days - deadline, 0)
outputs:
  expected_cost: mean(cost)
variants:
  extension: {constants.deadline: 21}
  steadier: {variables.days: 'normal(mean = mu, sd = 1.5)'}
run:
  seed: 1
  method: [{name: conditional, integrate: days}, sobol]
