\name{sam_fit}
\alias{sam_fit}
\alias{sam_fit.character}
\alias{sam_fit.default}
\alias{sam_fit.FLStock}
\alias{sam_fit.sam}
\alias{sam_fit.samjava_fit}
\alias{sam_result}
\title{Fit an Assessment}
\description{\code{sam_fit} runs \command{sam fit} and reads its result. \code{sam_result} reads an earlier result.}
\usage{
sam_fit(model, ...)
\method{sam_fit}{character}(model, settings = list(), out = tempfile("fit"),
        args = character(), ...)
\method{sam_fit}{sam}(model, ...)
\method{sam_fit}{samjava_fit}(model, ...)
\method{sam_fit}{default}(model, conf, parameters = NULL, map = NULL, lower = NULL,
        upper = NULL, ...)
\method{sam_fit}{FLStock}(model, indices, ...)
sam_result(folder)
}
\arguments{
  \item{model}{A model of one stock: the path of a YAML file, a folder or an R file; a fit of this package or of
    \pkg{stockassessment}; the data that \code{setup.sam.data} gives; or an \code{FLStock}.}
  \item{settings}{Keys of \file{model.yaml}, which change the model.}
  \item{out}{The result folder. The default is deleted when R ends, and the analyses of the fit need it.}
  \item{args}{Further options of the command, such as \code{c("--plugins", "jars")}.}
  \item{conf, parameters, map, lower, upper}{What \code{sam.fit} would be given with the data.}
  \item{indices}{An \code{FLIndices}, or one index.}
  \item{...}{\code{settings}, \code{out} and \code{args}, by name.}
  \item{folder}{The result folder of a fit that converged.}
}
\section{Settings}{
A list or vector with names becomes keys, and one without becomes a list. So a range is a string: \code{"2-4"} is one
range, and \code{2:4} is three values. A matrix becomes a list of rows. The name of a \file{csv}, \file{dat}, \file{tsv},
\file{txt} or \file{xlsx} file is relative to the working directory.
}
\section{An FLStock}{
The stock gives its tables, its ages of Fbar, and whether it has a plus group. An index gives its \code{index} slot, at
the middle of \code{startf} and \code{endf}; its effort, variances and \code{plusgroup} are not used. An
\code{FLIndexBiomass} follows the total biomass at the ages of its range. The rest of the model is the program's default,
with splines over age, until \code{settings} change it.
}
\value{
A \code{samjava_fit}, for \code{\link{sam_table}}, \code{\link{sam_flstock}} and \code{\link{sam_analysis}}. Its
\code{folder} holds \file{report.html}, its \code{record} is \file{fit.json} as a list, and its \code{output} is what the
program printed, such as the comparison with a saved fit. A fit that does not converge is an error; see \code{\link{sam_run}}.
}
\examples{
\dontrun{
fit <- sam_fit("examples/glimmerfish", out = "results/glimmerfish")
sam_fit(fit, settings = list(fbar = "2-5", fleets = list(Eggs = list(use = FALSE))))
sam_fit(dat, conf)
sam_fit(stock, indices, settings = list(recruitment = "beverton-holt"))
}
}
