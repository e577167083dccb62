# By reflection, Brownian motion passes a level twice as often as it ends above it: both outputs are 0.3173.
# The extremes between grid points are sampled, so four steps leave no bias.
task: sde
state:
  b: {start: 0, diffusion: 1}
horizon: 1
steps: 4
outputs:
  passes: probability(path_max(b) > 1)
  twice_ends_above: mean(2 * (b > 1))
run: {seed: 1}
