# Scenarios that release 0.1.0 ran. runs.zip holds their results and checkpoints.
# A scenario is run once with each of its "# method:" lines, or as it stands if it has none.
--- # estimate
# method: auto
# method: crude
# method: antithetic
# method: sobol
# method: latin-hypercube
# method: stratified
# method: {name: stratified, variable: a, strata: 8, allocation: neyman}
# method: {name: stratified, direction: {a: 1, b: 2}, strata: 8}
# method: {name: post-stratified, variable: a, strata: 8}
# method: control-variates
# method: {name: control-variates, controls: [{value: a^2, mean: 1}]}
# method: conditional
# method: [{name: conditional, integrate: b}, sobol]
# method: {name: importance, proposals: {a: 'normal(0.5, 1.3)'}}
# method: {name: importance, proposals: {a: 'normal(0.5, 1.3)'}, estimator: ratio}
# method: {name: importance, proposals: {a: 'normal(0.5, 1.3)'}, estimator: regression}
# method: {name: tilt, variable: [a, b], mean: 1}
# method: {name: tilt, variable: a, theta: 0.5}
# method: cross-entropy
# method: [control-variates, sobol, antithetic]
task: estimate
constants: {k: 2}
variables: {a: 'normal(0, 1)', b: 'normal(0, 1)', x: exp(a / 2) + b}
outputs: {p: probability(x > k)}
run: {seed: 1, samples: 1024}
--- # statistics
# method: auto
# method: crude
task: estimate
variables: {a: 'normal(0, 1)', x: 'a + uniform(0, 1)'}
outputs:
  m: mean(x, given = a > 0)
  v: variance(x)
  s: sd(x)
  q: quantile(x, 0.9)
  e: tvar(x, 0.9)
  d: density(x, 1)
run: {seed: 1, samples: 256}
--- # rare
# method: auto
# method: cross-entropy
# method: subset
task: estimate
variables: {a: 'normal(0, 1)', b: exponential(mean = 1)}
outputs: {p: probability(a > 4.5 or a + b > 13)}
run: {seed: 1, samples: 4096}
--- # far-quantile
task: estimate
variables: {a: 'normal(0, 1)', b: 'normal(0, 1)'}
outputs: {m: mean(a), q: 'quantile(a + b, 1 - 1e-6)'}
run: {seed: 1, samples: 1024}
--- # target
# method: auto
# method: crude
task: estimate
outputs: {m: 'mean(exp(uniform(0, 1)))'}
run: {seed: 1, relative_error: 1%, confidence: 0.9}
--- # variants
# method: auto
# method: crude
# method: sobol
task: estimate
constants: {k: 2}
variables: {x: 'normal(1, 1)'}
outputs: {p: probability(x > k)}
variants: {later: {constants.k: 2.5}, steadier: {variables.x: 'normal(1, 0.7)'}}
run: {seed: 1, samples: 1024}
--- # sensitivity
task: estimate
variables: {a: 'uniform(0, 1)', b: 'uniform(0, 2)'}
outputs: {m: mean(a * b), p: probability(a > b)}
sensitivity: {enabled: true, of: [m], samples: 1024}
run: {seed: 1, method: crude, samples: 256}
--- # copulas
task: estimate
variables:
  {a: 'uniform(0, 1)', b: 'uniform(0, 1)', c: 'uniform(0, 1)', d: 'uniform(0, 1)',
   f: 'uniform(0, 1)', g: 'uniform(0, 1)', h: 'uniform(0, 1)', i: 'uniform(0, 1)'}
dependence:
  - {variables: [a, b], copula: gaussian, correlation: 0.5}
  - {variables: [c, d], copula: t, correlation: [[1, 0.3], [0.3, 1]], df: 4}
  - {variables: [f, g], copula: clayton, theta: 2}
  - {variables: [h, i], copula: gumbel, tau: 0.3}
