\name{sam_flstock}
\alias{sam_flstock}
\title{A Fit as an FLStock}
\description{Puts a fit's data and estimates into an \code{FLStock}. It needs \pkg{FLCore}.}
\usage{sam_flstock(fit)}
\arguments{\item{fit}{A fit from \code{\link{sam_fit}}, of any kind of model.}}
\details{
A table that was a random field has its estimates. The catches are the reported ones, summed over the catch fleets, and
are \code{NA} where one is missing. The only unit that is set is that of \code{harvest}.

A model that cuts the data's ages with \code{plusGroup}, or that scales natural mortality or lets it drift, is refused. A
warning says if the SSB or the Fbar that \pkg{FLCore} computes is not the fit's.
}
\value{An \code{FLStock} over the model's years and ages, with the estimates in \code{stock.n} and \code{harvest}.}
\examples{
\dontrun{
FLCore::ssb(sam_flstock(sam_fit("examples/glimmerfish")))
}
}
