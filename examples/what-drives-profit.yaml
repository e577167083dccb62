# Which input should be studied first? Try --report profit.html.
task: estimate
variables:
  price: triangular(min = 18, mode = 20, max = 24)
  unit_cost: lognormal(mean = 12, sd = 1.5)
  market: lognormal(mean = 200_000, sd = 30_000)
  share: beta(8, 72)
  overhead: pert(min = 80_000, mode = 90_000, max = 120_000)
  profit: (price - unit_cost) * market * share - overhead
dependence:
  - {variables: [price, unit_cost], copula: gaussian, correlation: 0.4}
outputs:
  expected_profit: mean(profit)
  chance_of_loss: probability(profit < 0)
sensitivity: {of: expected_profit}
run: {seed: 1}
