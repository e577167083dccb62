# Two annuities for a life aged 65, on the same lifetimes: is ten years' guarantee worth 3% of the income?
task: estimate
constants:
  income: 10_000        # a year, paid in advance
  guaranteed: 0         # years that are paid whether or not the annuitant lives
  discount: 1 / 1.03
  hazard: 0.01          # Gompertz's law: the force of mortality at 65,
  ageing: 0.1           # and its growth a year
variables:
  lifetime: log1p(ageing * exponential(rate = hazard)) / ageing
  payments: max(floor(lifetime) + 1, guaranteed)
  value: income * (1 - discount^payments) / (1 - discount)
outputs:
  present_value: mean(value)
  poor_bargain: probability(value < 100_000)
variants:
  with_guarantee: {constants.income: 9_700, constants.guaranteed: 10}
run: {seed: 1, method: crude}
