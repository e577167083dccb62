# Effective draws a second for the worst parameter, by JAGS and by Azar, each on one thread and with its warm-up counted.
# The first argument is the number of draws. The second may name a table with the columns kid_score and mom_iq; without
# it, like data are simulated. Run it from the project's folder.
suppressMessages({
  library(rjags)
  library(posterior)
})
arguments <- commandArgs(trailingOnly = TRUE)
draws <- if (length(arguments) > 0) as.numeric(arguments[1]) else 131072
set.seed(1)
iq <- rnorm(434, 100, 15)
children <- if (length(arguments) > 1) read.csv(arguments[2]) else data.frame(kid_score = 26 + 0.6 * iq + rnorm(434, 0, 18), mom_iq = iq)

compare <- function(name, model, data, watched, scenario) {
  seconds <- system.time({
    fitted <- jags.model(textConnection(model), data, n.chains = 4, n.adapt = 1000, quiet = TRUE)
    sample <- coda.samples(fitted, watched, draws / 4, progress.bar = "none")
  })[["elapsed"]]
  theirs <- min(summarise_draws(as_draws(sample), "ess_bulk")$ess_bulk) / seconds
  file <- tempfile(fileext = ".yaml")
  lists <- sapply(data, paste, collapse = ", ")
  writeLines(c("task: mcmc", "data:", sprintf("  %s: [%s]", names(data), lists), scenario), file)
  # Azar keeps at most 131,072 draws for its diagnostics, so a longer run would understate its effective size.
  json <- paste(system(paste("./azar run", file, "--json --threads 1 --seed 1 --set run.samples=131072"), intern = TRUE), collapse = "")
  sizes <- sub('.*"ess_bulk" *: *\\{([^}]*)\\}.*', "\\1", json)
  ours <- min(as.numeric(sub(".*:", "", strsplit(sizes, ",")[[1]]))) / as.numeric(sub('.*"seconds" *: *([0-9.]+).*', "\\1", json))
  cat(sprintf("%s: JAGS %.0f, Azar %.0f, ratio %.1f\n", name, theirs, ours, ours / theirs))
}

compare(
  "eight schools",
  "model { mu ~ dnorm(0, 1 / 25); tau ~ dt(0, 1 / 25, 1) T(0, )
     for (j in 1:8) { eta[j] ~ dnorm(0, 1); y[j] ~ dnorm(mu + tau * eta[j], 1 / se[j]^2) } }",
  list(y = c(28, 8, -3, 7, -1, 1, 18, 12), se = c(15, 10, 16, 11, 9, 11, 10, 18)),
  c("mu", "tau", "eta"),
  c("parameters: {mu: 'normal(0, 5)', tau: {prior: 'cauchy(0, 5)', min: 0}, eta: {prior: 'normal(0, 1)', size: 8}}",
    "observe: {y: 'normal(mu + tau * eta, se)'}"))
compare(
  "regression",
  "model { a ~ dnorm(0, 1e-10); b ~ dnorm(0, 1e-10); s ~ dt(0, 1 / 6.25, 1) T(0, )
     for (i in 1:length(x)) { y[i] ~ dnorm(a + b * x[i], 1 / s^2) } }",
  list(y = children$kid_score, x = children$mom_iq),
  c("a", "b", "s"),
  c("parameters: {a: flat(), b: flat(), s: {prior: 'cauchy(0, 2.5)', min: 0}}", "observe: {y: 'normal(a + b * x, s)'}"))
