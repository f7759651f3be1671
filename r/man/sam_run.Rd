\name{sam_run}
\alias{sam_run}
\title{Run the Program}
\description{
Runs \command{sam}. The program is that in the option \code{samjava.command}, or else in the environment variable
\env{SAM_COMMAND}, or else on the \env{PATH}.
}
\usage{sam_run(args)}
\arguments{\item{args}{The arguments, one in each string. They reach the program as they are, so do not quote them.}}
\details{
Each of the program's warnings becomes one of class \code{samjava_warning}. A failure becomes an error of class
\code{samjava_error}, with the exit \code{status}. It also has the class \code{samjava_not_converged} if the fit did not converge.
}
\value{The lines that the program printed, invisibly.}
\examples{
\dontrun{
options(samjava.command = "~/sam/sam")
writeLines(sam_run(c("check", "my stock")))
}
}