outputs: {m: mean(a * b + c * d + f * g + h * i)}
run: {seed: 1, method: crude, samples: 256}
--- # distributions
# method: crude
# method: latin-hypercube
task: estimate
outputs:
  m: >
    mean(uniform(0, 1) + normal(0, 1) + lognormal(meanlog = 0, sdlog = 0.5) + exponential(mean = 1)
    + gamma(shape = 2, scale = 1) + gamma(shape = 0.5, rate = 1) + chi_squared(df = 3) + beta(alpha = 2, beta = 3) + student_t(df = 6)
    + atan(cauchy(location = 0, scale = 1)) + laplace(location = 0, scale = 1)
    + logistic(location = 0, scale = 1) + weibull(shape = 2, scale = 1) + gumbel(location = 0, scale = 1)
    + gev(location = 0, scale = 1, shape = 0.1) + gpd(location = 0, scale = 1, shape = 0.1) + pareto(shape = 5, min = 1)
    + lomax(shape = 5, scale = 1) + burr(c = 3, k = 2, scale = 1) + loglogistic(shape = 5, scale = 1)
    + inverse_gaussian(mean = 1, shape = 2) + triangular(min = 0, mode = 1, max = 3) + pert(min = 0, mode = 1, max = 3)
    + bernoulli(0.3) + binomial(n = 10, p = 0.3) + geometric(p = 0.4) + negative_binomial(mean = 3, r = 2) + poisson(3) + poisson(300)
    + discrete_uniform(min = 1, max = 6) + discrete(values = [1, 2], probabilities = [0.3, 0.7]) + empirical(file = "cities.csv", column = "east")
    + truncated(normal(0, 1), lower = 1) + mixture(distributions = [normal(0, 1), normal(3, 1)], weights = [0.5, 0.5])
    + compound(poisson(2), exponential(mean = 1)) + custom(pdf = x^2, lower = 0, upper = 1))
run: {seed: 1, samples: 256}
--- # functions
task: estimate
variables: {u: 'uniform(0.1, 0.9)'}
outputs:
  m: >
    mean(if(u > 0.5 and not u >= 0.8 or u == 2, pi, e) + min(u, 0.5, inf) + max(u, 0.5) + sqrt(u) + exp(u) + expm1(u)
    + log(u) + log1p(u) + log10(u) + abs(u - 1) + sign(u) + floor(5 * u) + ceil(5 * u) + round(5 * u) + mod(u, 0.3)
    + sin(u) + cos(u) + tan(u) + asin(u) + acos(u) + atan(u) + sinh(u) + cosh(u) + tanh(u) + atan2(u, 2)
    + pdf(normal(0, 1), u) + log_pdf(normal(0, 1), u) + cdf(normal(0, 1), u) + survival(normal(0, 1), u)
    + inverse_cdf(normal(0, 1), u) + stop_loss(normal(0, 1), u) + (u != 1) + (0.2 <= u < 0.4))
