# A project costs 1000 for each day past its deadline. Its duration is normal, but neither the mean
# nor the spread of that duration is known for sure.
task: estimate
constants: {deadline: 20}
variables:
  sigma: exponential(rate = 0.25)
  mu: normal(mean = 10, sd = 4)
  days: normal(mean = mu, sd = sigma)
  cost: 1000 * max(days - deadline, 0)
outputs:
  expected_cost: mean(cost)
  late: probability(days > deadline)
  cost_if_late: mean(cost, given = days > deadline)
  worst: quantile(cost, 99.5%)
run:
  seed: 1
  relative_error: 1%
