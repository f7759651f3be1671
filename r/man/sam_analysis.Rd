\name{sam_analysis}
\alias{sam_analysis}
\alias{sam_forecast}
\alias{sam_retro}
\alias{sam_residuals}
\alias{residuals.samjava_fit}
\title{Forecasts and Diagnostics}
\description{Runs a command on a fit, which is not searched for again, and reads the tables that it adds.}
\usage{
sam_forecast(fit, scenarios = NULL, ..., settings = list(), out = tempfile("forecast"))
sam_retro(fit, peels = 5, args = character())
sam_residuals(fit, seed = 0)
\method{residuals}{samjava_fit}(object, ...)
sam_analysis(fit, command, args = character(), settings = list(),
             out = if (length(settings)) tempfile(command) else fit$folder)
}
\arguments{
  \item{fit, object}{A fit from \code{\link{sam_fit}}.}
  \item{scenarios}{A list with names. A scenario has one target for each year from the base year on, as a vector with
    names or as a list of lists. One vector alone is one scenario. The default is the model's own forecast.}
  \item{...}{Other keys under \code{forecast} in \file{model.yaml}. For \code{residuals}, the \code{seed}.}
  \item{settings}{Keys of \file{model.yaml}, as in \code{\link{sam_fit}}. If they change the model, it is fitted again.}
  \item{out}{The result folder. With settings it is a new one, so that the fit's own stays as it is.}
  \item{peels}{How many years are taken off.}
  \item{seed}{The seed of the process residuals, and of those of tags.}
  \item{command}{A command that analyses one fit, such as \code{"leaveout"} or \code{"refpoints"}.}
  \item{args}{Further options of the command.}
}
\value{
A list with a data frame for each CSV file that the command wrote, so that \file{forecast-at-age.csv} is
\code{forecast_at_age}. The program's manual describes the columns. The list also has the \code{folder}, and the printed
\code{output}. \code{residuals} gives only the one-step-ahead residuals.
}
\examples{
\dontrun{
fit <- sam_fit("examples/glimmerfish")
sam_forecast(fit, list(quota = c(fScale = 1, catch = 9000, f = 0.3)),
             averageYears = "2022-2024")$forecast
sam_retro(fit)$mohn
residuals(fit)
}
}