run: {seed: 1, method: crude, samples: 256}
--- # sample
# method: auto
# method: inversion
# method: rejection
task: sample
constants: {k: 2}
distribution: custom(pdf = x^k, lower = 0, upper = 1)
run: {seed: 1, samples: 256}
--- # arrivals
# method: auto
# method: crude
task: arrivals
constants: {k: 2}
rate: k + sin(t)
horizon: 3
paths: 3
outputs: {m: mean(count), w: 'mean(first, given = count > 0)'}
run: {seed: 1, samples: 256}
--- # fit
task: fit
data: {file: cities.csv, column: east}
families: [exponential, gamma, lognormal]
--- # light-sum
# method: auto
# method: crude
# method: tilt
# method: {name: tilt, theta: 0.5}
# method: cross-entropy
task: sum-tail
constants: {k: 8}
term: normal(0.01, 1)
terms: 5
above: k
below: -9
run: {seed: 1, samples: 1024}
--- # heavy-sum
# method: auto
# method: asmussen-kroese
# method: hazard-twist
# method: {name: hazard-twist, delayed: true}
task: sum-tail
term: pareto(shape = 1.5, min = 1)
terms: [3, 5]
above: 100 * n
run: {seed: 1, samples: 256}
--- # asian
# method: auto
# method: crude
# method: sobol
# method: stratified
# method: control-variates
# method: optimal-drift
# method: [optimal-drift, stratified]
# method: [{name: optimal-drift, strata_along: hessian}, stratified]
# method: preintegration
task: option
constants: {k: 55}
market: {spot: 50, rate: 0.05, volatility: 0.3, dividend_yield: 0.01}
contract: {type: asian, right: call, strike: k, maturity: 1, fixings: 4}
run: {seed: 1, samples: 1024}
--- # greeks
task: option
market: {spot: 50, rate: 0.05, volatility: 0.3}
contract: {type: european, right: put, strike: 50, maturity: 1}
greeks: [delta, gamma, vega, rho, theta]
run: {seed: 1, method: crude, samples: 256}
--- # geometric-asian
task: option
market: {spot: 50, rate: 0.05, volatility: 0.3}
contract: {type: asian, right: put, strike: 50, maturity: 1, fixings: 4, average: geometric, start: 0.5, include_start: true}
run: {seed: 1, method: crude, samples: 256}
--- # digital
# method: auto
# method: optimal-drift
task: option
market: {spot: 50, rate: 0.05, volatility: 0.2}
contract: {type: digital, right: call, strike: 100, maturity: 1, digital: 10}
greeks: [delta]
run: {seed: 1, samples: 1024}
--- # knock-in
# method: auto
# method: barrier-tilt
# method: optimal-drift
task: option
market: {spot: 95, rate: 0.05, volatility: 0.15}
contract: {type: barrier, kind: down-in, right: call, strike: 100, barrier: 85, maturity: 0.25, monitoring: 8}
run: {seed: 1, samples: 1024}
--- # knock-out
# method: auto
# method: control-variates
task: option
market: {spot: 50, rate: 0.05, volatility: 0.3}
contract: {type: barrier, kind: up-out, right: call, strike: 50, barrier: 70, maturity: 1, rebate: 1}
run: {seed: 1, samples: 1024}
--- # lookback
# method: auto
# method: barrier-tilt
task: option
market: {spot: 50, rate: 0.05, volatility: 0.2}
contract: {type: lookback, right: call, strike: 80, maturity: 1, monitoring: 4}
run: {seed: 1, samples: 1024}
--- # basket
# method: auto
# method: sobol
# method: control-variates
task: option
market:
  rate: 0.05
  correlation: 0.4
  assets: [{name: a, spot: 50, volatility: 0.3, dividend_yield: 0.02}, {name: b, spot: 40, volatility: 0.2}]
contract: {type: basket, right: call, strike: 45, maturity: 1, weights: [0.4, 0.6]}
run: {seed: 1, samples: 1024}
--- # basket-with-dividends
task: option
market:
  rate: 0.05
  correlation: 0.4
  assets: [{name: a, spot: 50, volatility: 0.3, dividends: [{time: 0.5, amount: 2}]}, {name: b, spot: 40, volatility: 0.2}]
