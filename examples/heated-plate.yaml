# The steady temperature of a square plate that is heated evenly, and whose top edge is warm.
task: dirichlet
coordinates: [x, y]
domain:
  box: {min: [0, 0], max: [1, 1]}
boundary: if(y == 1, 100, 20)
source: -50
grid: {x: [0.25, 0.5], y: [0.25, 0.5, 0.75]}
run: {seed: 1, absolute_error: 0.3}
