# A sum that can fail upwards or downwards. Each side gets its own tilt. To see one tilt miss a third of the answer:
#   ./azar compare examples/two-sided-sum.yaml --method '{name: tilt, theta: 0.79}'
task: sum-tail
term: normal(0.01, 1)
terms: 50
above: 40
below: -40
run: {seed: 1, relative_error: 1%}
