# The plugin's distribution and method, in a built-in task.
task: estimate
variables:
  speed: rayleigh(scale = 6)
outputs:
  mean_speed: mean(speed)
run: {seed: 1, method: systematic}
