# Checks that a fit saved by the installed R package stockassessment is read back to the same objective.
#   Rscript sam-bench/saved-fits.R ../shared [CASE ...]
# R does not search: it takes the objective at the reference's parameters. Each fit is read back twice, once as it is and
# once with most parameters fixed, which shows that each has the right name and scale here. SAM names the command.
suppressMessages(library(stockassessment))
arguments <- commandArgs(TRUE)
if (!length(arguments)) stop("give the folder that holds reference/, stocks/ and peer/")
shared <- arguments[1]
source(file.path(shared, "peer", "read.R"))
command <- Sys.getenv("SAM", "./sam")
out <- Sys.getenv("SAVED_FITS", file.path("results", "saved-fits"))
dir.create(out, recursive = TRUE, showWarnings = FALSE)

matches <- function(lines, pattern) Filter(length, regmatches(lines, regexec(pattern, lines)))
value_of <- function(lines, key) vapply(matches(lines, paste0("^ *\"?", key, "\"?: *([^ ,{]+)")), `[`, "", 2)

# The cases whose model is all in a model.cfg, but for weights, tags and a fixed sd of survival.
is_standard <- function(case) {
  yaml <- readLines(file.path(case, "model.yaml"))
  file.exists(file.path(case, "peer.json")) && length(value_of(yaml, "config")) &&
    all(grepl("^(#|data:|config:|fleets:|survival: .sd|  folder:|  tags:|  [0-9]+: .weights)", yaml))
}

evaluate <- function(case) {
  yaml <- readLines(file.path(case, "model.yaml"))
  weights <- list()
  for (m in matches(yaml, "^  ([0-9]+): .weights: (.*).$")) weights[[m[2]]] <- basename(m[3])
  data <- read_stock(file.path(case, c(value_of(yaml, "data"), value_of(yaml, "folder"))), weights,
                     tags = length(value_of(yaml, "tags")) > 0)
  conf <- suppressWarnings(loadConf(data, file.path(case, value_of(yaml, "config")), patch = TRUE))
  par <- defpar(data, conf)
  map <- list()
  for (m in matches(yaml, "^survival: .sd: (.*).$")) {
    par$logSdLogN[2] <- log(as.numeric(m[2]))
    map$logSdLogN <- factor(c(1, NA))
  }
  fit <- sam.fit(data, conf, par, run = FALSE, silent = TRUE, map = map)
  theta <- fit$obj$par
  for (m in matches(readLines(file.path(case, "peer.json")), "^    \"(\\w+)\": \\[(.*)\\]")) {
    values <- as.numeric(strsplit(m[3], ",")[[1]])
    theta[names(theta) == m[2]] <- values[seq_len(sum(names(theta) == m[2]))]
  }
  # The states start from the reference's too, since the mode is not always found from zero.
  at_age <- read.csv(file.path(case, "expected", "at-age.csv"))
  start <- fit$obj$env$last.par.best
  start[names(start) == "logN"] <- log(at_age$n[order(at_age$year, at_age$age)])
  start[names(start) == "logF"] <- -1.5
  fit$obj$env$last.par.best <- start
  fit$opt <- list(par = theta, objective = as.numeric(fit$obj$fn(theta)))
  fit$pl <- fit$obj$env$parList(par = fit$obj$env$last.par)
  structure(fit, class = "sam", Version = as.character(packageVersion("stockassessment")))
}

read_back <- function(fit, name) {
  file <- file.path(out, paste0(name, ".rds"))
  saveRDS(fit, file)
  results <- file.path(out, name)
  status <- system2(command, shQuote(c("fit", file, "--out", results)), stdout = FALSE, stderr = FALSE)
  if (status == 0) as.numeric(value_of(readLines(file.path(results, "fit.json")), "objective")[1]) else NA
}

cases <- Sys.glob(file.path(shared, "reference", c("options", "biology", "link"), "*"))
cases <- Filter(is_standard, if (length(arguments) > 1) cases[basename(cases) %in% arguments[-1]] else cases)
failed <- 0
for (case in cases) {
  fit <- evaluate(case)
  fixed <- fit
  fixed$obj <- NULL
  fixed$opt$par <- fit$opt$par[names(fit$opt$par) == "logSdLogN"]
  gaps <- c(read_back(fit, basename(case)), read_back(fixed, paste0(basename(case), "-fixed"))) - fit$opt$objective
  good <- isTRUE(all(abs(gaps) < 1e-3))
  failed <- failed + !good
  cat(sprintf("%-4s %-32s objective %10.4f, ours less that %9.2e, and with fixed parameters %9.2e\n",
              if (good) "ok" else "FAIL", basename(case), fit$opt$objective, gaps[1], gaps[2]))
}
quit(status = as.integer(failed > 0 || !length(cases)))
