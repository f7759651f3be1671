# Makes an FLStock of a result: its data, with the estimated N and F.

# The tables that the model used, by the names of their files. Each is a list of one matrix for each catch fleet, or of one.
used_tables <- function(folder, shape) {
  fields <- read_table(file.path(folder, "fields.csv"))
  traits <- c(sw = "stock-weight", cw = "catch-weight", mo = "maturity", nm = "natural-mortality")
  spread <- function(table) {
    if (max(as.numeric(colnames(table))) > max(as.numeric(colnames(shape)))) {
      fail("an FLStock cannot be made of a model whose plusGroup cuts the data's ages. Cut the data instead")
    }
    structure(table[match(rownames(shape), rownames(table)), match(colnames(shape), colnames(table)), drop = FALSE],
              dimnames = dimnames(shape))
  }
  sapply(c("cn", "cw", "lw", "dw", "lf", "sw", "mo", "nm", "pf", "pm"), simplify = FALSE, function(name) {
    files <- list.files(file.path(folder, "data"), paste0("^", name, "(_[0-9]+)?[.]dat$"), full.names = TRUE)
    if (!length(files)) fail(folder, " lacks the table ", name)
    lapply(seq_along(files), function(fleet) {
      field <- fields[fields$trait %in% traits[name] & fields$fleet %in% c(NA, fleet), ]
      spread(if (nrow(field)) by_year_and_age(field, "estimate") else read_lowestoft(files[fleet]))
    })
  })
}

total <- function(tables) Reduce(`+`, tables)

# The mean over the fleets, which is a plain one where nothing weighs.
fleet_mean <- function(tables, weights) {
  weighted <- total(Map(function(table, weight) ifelse(weight == 0, 0, table * weight), tables, weights)) / total(weights)
  ifelse(is.finite(weighted), weighted, total(tables) / length(tables))
}

sam_flstock <- function(fit) {
  need_flcore()
  folder <- folder_of(fit)
  if (any(grepl("^naturalMortality(Scale|Drift):", readLines(file.path(folder, "model.yaml"))))) {
    fail("an FLStock cannot be made of a model that scales natural mortality or lets it drift")
  }
  n <- by_year_and_age(fit$at_age, "n")
  f <- by_year_and_age(fit$at_age, "f")
  used <- used_tables(folder, n)
  fleets <- read_table(file.path(folder, "at-age-fleets.csv"))
  fishing <- if (nrow(fleets)) lapply(split(fleets, fleets$fleet), by_year_and_age, "f") else list(f)
  caught <- Map(function(catch, own) ifelse(is.na(catch) & own == 0, 0, catch), used$cn, fishing)
  landed <- Map(`*`, caught, used$lf)
  discarded <- Map(`-`, caught, landed)
  slots <- list(stock.n = n, harvest = f, stock.wt = used$sw[[1]], mat = used$mo[[1]], m = used$nm[[1]],
                m.spwn = used$pm[[1]], harvest.spwn = fleet_mean(used$pf, fishing),
                catch.n = total(caught), catch.wt = fleet_mean(used$cw, caught),
                landings.n = total(landed), landings.wt = fleet_mean(used$lw, landed),
                discards.n = total(discarded), discards.wt = fleet_mean(used$dw, discarded))
  quants <- lapply(slots, function(table) FLCore::FLQuant(unname(t(table)), dimnames = list(age = colnames(n), year = rownames(n))))
  stock <- do.call(FLCore::FLStock, c(quants, name = fit$record$name))
  stock@harvest@units <- "f"
  for (name in c("catch", "landings", "discards", "stock")) {
    methods::slot(stock, name)[] <- rowSums(slots[[paste0(name, ".n")]] * slots[[paste0(name, ".wt")]])
  }
  stock@range[c("minfbar", "maxfbar")] <- unlist(fit$record$fbarAges)
  stock@range["plusgroup"] <- if (fit$record$plusGroup) fit$record$ages$last else NA
  for (name in c("ssb", "fbar")) {
    ratio <- as.vector(getExportedValue("FLCore", name)(stock)) / fit$series[[name]]
    if (any(abs(ratio - 1) > 1e-6, na.rm = TRUE)) {
      warning("FLCore's ", name, "() of this stock is not the fit's. Take that from sam_table", call. = FALSE)
    }
  }
  stock
}
