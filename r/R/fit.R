# Fits each kind of model, and analyses a fit.

sam_fit <- function(model, ...) UseMethod("sam_fit")

refuse_unused <- function(...) {
  if (...length()) fail("unused argument: ", paste(names(list(...)), collapse = ", "))
}

sam_fit.character <- function(model, settings = list(), out = tempfile("fit"), args = character(), ...) {
  refuse_unused(...)
  output <- run_model("fit", model, settings, out, args)
  fit <- sam_result(out)
  fit$output <- output
  fit
}

fit_saved <- function(object, ...) {
  folder <- tempfile("saved")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  # The stock is named after the file.
  file <- file.path(folder, "Stock.rds")
  saveRDS(object, file, compress = FALSE)
  sam_fit(file, ...)
}

sam_fit.sam <- function(model, ...) fit_saved(model, ...)

sam_fit.samjava_fit <- function(model, ...) sam_fit(folder_of(model), ...)

sam_fit.default <- function(model, conf, parameters = NULL, map = NULL, lower = NULL, upper = NULL, ...) {
  if (!is.list(model) || is.null(model[["logobs"]])) {
    fail("the model must be a path, a fit, the data of setup.sam.data with a configuration, or an FLStock")
  }
  if (missing(conf)) fail("these data need their configuration, as in sam_fit(dat, conf)")
  if (!is.null(parameters) && !all(c("logFpar", "logN") %in% names(parameters))) {
    fail("parameters must be the whole list that defpar gives")
  }
  fit_saved(Filter(length, list(data = model, conf = conf, par = parameters, map = map, lower = lower, upper = upper)), ...)
}

sam_analysis <- function(fit, command, args = character(), settings = list(),
                         out = if (length(settings)) tempfile(command) else fit$folder) {
  output <- run_model(command, folder_of(fit), settings, out, args)
  added <- unlist(read_json(file.path(out, "fit.json"))$addedBy)
  files <- grep("^[^/]*[.]csv$", names(added)[added == command], value = TRUE)
  tables <- lapply(file.path(out, files), read_table)
  names(tables) <- chartr("-", "_", sub("[.]csv$", "", files))
  c(tables, list(folder = absolute(out), output = output))
}

sam_forecast <- function(fit, scenarios = NULL, ..., settings = list(), out = tempfile("forecast")) {
  by_year <- function(targets) if (is.atomic(targets)) lapply(seq_along(targets), function(year) targets[year]) else targets
  if (is.atomic(scenarios) && length(scenarios)) scenarios <- list(scenario = scenarios)
  keys <- c(if (length(scenarios)) list(scenarios = lapply(scenarios, by_year)), list(...))
  if (length(keys)) settings$forecast <- c(settings$forecast, keys)
  sam_analysis(fit, "forecast", settings = settings, out = out)
}

sam_retro <- function(fit, peels = 5, args = character()) sam_analysis(fit, "retro", c("--peels", peels, args))

sam_residuals <- function(fit, seed = 0) sam_analysis(fit, "residuals", c("--seed", format(seed, scientific = FALSE)))

residuals.samjava_fit <- function(object, ...) sam_residuals(object, ...)$residuals
