# The chance of ruin from several capitals, and the capital that holds it to one in 200.
task: ruin
capital: [25, 100, 400]
target_probability: 0.5%
claim_rate: 1
severity: gamma(shape = 3, scale = 2)
loading: 25%
run: {seed: 1, relative_error: 1%}
