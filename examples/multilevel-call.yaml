# A call option by multilevel Monte Carlo. Black and Scholes's price is 10.4506, and the interval includes the grid's bias.
task: sde
state:
  s: {start: 100, drift: 0.05 * s, diffusion: 0.2 * s}
horizon: 1
scheme: milstein
outputs:
  call: mean(exp(-0.05) * max(s - 100, 0))
run: {seed: 1, method: multilevel, absolute_error: 0.02}
