package sam.core.process;

import sam.api.distribution.Normal;
import sam.api.plugin.Description;
import sam.api.plugin.ModelContext;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.recruitment.RecruitmentErrors;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** The errors are a stationary AR(1), and the recruitment sd is that of its innovations. */
public final class Ar1Errors implements RecruitmentErrors<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("ar1", "The errors about the curve are a stationary AR(1)", Citations.STOCK_MILLER);
    }

    @Override
    public RecruitmentErrors.Law define(NoOptions options, ModelContext context) {
        Var rho = context.parameter("correlation", Scale.CORRELATION, 0.2);
        return new RecruitmentErrors.Law() {
            @Override
            public Normal first(Var sd) {
                return new Normal(
                        Var.ZERO, sd.dividedBy(Var.ONE.minus(rho.square()).sqrt()));
            }

            @Override
            public Normal next(Var sd, Var previous) {
                return new Normal(rho.times(previous), sd);
            }
        };
    }
}
