# Prints "model,solver,tolerance,microseconds,final states..." for each method and tolerance.
suppressMessages(library(deSolve))
dyn.load(paste0("desolve", .Platform$dynlib.ext))

models <- list(
  "mackey-glass-long" = list(y = 0.5, times = c(0, 500), absolute = 1),
  "logarithmic-lag" = list(y = 1, times = c(1, 10), absolute = 1),
  "robertson" = list(y = c(1, 0, 0), times = c(0, 1e4), absolute = 1e-5, step = 0.01, stiff = TRUE),
  "oregonator" = list(y = c(1e-10, 1e-5), times = c(0, 100.5), absolute = 1e-9, step = 0.15, stiff = TRUE))

for (name in names(models)) for (method in c("adams", "lsoda", "radau")) for (exponent in seq(4, 12.5, 0.25)) {
  model <- models[[name]]
  if (method == "adams" && !is.null(model$stiff)) next
  # The smallest history and the longest step with which the run succeeds are the fastest.
  options <- expand.grid(history = c(2e2, 2e3, 2e4), step = c(0, model$step))
  solve <- function(option) dede(
    model$y, model$times, gsub("-", "_", name), NULL, method = method,
    dllname = "desolve", initfunc = "init", maxsteps = 1e7, hmax = options$step[option],
    rtol = 10^-exponent, atol = 10^-exponent * model$absolute,
    control = list(mxhist = options$history[option], interpol = if (method == "adams") 2 else 1))
  for (option in seq_len(nrow(options))) {
    capture.output(result <- tryCatch(solve(option), condition = function(failure) NULL))
    if (is.null(result) || result[nrow(result), 1] != model$times[2]) next
    rounds <- replicate(3, {
      count <- 0
      start <- Sys.time()
      repeat {
        solve(option)
        count <- count + 1
        spent <- as.numeric(Sys.time() - start, units = "secs")
        if (spent > 0.01) break
      }
      1e6 * spent / count
    })
    cat(name, paste("deSolve", method), 10^-exponent, min(rounds), sprintf("%.17g", result[2, -1]), sep = ",")
    cat("\n")
    break
  }
}
