# Writes the files beside it, from the last years of the simulated example. It needs the R package stockassessment.
library(stockassessment)
read <- function(name) read.ices(file.path("../../../../../examples/glimmerfish/data", paste0(name, ".dat")))
late <- function(m) structure(m[as.integer(rownames(m)) >= 2008, , drop = FALSE], time = attr(m, "time"))
cn <- late(read("cn"))
cw <- late(read("cw"))
sw <- late(read("sw"))
surveys <- lapply(read("survey"), late)
attr(cn, "weight") <- matrix(rep_len(c(0.5, 2, NA), length(cn)), nrow(cn))
ages <- seq_len(ncol(surveys[[1]]))
attr(surveys[[1]], "cor") <- rep(list(0.3^abs(outer(ages, ages, "-"))), nrow(surveys[[1]]))
dat <- setup.sam.data(surveys = surveys, residual.fleets = cn, prop.mature = late(read("mo")), stock.mean.weight = sw,
                      catch.mean.weight = cw, dis.mean.weight = cw, land.mean.weight = cw,
                      natural.mortality = late(read("nm")), land.frac = cw * 0 + 1, prop.f = sw * 0, prop.m = sw * 0)
conf <- defcon(dat)
par <- defpar(dat, conf)
par$logSdLogN[2] <- log(0.1)
map <- list(logSdLogN = factor(c(1, NA)), logSdLogObs = factor(pmin(seq_along(par$logSdLogObs), 2)))
upper <- list(itrans_rho = 0.2)
whole <- sam.fit(dat, conf, par, map = map, upper = upper, newtonsteps = 0, silent = TRUE)

# The package's code is left out: the objective function keeps only its arguments.
arguments <- function(data, map) { force(data); force(map); list(env = environment()) }
changed <- function(items = list(), objective = whole$opt$objective, map = whole$obj$env$map) {
  fit <- whole[c("pl", "data", "conf", "opt", "low", "hig")]
  fit$sdrep <- list(value = whole$sdrep$value[names(whole$sdrep$value) == "logssb"])
  fit$opt <- list(par = whole$opt$par, objective = objective)
  fit$obj <- arguments(modifyList(whole$obj$env$data, items), map)
  structure(fit, class = "sam", Version = "0.12.0")
}
fit <- changed()
fit$conf$fbarRange <- c(1, 2)
saveRDS(fit, "fit.rds", compress = "xz")

stripped <- changed()
stripped$obj <- NULL
early <- changed(objective = as.numeric(whole$obj$fn(whole$opt$par - 0.1)))
early$pl <- whole$obj$env$parList(par = whole$obj$env$last.par)
early$opt$par <- whole$opt$par - 0.1
runs <- list(
  stripped = stripped, early = early, altered = changed(objective = whole$opt$objective + 5),
  idle = changed(list(fixVarToWeight = c(conf$fixVarToWeight, 0), weight = replace(dat$weight, is.na(dat$weight), -1),
                      keyOfAFork = 1, meanVarObsLink = conf$predVarObsLink, fecundityScaling = 1, seasonFirstYear = -Inf)),
  forked = changed(list(keyOfAFork = 1), whole$opt$objective + 5), seasons = changed(list(seasonTimes = c(0, 0.5, 1))),
  effort = changed(list(fleetTypes = replace(dat$fleetTypes, 2, 1))),
  states = changed(map = c(whole$obj$env$map, list(logN = factor(replace(seq_along(par$logN), 1, NA))))))
save(runs, file = "runs.RData", compress = "xz")
upper <- unlist(upper)
low <- list(logSdLogN = c(-1, -1))
conf$fixVarToWeight <- c(conf$fixVarToWeight, 1)
save(dat, conf, par, map, upper, low, file = "inputs.RData")
conf <- defcon(dat)
saveRDS(list(data = dat, conf = conf), "inputs.rds")
cat(sprintf("%.6f\n", c(whole$opt$objective, early$opt$objective, sam.fit(dat, conf, defpar(dat, conf), silent = TRUE)$opt$objective)))
print(tail(ssbtable(whole), 1), digits = 8)
print(whole$opt$par)