contract: {type: basket, right: call, strike: 45, maturity: 1, weights: [0.4, 0.6]}
greeks: [delta]
run: {seed: 1, method: crude, samples: 256}
--- # american
# method: auto
# method: crude
task: option
market: {spot: 36, rate: 0.06, volatility: 0.2, dividends: [{time: 0.4, amount: 1}]}
contract: {type: american, right: put, strike: 40, maturity: 1, exercises: 4}
run: {seed: 1, samples: 1024}
--- # heston
# method: auto
# method: crude
task: option
market: {spot: 100, rate: 0.02, heston: {v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.3, rho: -0.6}}
contract: {type: european, right: call, strike: 100, maturity: 1}
steps: 4
run: {seed: 1, samples: 1024}
--- # custom
task: option
market: {spot: 50, rate: 0.05, volatility: 0.3}
contract: {type: custom, maturity: 1, payoff: 'max(path_average(s) - 50, 0)'}
steps: 4
variants: {calm: {market.volatility: 0.2}}
run: {seed: 1, samples: 1024}
--- # risk
# method: auto
# method: crude
# method: delta
# method: delta-gamma
# method: stratified
# method: control-variates
# method: [delta-gamma, stratified]
task: portfolio-risk
constants: {k: 150}
horizon: 0.04
rate: 0.05
correlation: 0.4
assets: [{name: a, spot: 100, volatility: 0.2}, {name: b, spot: 50, volatility: 0.3}]
positions: [{asset: a, type: stock, quantity: 10}, {asset: b, type: put, strike: 48, maturity: 0.5, quantity: -40}]
outputs: {p: probability(loss > k)}
run: {seed: 1, samples: 1024}
--- # student-risk
# method: auto
# method: delta-gamma
task: portfolio-risk
horizon: 0.04
changes: student-t
df: 5
prices: {file: prices.csv, periods_per_year: 52}
positions: [{asset: a, type: stock, quantity: 10}, {asset: b, type: call, strike: 48, maturity: 0.5, quantity: 40}]
outputs: {q: 'value_at_risk(loss, 0.99)', e: 'expected_shortfall(loss, 0.975)'}
run: {seed: 1, samples: 512}
--- # light-loss
# method: auto
# method: crude
# method: tilt
# method: fft
# method: panjer
task: aggregate-loss
constants: {k: 40}
frequency: poisson(5)
severity: gamma(shape = 2, scale = 1.5)
deductible: 0.5
limit: 8
outputs: {p: probability(gross > k)}
return_periods: []
run: {seed: 1, samples: 1024}
--- # heavy-loss
# method: auto
# method: hazard-twist
# method: asmussen-kroese
task: aggregate-loss
frequency: poisson(3)
severity: lognormal(meanlog = 0, sdlog = 2)
outputs: {p: probability(gross > 2000)}
return_periods: []
run: {seed: 1, samples: 1024}
--- # reinsurance
task: aggregate-loss
frequency: poisson(5)
severity: exponential(mean = 2)
reinsurance: {per_claim: {retention: 2, limit: 3}, aggregate: {retention: 1, limit: 4}, quota_share: 0.2}
outputs: {m: mean(ceded), n: mean(net + count)}
return_periods: [10]
run: {seed: 1, samples: 1024}
--- # lines
task: aggregate-loss
lines:
  - {name: fire, frequency: poisson(2), severity: exponential(mean = 3), deductible: 1, limit: 6, reinsurance: {quota_share: 0.5}}
  - {name: motor, frequency: poisson(4), severity: exponential(mean = 1)}
dependence: {variables: [fire, motor], copula: gumbel, tau: 0.3}
joins: counts
outputs: {m: mean(net * fire_net)}
return_periods: []
run: {seed: 1, samples: 1024}
--- # light-ruin
# method: auto
# method: lundberg
# method: pollaczek-khinchine
# method: fft
# method: panjer
task: ruin
constants: {k: 1}
capital: [10, 20]
claim_rate: k
severity: exponential(mean = 1)
loading: 0.25
paths: 3
run: {seed: 1, samples: 256}
--- # ruin-by-a-horizon
# method: auto
# method: crude
# method: lundberg
task: ruin
capital: 5
waiting_time: gamma(shape = 2, scale = 0.5)
severity: exponential(mean = 1)
premium_rate: 1.3
horizon: 8
outputs: {m: mean(time), d: mean(deficit)}
run: {seed: 1, samples: 512}
--- # capital
task: ruin
target_probability: 0.01
claim_rate: 1
severity: exponential(mean = 1)
loading: 0.25
run: {seed: 1, samples: 256}
--- # heavy-ruin
# method: auto
# method: pollaczek-khinchine
# method: asmussen-kroese
task: ruin
capital: 200
claim_rate: 1
severity: lomax(shape = 2.5, scale = 1.5)
loading: 0.5
run: {seed: 1, samples: 1024}
--- # heavy-ruin-by-a-horizon
task: ruin
capital: 100
claim_rate: 1
severity: lomax(shape = 2.5, scale = 1.5)
loading: 0.5
horizon: 5
run: {seed: 1, samples: 512}
--- # sde
# method: auto
# method: crude
# method: sobol
task: sde
constants: {k: 0.2}
state: {x: {start: 1, drift: 0.05 * x, diffusion: k * x}}
variables: {top: path_max(x)}
horizon: 1
steps: 4
paths: 3
outputs:
  m: >
    mean(top + path_min(x) + min(hitting_time(x, 1.1), 1) + path_integral(x) + path_average(x)
    + ito_integral(x, x) + quadratic_variation(x))
