# Writes YAML, and reads the JSON, CSV and Lowestoft files that the program writes.

yaml_string <- function(text) {
  codes <- utf8ToInt(enc2utf8(text))
  if (anyNA(codes)) fail("a setting is not valid text")
  plain <- codes >= 32 & codes < 127 & !codes %in% utf8ToInt("\"\\")
  paste0("\"", paste(ifelse(plain, intToUtf8(codes, multiple = TRUE), sprintf("\\U%08x", codes)), collapse = ""), "\"")
}

yaml_scalar <- function(value) {
  if (is.na(value) || is.infinite(value)) fail("a setting cannot be ", value)
  if (is.logical(value)) return(tolower(value))
  if (is.numeric(value)) return(sprintf(if (signif(value, 15) == value) "%.15g" else "%.17g", value))
  value <- as.character(value)
  # The YAML file is not in the working directory, where the caller's files are.
  yaml_string(if (grepl("[.](csv|dat|tsv|txt|xlsx)$", value, ignore.case = TRUE) && file.exists(value)) absolute(value) else value)
}

yaml_value <- function(value) {
  if (is.null(value)) return("null")
  if (is.data.frame(value) || !(is.list(value) || is.atomic(value))) fail("a setting cannot be a ", class(value)[1])
  if (is.matrix(value)) value <- lapply(seq_len(nrow(value)), function(row) as.list(unname(value[row, ])))
  keys <- names(value)
  if (is.atomic(value) && length(value) == 1 && is.null(keys)) return(yaml_scalar(value))
  items <- vapply(value, yaml_value, "")
  if (is.null(keys)) return(paste0("[", paste(items, collapse = ", "), "]"))
  if (!all(nzchar(keys))) fail("in a list of settings, give all the values names or none")
  paste0("{", paste(vapply(keys, yaml_string, ""), items, sep = ": ", collapse = ", "), "}")
}

write_yaml <- function(settings, file) writeLines(yaml_value(settings), file)

read_utf8 <- function(file) {
  bytes <- readBin(file, "raw", file.size(file))
  text <- rawToChar(if (identical(bytes[1:3], as.raw(c(0xef, 0xbb, 0xbf)))) bytes[-(1:3)] else bytes)
  Encoding(text) <- "UTF-8"
  text
}

json_string <- function(token) {
  text <- substr(token, 2, nchar(token) - 1)
  found <- gregexpr("\\\\(u.{4}|.)", text)
  letters <- c(b = "\b", f = "\f", n = "\n", r = "\r", t = "\t", "\"" = "\"", "\\" = "\\", "/" = "/")
  regmatches(text, found) <- list(vapply(substring(regmatches(text, found)[[1]], 2), function(code) {
    if (nchar(code) > 1) intToUtf8(strtoi(substring(code, 2), 16)) else letters[[code]]
  }, ""))
  text
}

# A null becomes NA.
read_json <- function(file) {
  text <- read_utf8(file)
  tokens <- regmatches(text, gregexpr("\"(?:[^\"\\\\]++|\\\\.)*+\"|[][{}]|[-+.\\w]+", text, perl = TRUE))[[1]]
  at <- 0
  take <- function() {
    if (at == length(tokens)) fail(file, " is cut short")
    tokens[at <<- at + 1]
  }
  value <- function(token) {
    if (startsWith(token, "\"")) return(json_string(token))
    if (!token %in% c("{", "[")) return(switch(token, true = TRUE, false = FALSE, null = NA, as.numeric(token)))
    items <- list()
    while (!(first <- take()) %in% c("}", "]")) {
      if (token == "{") items[[json_string(first)]] <- value(take()) else items[[length(items) + 1]] <- value(first)
    }
    items
  }
  value(take())
}

read_table <- function(file) {
  table <- utils::read.csv(text = read_utf8(file), colClasses = "character", na.strings = "", check.names = FALSE)
  table[] <- Map(function(column, name) {
    if (!name %in% c("name", "scenario", "fleet_name")) column <- utils::type.convert(column, as.is = TRUE)
    # The apostrophe keeps a spreadsheet from running the text.
    if (is.character(column)) sub("^'([-=+@])", "\\1", column) else column
  }, table, names(table))
  table
}

# A result's own data files always have a row for each year.
read_lowestoft <- function(file) {
  numbers <- scan(file, skip = 2, comment.char = "#", quiet = TRUE)
  years <- numbers[1]:numbers[2]
  ages <- numbers[3]:numbers[4]
  if (length(numbers) != 5 + length(years) * length(ages)) fail(file, " is not as the program wrote it")
  values <- matrix(numbers[-(1:5)], length(years), byrow = TRUE, dimnames = list(years, ages))
  replace(values, which(values < 0), NA)
}
