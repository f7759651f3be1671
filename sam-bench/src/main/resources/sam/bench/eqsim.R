# Finds the ICES points of a stock with the package msy, and prints them after the CPU seconds that they took.
# The caller puts the tables' file and the settings before these lines.
suppressMessages({library(FLCore); library(msy)})
cells <- read.csv(file)
cells <- cells[cells$year >= min(c(recruits[1] - min(cells$age), biology, selectivity)), ]
quant <- function(values) FLQuant(values, dimnames = list(age = unique(cells$age), year = unique(cells$year)))
caught <- with(cells, n * f / (f + m) * (1 - exp(-f - m)))
stock <- with(cells, FLStock(
  stock.n = quant(n), harvest = quant(f), m = quant(m), mat = quant(mat), stock.wt = quant(sw),
  catch.n = quant(caught), catch.wt = quant(cw), landings.n = quant(caught * lf), landings.wt = quant(lw),
  harvest.spwn = quant(pf), m.spwn = quant(pm)))
units(harvest(stock)) <- "f"
range(stock)[c("minfbar", "maxfbar")] <- fbar
catch(stock) <- landings(stock) <- 1
left <- setdiff(cells$year, (recruits[1]:recruits[2]) - min(cells$age))
AtBlim <- function(ab, ssb) log(ab$a * pmin(ssb, blim))
set.seed(1)
simulate <- function(fit, end, ...) eqsim_run(
  fit, bio.years = biology, sel.years = selectivity, Fscan = seq(0, end, length.out = 41),
  rhologRec = autocorrelation, Blim = blim, Bpa = trigger, verbose = FALSE, ...)
bootstrap <- function(models) {
  fit <- suppressMessages(eqsr_fit(stock, nsamp = runs, models = models, remove.years = left))
  fit$rby <- fit$rby[!fit$rby$remove.years, ]
  fit
}
seconds <- system.time({
  fit <- bootstrap(curves)
  msy <- simulate(fit, ends[1], Fcv = advice[1], Fphi = advice[2])$Refs2["lanF", c("medianMSY", "Medlower", "Medupper")]
  fp05 <- simulate(fit, ends[2], Fcv = advice[1], Fphi = advice[2], Btrigger = trigger)$Refs["catF", "F05"]
  flim <- simulate(if (identical(curves, "AtBlim")) fit else bootstrap("AtBlim"), ends[3])$Refs["catF", "F50"]
})
cat("\n", sum(seconds[1:2]), msy, fp05, flim, "\n")
