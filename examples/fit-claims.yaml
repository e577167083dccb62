# Which law suits these claims? The file is as a European spreadsheet saves it; its figures are simulated.
task: fit
data: {file: claims.csv, column: amount}
families: [exponential, gamma, lognormal, weibull, loglogistic]
