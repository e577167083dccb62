# Tells an inner ring of points from an outer one, and compares two optimisers and two widths on a validation split.
# --out DIR saves the best model, for the task predict.
task: train
data: rings.csv
target: ring
model: {type: mlp, activation: tanh}
optimizer: [adam, nesterov]
grid:
  hidden: [[2], [16]]
epochs: 150
run: {seed: 1}
