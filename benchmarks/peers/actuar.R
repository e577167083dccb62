# Times R's actuar on Poisson(100) claims that are lognormal(0, 2), and then Azar. Run it from the project's folder.
suppressMessages(library(actuar))
set.seed(1)
years <- 100000
seconds <- system.time(rcomppois(years, 100, rlnorm(0, 2)))[["elapsed"]]
cat(sprintf("actuar: %.0f ns a claim\n", seconds * 1e9 / (100 * years)))

quantile_by_recursion <- function(step, top, most) {
  seconds <- system.time({
    claims <- discretize(plnorm(x, 0, 2), from = 0, to = top, step = step, method = "unbiased", lev = levlnorm(x, 0, 2))
    total <- suppressWarnings(
      aggregateDist("recursive", model.freq = "poisson", model.sev = claims, lambda = 100, x.scale = step, maxit = most))
  })[["elapsed"]]
  sprintf("%.1f in %.3f s", quantile(total, 0.999), seconds)
}

# The 99.9% quantile is 5853.06, and half of a step of 5 is within 0.05% of that.
cat("actuar, to its own tolerance:", quantile_by_recursion(5, 1e5, 1e6), "\n")
cat("actuar, stopped just past the answer:", quantile_by_recursion(5, 8000, 1300), "\n")

system("benchmarks/run Benchmarks Insurance")
