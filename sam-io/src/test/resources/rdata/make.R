# Writes the files beside it: one object of each kind that R serialises, in each version and compression.
holder <- function(given, unforced) { force(given); self <- environment(); function(x) for (i in x) if (i > 1) print(c(i, given)) }
environment(holder) <- baseenv()
code <- compiler::cmpfun(holder(c(a = 1.5), stop("never")))
table <- new.env()
table$given <- "hashed"
table$ignored <- 1
objects <- list(
  code = code, variables = environment(code), table = table, pointer = new("externalptr"), call = quote(f(x, y = 2)),
  expression = expression(a + b), raw = as.raw(1:3), complex = 1i, builtin = sum, special = `if`, space = asNamespace("stats"),
  s4 = setClass("Point", representation(x = "numeric"))(x = 1), sequence = 3:6, deferred = as.character(2001:2003), wrapped = sort(c(2.5, 1)),
  matrix = matrix(c(1L, NA, 3L, 4L, 5L, 6L), 2, dimnames = list(c("a", "b"), NULL)), truth = c(TRUE, NA),
  factor = factor("AR", c("ID", "AR")), texts = c("\u00c5len", iconv("\u00d8rret", "UTF-8", "latin1"), NA), bulk = 1:2 + 0, last = pi)
for (how in c("gzip", "bzip2", "xz")) saveRDS(objects, paste0(how, ".rds"), compress = how)
saveRDS(objects, "plain.rds", compress = FALSE)
saveRDS(objects, "version2.rds", version = 2)
first <- 1
save(first, objects, file = "workspace.RData")
