task: mcmc
data: {y: [1, 3, 2]}
parameters: {m: 'normal(0, 5)'}
observe: {y: 'normal(m, 1)'}
run: {seed: 1, samples: 400}
