package sam.api.distribution;

import sam.autodiff.Var;

/** A normal distribution. */
public record Normal(Var mean, Var sd) {}
