task: train
data:
  columns:
    town: [old, new, old, new, old, new, old, new, old, new]
    area: [50, 55, 60, 70, 75, 80, 90, 95, 100, 120]
    price: [101, 131, 119, 162, 149, 181, 182, 209, 198, 262]
target: price
model: {type: mlp, hidden: [4]}
epochs: 20
run: {seed: 1}
