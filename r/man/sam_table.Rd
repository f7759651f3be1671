\name{sam_table}
\alias{sam_table}
\alias{print.samjava_fit}
\alias{summary.samjava_fit}
\alias{logLik.samjava_fit}
\title{The Estimates of a Fit}
\description{
Gives a fit's estimates as data frames. Where \pkg{stockassessment} is loaded, its \code{ssbtable}, \code{fbartable},
\code{rectable}, \code{catchtable}, \code{tsbtable}, \code{ntable} and \code{faytable} take the fit too, and give matrices.
}
\usage{
sam_table(fit, what = c("ssb", "fbar", "recruitment", "catch", "tsb", "n", "f",
                        "parameters"))
\method{print}{samjava_fit}(x, ...)
\method{summary}{samjava_fit}(object, ...)
\method{logLik}{samjava_fit}(object, ...)
}
\arguments{
  \item{fit, x, object}{A fit from \code{\link{sam_fit}}.}
  \item{what}{The table. The catch is the predicted one, in weight. F is summed over the catch fleets.}
  \item{...}{Not used.}
}
\value{
A series has a row for each year, and the columns \code{Estimate}, \code{Low} and \code{High}. The limits lie two standard
errors away on the log scale. \code{"n"} and \code{"f"} have a column for each age. \code{"parameters"} has a row for each
name, on the natural scale, and its \code{Status}.

\code{summary} gives recruitment, SSB and Fbar in one data frame. \code{logLik} is minus the objective. For a model with a
penalty, as the default splines have, it warns and has no degrees of freedom, so that \code{AIC} is \code{NA}.
}
\examples{
\dontrun{
sam_table(sam_fit("examples/glimmerfish"), "ssb")
}
}
