# Three lines of business whose bad years tend to come together.
task: estimate
variables:
  property: lognormal(p5 = 2, p95 = 30)
  liability: gamma(mean = 12, sd = 6)
  cyber: truncated(pareto(shape = 1.8, min = 1), upper = 200)
  total: property + liability + cyber
dependence:
  - {variables: [property, liability, cyber], copula: t, df: 4, correlation: 0.4}
outputs:
  expected: mean(total)
  one_in_200: quantile(total, 99.5%)
run: {seed: 1, relative_error: 1%}
