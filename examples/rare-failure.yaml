# A beam that can yield or sag, each about once in a billion. No method is named: a search finds both ways.
task: estimate
variables:
  load: gumbel(mean = 40, sd = 4)                 # kN
  strength: lognormal(mean = 120, sd = 8)         # kN
  stiffness: lognormal(mean = 4000, sd = 400)     # kN per metre
outputs:
  failure: probability(load > strength or load / stiffness > 0.03)
  design_load: quantile(load, 1 - 1e-9)
run: {seed: 1, relative_error: 1%}