run: {seed: 1, samples: 1024}
--- # principal-components
task: sde
state: {x: {start: 1, drift: -x, diffusion: [x / 4, x / 8]}}
noises: 2
correlation: 0.5
calculus: stratonovich
scheme: milstein
construction: principal-components
horizon: 1
step: 0.25
outputs: {m: mean(x)}
run: {seed: 1, method: sobol, samples: 1024}
--- # processes
task: sde
state:
  a: {process: gbm, start: 1, mu: 0.05, sigma: 0.2}
  b: {process: ou, start: 1, kappa: 2, theta: 0.5, sigma: 0.3}
  c: {process: cir, start: 0.03, kappa: 0.5, theta: 0.04, sigma: 0.1}
  d: {process: heston, start: 1, mu: 0.05, v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.3, rho: -0.6}
  f: {process: merton, start: 1, mu: 0.05, sigma: 0.2, jump_rate: 1, jump_mean: -0.1, jump_sd: 0.2}
horizon: 1
steps: 4
outputs: {m: mean(a + b + c + d + d_variance + f)}
run: {seed: 1, method: crude, samples: 256}
--- # multilevel
# method: multilevel
# method: [multilevel, crude]
# method: [multilevel, sobol]
task: sde
state: {x: {start: 1, drift: 0.05 * x, diffusion: 0.2 * x}}
horizon: 1
outputs: {p: probability(x > 1)}
run: {seed: 1, absolute_error: 0.05}
--- # convergence
task: sde-convergence
constants: {k: 0.5}
state: {x: {start: 1, drift: x, diffusion: k * x}}
solution: {x: exp(0.875 * t + k * w)}
weak: x^2
horizon: 1
steps: [2, 4]
run: {seed: 1, method: crude, samples: 256}
--- # feynman-kac
task: feynman-kac
constants: {k: 0.1}
state: {x: {start: 0.5, drift: -x, diffusion: 1}}
horizon: 1
steps: 4
terminal: cos(x)
discount: k
source: 1
grid: {x: [0, 1]}
run: {seed: 1, samples: 512}
--- # ball
# method: walk-on-spheres
# method: {name: brownian-steps, step: 0.05}
task: dirichlet
constants: {k: 1}
coordinates: [x, y]
domain: {ball: {center: [0, 0], radius: 1}}
boundary: x^2 - y^2
source: k
at: [0.5, 0.3]
run: {seed: 1, samples: 256}
--- # box
task: dirichlet
coordinates: [x, y]
domain: {box: {min: [0, 0], max: [1, 1]}}
boundary: x * y
grid: {x: [0.25, 0.5], y: [0.5]}
run: {seed: 1, samples: 256}
--- # chain
# method: exact
# method: {name: ergodic, warmup: 10}
# method: ensemble
# method: {name: coupling, other: storm, kind: maximal}
# method: {name: coupling, kind: common}
# method: {name: coupling, kind: independent}
# method: doeblin
# method: cftp
task: chain
states: [dry, wet, storm]
matrix: [[0.8, 0.2, 0], [0.4, 0.5, 0.1], [0.3, 0.3, 0.4]]
start: wet
target: storm
steps: 3
run: {seed: 1, samples: 400}
--- # reducible-chain
task: chain
edges: [[a, a], [b, a], [b, c, 2], [c, c]]
directed: true
--- # observed-chain
task: chain
observations: [a, a, b, a, b, b, b, a]
--- # recursion
task: recursion
constants: {k: 0.5}
state: {w: {start: 0, next: k * w + z}}
variables: {z: 'normal(0, 1)'}
outputs: {m: mean(w), p: probability(w > 1), q: 'quantile(w, 0.9)'}
warmup: 20
lyapunov: {function: w^2, at: {w: [-5, 0, 5, 10]}}
run: {seed: 1, samples: 400}
--- # recursion-to-a-horizon
# method: auto
# method: antithetic
task: recursion
state: {w: {start: 3, next: 'w / 2 + normal(0, 1)'}}
outputs: {m: mean(w^2)}
horizon: 4
run: {seed: 1, samples: 512}
--- # mcmc
# method: {name: nuts, chains: 2, warmup: 100, acceptance: 0.9}
# method: {name: metropolis, chains: 2, warmup: 100}
# method: {name: gibbs, chains: 2, warmup: 100}
task: mcmc
constants: {k: 5}
data: {y: [1, 3, 2], group: [1, 2, 2]}
parameters:
  level: {prior: flat(), size: 2}
  noise: {prior: 'normal(0, k)', min: 0.5, max: 4, start: 1}
