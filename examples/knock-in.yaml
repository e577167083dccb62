# A digital that pays only if the price falls to 85 and then recovers above 96: about one path in 1,800.
# Compare the methods with: azar compare examples/knock-in.yaml
task: option
market: {spot: 95, rate: 5%, volatility: 15%}
contract:
  type: barrier
  kind: down-in
  barrier: 85
  monitoring: 50
  right: call
  strike: 96
  maturity: 0.25
  digital: 10_000
run: {seed: 1, relative_error: 2%}
