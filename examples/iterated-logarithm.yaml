# The law of the iterated logarithm: the peaks of B(s) / sqrt(2 s log log s) approach 1, very slowly.
# On the clock t = log s, B(s) / sqrt(s) is an Ornstein-Uhlenbeck process, so this follows s from 1 to exp(2000).
task: sde
state:
  u: {process: ou, start: 'normal(0, 1)', kappa: 0.5, theta: 0, sigma: 1}
variables:
  scaled: u / sqrt(2 * log(max(t, 3)))
horizon: 2000
step: 0.25
outputs:
  early_peak: mean(path_max(if(3 < t < 20, scaled, 0)))
  late_peak: mean(path_max(if(t > 200, scaled, 0)))
  early_spread: sd(path_max(if(3 < t < 20, scaled, 0)))
  late_spread: sd(path_max(if(t > 200, scaled, 0)))
run: {seed: 1, samples: 2000, method: crude}
