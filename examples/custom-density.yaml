# Draws from a density that need not integrate to 1. --out DIR writes them to DIR/samples.csv.
task: sample
distribution: custom(pdf = x^2 * exp(-x^2 / 2), lower = 0)
run: {seed: 1, method: inversion, samples: 10_000}
