# The hedge that makes the 95% expected shortfall least. By Rockafellar and Uryasev's formula, `threshold` ends at the value at risk.
task: optimize
parameters:
  hedge: {start: 0.5, min: 0, max: 2}
  threshold: 1
variables:
  market: student_t(df = 6)
  loss: 1.2 * market + normal(0, 0.5) - hedge * market + 0.1 * hedge
minimize: mean(threshold + max(loss - threshold, 0) / 5%)
run: {seed: 1}
