# Writes an FLStock and its indices out as a stock's folder.

need_flcore <- function() if (!requireNamespace("FLCore", quietly = TRUE)) fail("this needs the package FLCore")

# A slot, with years in rows and ages in columns.
slot_matrix <- function(object, name) {
  quant <- methods::slot(object, name)
  if (any(dim(quant)[3:6] != 1)) {
    fail(name, " of '", object@name, "' has several units, seasons, areas or iterations, and the model takes one of each")
  }
  t(matrix(as.vector(quant), dim(quant)[1], dimnames = dimnames(quant)[1:2]))
}

write_stock <- function(stock, folder) {
  caught <- c(catage = "catch.n", latage = "landings.n", datage = "discards.n",
              wcatch = "catch.wt", wlandings = "landings.wt", wdiscards = "discards.wt")
  others <- c(wstock = "stock.wt", maturity = "mat", natmort = "m", propf = "harvest.spwn", propm = "m.spwn")
  tables <- Filter(function(table) !all(is.na(table)), lapply(c(caught, others), slot_matrix, object = stock))
  if (is.null(tables$catage) && is.null(tables$latage)) fail("the stock has neither catch.n nor landings.n")
  for (slot in others[setdiff(names(others), names(tables))]) {
    if (endsWith(slot, ".spwn")) warning(slot, " is empty, and is taken as 0", call. = FALSE) else fail(slot, " is empty")
  }
  filled <- function(table) {
    rows <- range(which(rowSums(!is.na(table)) > 0))
    table[rows[1]:rows[2], , drop = FALSE]
  }
  for (name in names(tables)) {
    table <- filled(tables[[name]])
    utils::write.csv(cbind(year = as.numeric(rownames(table)), table), file.path(folder, paste0(name, ".csv")), row.names = FALSE)
  }
}

index_rows <- function(index, name) {
  values <- slot_matrix(index, "index")
  time <- mean(index@range[c("startf", "endf")])
  if (is.na(time)) fail("the index '", name, "' needs its time of year: set startf and endf in its range")
  ages <- suppressWarnings(as.numeric(colnames(values)))
  if (!anyNA(ages) && (methods::is(index, "FLIndexBiomass") || identical(index@type, "biomass"))) {
    fail("the index '", name, "' is a biomass at age, and the model takes numbers at age or one total")
  }
  data.frame(survey = name, year = rownames(values)[row(values)], age = replace(ages, is.na(ages), -1)[col(values)],
             value = as.vector(values), time = time)
}

# An index's plusgroup is not followed: FLCore sets it to the last age by itself.
index_settings <- function(index, name, oldest) {
  limits <- index@range
  if (methods::is(index, "FLIndexBiomass")) {
    return(c(list(measures = "biomass"), if (!anyNA(limits[c("min", "max")])) list(ages = range_text(limits[c("min", "max")]))))
  }
  if (dimnames(index@index)[[1]][1] == "all") {
    message("The index '", name, "' has no ages, and follows the SSB unless the settings say what it measures")
  } else if (isTRUE(limits["plusgroup"] < oldest)) {
    message("The last age of '", name, "' is no plus group unless the settings give that fleet plusGroup = TRUE")
  }
  NULL
}

range_text <- function(ends) paste(ends, collapse = "-")

sam_fit.FLStock <- function(model, indices, ...) {
  need_flcore()
  if (missing(indices)) fail("an FLStock needs its indices, as in sam_fit(stock, indices)")
  if (methods::is(indices, "FLI")) indices <- list(indices)
  if (!is.list(indices) || !length(indices) || !all(vapply(indices, methods::is, NA, "FLI"))) {
    fail("indices must be an FLIndices, or one FLIndex")
  }
  fleets <- if (is.null(names(indices))) vapply(indices, function(index) c(index@name, "")[1], "") else names(indices)
  fleets <- make.unique(ifelse(is.na(fleets) | !nzchar(fleets), paste0("Survey", seq_along(fleets)), fleets))
  folder <- tempfile("FLStock")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  write_stock(model, folder)
  utils::write.csv(do.call(rbind, Map(index_rows, unname(indices@.Data), fleets)), file.path(folder, "survey.csv"),
                   row.names = FALSE, fileEncoding = "UTF-8")
  limits <- model@range
  own <- stats::setNames(Map(index_settings, indices@.Data, fleets, limits["max"]), fleets)
  settings <- list(name = c(model@name[nzchar(model@name)], "Stock")[1], data = ".",
                   fleets = c(list(Catch = list(plusGroup = !is.na(limits[["plusgroup"]]))), Filter(length, own)))
  if (!anyNA(limits[c("minfbar", "maxfbar")])) settings$fbar <- range_text(limits[c("minfbar", "maxfbar")])
  write_yaml(settings, file.path(folder, "model.yaml"))
  sam_fit(folder, ...)
}
