# SAM_CHECKOUT names a checkout of the program, which has the simulated stock. Without it there is nothing to fit.
library(samjava)
root <- Sys.getenv("SAM_CHECKOUT")
if (!nzchar(root)) quit()
near <- function(a, b, tolerance = 1e-6) isTRUE(all.equal(a, b, tolerance = tolerance, check.attributes = FALSE))
refusal <- function(call) tryCatch({ call; "" }, error = conditionMessage)
saved <- function(name) file.path(root, "sam-cli/src/test/resources/saved", name)

# A YAML file with settings, in a folder whose name a shell would act on.
home <- file.path(tempdir(), "my stock's $HOME; x")
dir.create(home)
stopifnot(file.copy(file.path(root, "examples/glimmerfish"), home, recursive = TRUE))
setwd(home)
settings <- list(name = "Glimmer \"1\": \\", years = "2008-2024", fbar = "2-5", parameters = c("recruitment-sd.1" = 0.6))
fit <- sam_fit("glimmerfish/groups.yaml", settings = settings, out = "-the fit")
setwd(tempdir())
ssb <- sam_table(fit, "ssb")
n <- sam_table(fit, "n")
table_of <- function(name) tail(as.matrix(read.table(file.path(home, "glimmerfish/data", name), skip = 5)), 17)
stopifnot(
  fit$record$name == settings$name,
  identical(dimnames(ssb), list(as.character(2008:2024), c("Estimate", "Low", "High"))),
  ssb$Low < ssb$Estimate, ssb$Estimate < ssb$High,
  near(ssb$Estimate, rowSums(n * table_of("sw.dat") * table_of("mo.dat"))),
  near(sam_table(fit, "tsb")$Estimate, rowSums(n * table_of("sw.dat"))),
  near(sam_table(fit, "recruitment")$Estimate, n[["1"]]),
  near(sam_table(fit, "fbar")$Estimate, rowMeans(sam_table(fit, "f")[as.character(2:5)])),
  near(sam_table(fit, "parameters")["recruitment-sd.1", c("Estimate", "Status")], list(0.6, "fixed")),
  near(AIC(fit), fit$record$aic), identical(summary(fit)$ssb, ssb$Estimate),
  any(grepl("Fbar over the ages 2-5", capture.output(fit))))
stopifnot(grepl("recruitment", refusal(sam_fit(fit, settings = list(recruitmnt = "ricker")))),
          grepl("unused argument: setings", refusal(sam_fit(fit, setings = list()))))

ahead <- sam_forecast(fit, list(quota = c(fScale = 1, catch = 9000, f = 0.3)), deterministic = TRUE)
stopifnot(any(startsWith(ahead$output, "Reopened")), ahead$forecast$year == 2024:2026,
          near(ahead$forecast$catch[2], 9000), near(ahead$forecast$fbar[3], 0.3), near(ahead$forecast$ssb[1], ssb["2024", 1]))

retro <- sam_retro(fit, 1)
stopifnot(near(retro$mohn$rho[retro$mohn$quantity == "ssb"], retro$retro$ssb[retro$retro$year == 2023] / ssb["2023", 1] - 1))
steps <- residuals(fit)
stopifnot(nrow(steps) > 300, abs(sd(steps$residual, na.rm = TRUE) - 1) < 0.2)

# The objectives are those that stockassessment found.
theirs <- sam_fit(readRDS(saved("fit.rds")))
stopifnot(near(-as.numeric(logLik(theirs)), 132.714049), any(grepl("Saved by", theirs$output)))
load(saved("inputs.RData"))
stopifnot(near(sam_fit(dat, conf, par, map = map, upper = upper, out = fit$folder)$record$objective, 132.714049),
          grepl("now holds another fit", refusal(sam_retro(fit))))
cat("The fits were tested\n")

if (requireNamespace("stockassessment", quietly = TRUE)) {
  stopifnot(!getNamespaceExports("samjava") %in% getNamespaceExports("stockassessment"),
            identical(stockassessment::ssbtable(fit), as.matrix(ssb)), identical(stockassessment::ntable(fit), as.matrix(n)),
            identical(stockassessment::catchtable(fit), as.matrix(sam_table(fit, "catch"))))
}

if (requireNamespace("FLCore", quietly = TRUE)) {
  whole <- sam_fit(file.path(home, "glimmerfish/groups.yaml"), settings = settings)
  stock <- sam_flstock(whole)
  stopifnot(methods::validObject(stock), near(as.vector(FLCore::ssb(stock)), ssb$Estimate),
            near(as.vector(FLCore::fbar(stock)), sam_table(whole, "fbar")$Estimate))
  seen <- read.csv(file.path(whole$folder, "observations.csv"))
  index <- function(name, time) {
    rows <- seen[seen$fleet_name == name, ]
    values <- tapply(rows$observed, list(age = ifelse(is.na(rows$age), "all", rows$age), year = rows$year), sum)
    made <- FLCore::FLIndex(index = FLCore::FLQuant(unname(values), dimnames = dimnames(values)), name = name)
    made@range[c("startf", "endf")] <- time
    made
  }
  times <- read.table(text = grep("^1 1 0", readLines(file.path(whole$folder, "data/survey.dat")), value = TRUE))[[3]]
  indices <- do.call(FLCore::FLIndices, Map(index, c("Spring", "Autumn", "Eggs"), times))
  groups <- function(...) list(type = "groups", ages = list(...))
  again <- sam_fit(stock, indices, settings = list(
    parameters = settings$parameters, observationVariance = list(sd = "constant"),
    fleets = list(Catch = list(sd = groups(1, 2, "3-6", "7-8")), Spring = list(catchability = groups(1, 2, 3, "4-6", "7-8")),
                  Autumn = list(catchability = "free"), Eggs = list(catchability = "constant"))))
  stopifnot(near(logLik(again), logLik(whole)), near(sam_table(again, "fbar"), sam_table(whole, "fbar"), 1e-4),
            grepl("iterations", refusal(sam_fit(FLCore::propagate(stock, 2), indices))))
}
