# Ten days' risk of a book that has sold options and hedged them, under heavy-tailed changes.
task: portfolio-risk
horizon: 10 / 252
rate: 4%
changes: student-t
df: 5
correlation: 0.5
assets:
  - {name: bank, spot: 40, volatility: 25%}
  - {name: miner, spot: 120, volatility: 35%}
positions: option-book.csv
outputs:
  var: value_at_risk(loss, 99%)
  es: expected_shortfall(loss, 97.5%)
  breach: probability(loss > 3000)
run: {seed: 1, relative_error: 2%}
