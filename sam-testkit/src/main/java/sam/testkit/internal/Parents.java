package sam.testkit.internal;

import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** What one year's recruitment is predicted from. */
public record Parents(int year, Var ssb, Var previousLogRecruits) implements Recruitment.Spawning {}
