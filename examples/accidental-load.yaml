# A service load, plus a shock that comes once in 100,000 years. No plain sample meets the shock, yet it causes nearly all of
# the overloads, and most of the expected cost.
task: estimate
variables:
  service: normal(50, 4)
  quake: bernoulli(1e-5)
  shock: lognormal(median = 10, sdlog = 0.6)
  load: service + quake * shock
  cost: normal(100, 10) + if(load > 74, 1e9, 0)
outputs:
  overload: probability(load > 74)
  expected_cost: mean(cost)
run:
  seed: 1
