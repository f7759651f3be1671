# Reads a result folder, and shows it.

sam_result <- function(folder) {
  folder <- absolute(folder)
  if (!file.exists(file.path(folder, "fit.json"))) {
    fail(folder, if (file.exists(file.path(folder, "joint.json"))) " holds a fit of several stocks. Read its CSV files with read.csv"
         else " is not a result folder: it has no fit.json")
  }
  record <- read_json(file.path(folder, "fit.json"))
  if (!identical(record$formatVersion, 1)) fail(folder, " is of a newer format than this package reads")
  if (!record$converged) fail("the fit in ", folder, " did not converge, so its estimates must not be used")
  read <- function(name) read_table(file.path(folder, paste0(name, ".csv")))
  structure(list(folder = folder, record = record, series = read("summary"), at_age = read("at-age"),
                 parameters = read("parameters")), class = "samjava_fit")
}

check_fit <- function(fit) if (!inherits(fit, "samjava_fit")) fail("fit must come from sam_fit or sam_result")

# The folder, if it still holds this fit.
folder_of <- function(fit) {
  check_fit(fit)
  file <- file.path(fit$folder, "fit.json")
  if (!file.exists(file)) {
    fail("the fit's folder ", fit$folder, " is gone. A temporary one ends with the R session, so give sam_fit an 'out'")
  }
  own <- c("summary.csv", "optimum.txt")
  if (!identical(read_json(file)$files[own], fit$record$files[own])) fail(fit$folder, " now holds another fit")
  fit$folder
}

by_year_and_age <- function(table, column) tapply(table[[column]], list(table$year, table$age), sum)

sam_table <- function(fit, what = c("ssb", "fbar", "recruitment", "catch", "tsb", "n", "f", "parameters")) {
  check_fit(fit)
  what <- match.arg(what)
  if (what %in% c("n", "f")) return(as.data.frame(by_year_and_age(fit$at_age, what)))
  if (what == "parameters") {
    given <- fit$parameters
    return(data.frame(Estimate = given$estimate, Low = given$low, High = given$high, Status = given$status,
                      row.names = given$name))
  }
  series <- fit$series[!is.na(fit$series[[what]]), ]
  data.frame(Estimate = series[[what]], Low = series[[paste0(what, "_low")]], High = series[[paste0(what, "_high")]],
             row.names = series$year)
}

# The methods for the generics of stockassessment, which give matrices.
as_matrix <- function(what) function(fit, ...) as.matrix(sam_table(fit, what, ...))
ssb_matrix <- as_matrix("ssb")
fbar_matrix <- as_matrix("fbar")
recruitment_matrix <- as_matrix("recruitment")
tsb_matrix <- as_matrix("tsb")
n_matrix <- as_matrix("n")
f_matrix <- as_matrix("f")
catch_matrix <- function(fit, obs.show = FALSE, ...) {
  if (obs.show) fail("the reported catch is in catches.csv, in the fit's folder")
  as_matrix("catch")(fit, ...)
}

summary.samjava_fit <- function(object, ...) {
  object$series[c("year", paste0(rep(c("recruitment", "ssb", "fbar"), each = 3), c("", "_low", "_high")))]
}

print.samjava_fit <- function(x, ...) {
  record <- x$record
  cat(sprintf("%s: objective %.4f, %d parameters, Fbar over the ages %d-%d\n", record$name, record$objective,
              record$parameters, record$fbarAges$first, record$fbarAges$last))
  print(utils::tail(summary(x), 5), digits = 3, row.names = FALSE)
  cat(sprintf("Warning: %s\n", unlist(record$warnings)), "Results are in ", x$folder, "\n", sep = "")
  invisible(x)
}

logLik.samjava_fit <- function(object, ...) {
  record <- object$record
  if (is.na(record$aic)) warning("the objective includes a penalty or a prior, so the model has no AIC", call. = FALSE)
  structure(-record$objective, df = if (is.na(record$aic)) NA_real_ else record$parameters, class = "logLik")
}
