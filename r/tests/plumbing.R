# What needs no program: the formats, and the way to a stand-in for it.
library(samjava)
refusal <- function(call) tryCatch({ call; "" }, error = conditionMessage)

yaml <- samjava:::yaml_value
stopifnot(
  yaml(list(a = 2:3, b = list(TRUE), c = c(f = 0.1), d = diag(2), e = "\u00e5\n\"", f = 1e5)) ==
    '{"a": [2, 3], "b": [true], "c": {"f": 0.1}, "d": [[1, 0], [0, 1]], "e": "\\U000000e5\\U0000000a\\U00000022", "f": 100000}',
  as.numeric(yaml(1 / 3)) == 1 / 3,
  grepl("cannot be NA", refusal(yaml(list(a = NA)))),
  grepl("names or none", refusal(yaml(list(a = 1, 2)))))

file <- tempfile()
writeLines('{"a": [1.5E-3, null, true], "b": {}, "c": "x\\"]\\\\n\\u0041"}', file)
stopifnot(identical(samjava:::read_json(file), list(a = list(0.0015, NA, TRUE), b = list(), c = "x\"]\\nA")))
writeBin(charToRaw("\ufeffscenario,note,f\nF,'=\u00e5,\n"), file)
stopifnot(identical(samjava:::read_table(file), data.frame(scenario = "F", note = "=\u00e5", f = NA)))

options(samjava.command = file.path(tempdir(), "absent"))
stopifnot(grepl("absent is not a program", refusal(sam_run("fit"))))

if (.Platform$OS.type == "unix") {
  standin <- file.path(tempdir(), "stand in's")
  writeLines(c("#!/bin/sh", "status=$1; shift; printf '%s\\n' \"$@\"", "printf 'Warning: one\\n  two\\nprogress\\n' >&2",
               "[ $status = 2 ] && echo 'Error: bad' >&2", "exit $status"), standin)
  Sys.chmod(standin, "755")
  options(samjava.command = standin)
  awkward <- c("a b", "it's", "$HOME `pwd` \"*\" ; \\", "")
  failure <- function(...) tryCatch(suppressWarnings(sam_run(c(...))), error = identity)
  stopifnot(
    identical(suppressWarnings(sam_run(c(0, awkward))), awkward),
    tryCatch(sam_run(0), samjava_warning = conditionMessage) == "one\n  two",
    conditionMessage(failure(2)) == "bad",
    inherits(failure(3, "no minimum"), "samjava_not_converged"), grepl("no minimum", conditionMessage(failure(3, "no minimum"))),
    failure(1)$status == 1)
}
