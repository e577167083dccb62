task: estimate
variables: {u: 'uniform(0, 1)'}
outputs: {m: mean(u), q: 'quantile(u, 0.9)', e: 'tvar(u, 0.9)'}
run: {seed: 1, method: antithetic, samples: 400}
