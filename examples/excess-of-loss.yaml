# What a per-claim layer, with an annual limit on its recoveries, does for two lines whose claim counts move together.
task: aggregate-loss
lines:
  - name: fire
    frequency: poisson(20)
    severity: pareto(shape = 2.2, min = 1)
    limit: 200
    reinsurance:
      per_claim: {retention: 10, limit: 40}
      aggregate: {limit: 120}
  - name: motor
    frequency: negative_binomial(mean = 60, r = 30)
    severity: gamma(shape = 2, scale = 0.25)
dependence: {variables: [fire, motor], copula: gumbel, tau: 0.3}
joins: counts
outputs:
  recoveries: mean(ceded)
  gross_1_in_50: quantile(gross, 98%)
  net_1_in_50: quantile(net, 98%)
return_periods: [10, 50]
run: {seed: 1}
