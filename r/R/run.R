# Finds the program and runs it.

NOT_CONVERGED <- 3L

fail <- function(...) stop(..., call. = FALSE)

find_program <- function() {
  given <- getOption("samjava.command", Sys.getenv("SAM_COMMAND"))
  found <- Sys.which(if (nzchar(given)) path.expand(given) else "sam")
  if (!nzchar(found)) {
    fail(if (nzchar(given)) paste(given, "is not a program that can be run") else "the program sam is not on the PATH",
         ". Name it with options(samjava.command = \"/path/to/sam\"), or the environment variable SAM_COMMAND")
  }
  unname(found)
}

# The program indents the later lines of a message.
split_messages <- function(lines) {
  vapply(split(lines, cumsum(!startsWith(lines, " "))), paste, "", collapse = "\n", USE.NAMES = FALSE)
}

sam_run <- function(args) {
  args <- as.character(args)
  if (anyNA(args)) fail("an argument is NA")
  if (.Platform$OS.type == "windows" && any(grepl("[\"%\r\n]", args))) {
    fail("on Windows, an argument cannot hold a quotation mark, a percent sign or a line break")
  }
  streams <- c(tempfile("out"), tempfile("err"))
  on.exit(unlink(streams))
  status <- suppressWarnings(system2(find_program(), shQuote(args), stdout = streams[1], stderr = streams[2]))
  output <- readLines(streams[1], warn = FALSE)
  messages <- split_messages(readLines(streams[2], warn = FALSE))
  warned <- startsWith(messages, "Warning: ")
  for (each in messages[warned]) warning(warningCondition(sub("^Warning: ", "", each), class = "samjava_warning"))
  if (status != 0) {
    errors <- startsWith(messages, "Error: ")
    cause <- if (any(errors)) sub("^Error: ", "", messages[errors]) else
      c(if (status == NOT_CONVERGED) output else paste("sam ended with status", status), messages[!warned])
    stop(errorCondition(paste(cause, collapse = "\n"), status = status,
                        class = c(if (status == NOT_CONVERGED) "samjava_not_converged", "samjava_error")))
  }
  invisible(output)
}

# A path that needs no working directory, and that cannot pass for an option. It need not exist.
absolute <- function(path) {
  if (!is.character(path) || length(path) != 1 || is.na(path) || !nzchar(path)) fail("a path must be one string")
  path <- path.expand(path)
  if (grepl("^([/\\\\]|[A-Za-z]:)", path)) path else file.path(getwd(), path)
}

# Runs a command on a model with the settings laid over it.
run_model <- function(command, model, settings, out, args) {
  model <- absolute(model)
  if (length(settings)) {
    if (!is.list(settings) || is.null(names(settings))) fail("settings must be a list with names")
    file <- tempfile("settings", fileext = ".yaml")
    on.exit(unlink(file))
    write_yaml(c(list(base = model), settings), file)
    model <- file
  }
  sam_run(c(command, model, "--out", absolute(out), args))
}
