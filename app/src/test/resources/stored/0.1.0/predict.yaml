task: predict
model: model.safetensors
data:
  columns: {town: [new, old], area: [70, 100]}