observe: {y: 'normal(level[group], noise)'}
log_density: -sum(level^2) / 50
outputs: {p: 'probability(level[2] > level[1])'}
run: {seed: 1, samples: 200}
--- # ising
# method: metropolis
# method: gibbs
# method: wolff
# method: cftp
task: ising
size: 4
beta: [0.2, 0.3]
run: {seed: 1, samples: 200}
--- # bounded-ising
task: ising
size: 4
beta: 0.3
coupling: 0.5
boundary: plus
run: {seed: 1, samples: 200}
--- # tour
task: anneal
cities: {random: 20}
move: swap
schedule: {kind: polynomial, start: 1, power: 2}
restarts: 2
run: {seed: 1, samples: 2000}
--- # anneal
task: anneal
constants: {k: 2}
parameters: {x: {min: -5, max: 5}, n: {min: 0, max: 9, integer: true}}
minimize: (x - k)^2 + (n - 3.3)^2
schedule: {kind: geometric, start: 2, end: 0.01}
run: {seed: 1, samples: 2000}
--- # optimize
task: optimize
constants: {k: 4}
parameters: {order: {start: 50, min: 0, max: 200}}
variables: {demand: 'normal(100, 20)'}
maximize: mean(k * min(order, demand) - order)
optimizer: {name: momentum, learning_rate: 0.5, momentum: 0.5, schedule: constant, average: true}
iterations: 100
batch_size: 16
run: {seed: 1, method: crude, samples: 256}
--- # regression
task: train
data: {file: cities.csv}
target: north
features: [east, zone]
categories: [zone]
model: linear
loss: squared-error
optimizer: {name: rmsprop, decay: 0.8}
test_fraction: 0.3
epochs: 5
batch_size: 4
weight_decay: 0.01
run: {seed: 1}
--- # classifier
task: train
data: {file: cities.csv}
target: kind
ignore: [zone]
model: {type: mlp, hidden: [3], activation: tanh}
grid: {learning_rate: [0.01, 0.1]}
validation_fraction: 0.3
patience: 2
epochs: 30
run: {seed: 1}
--- # predict
task: predict
model: model.safetensors
data: {columns: {town: [new, old, new], area: [70, 100, 80], price: [160, 200, 170]}}
