package sam.core.smoothing;

import java.util.List;
import java.util.function.IntFunction;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** A positive quantity that rises to an asymptote: q / (1 + exp(-(age - a50) / width)). */
public final class LogisticSmoother implements NonlinearSmoother<NoOptions> {
    private static final int PARAMETERS = 3;

    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "logistic",
                "A logistic curve that rises to an asymptote; with fewer than three ages, a value for each",
                Citations.STOCK_MILLER);
    }

    @Override
    public IntFunction<Var> define(NoOptions options, NonlinearSmoother.Context context) {
        List<Integer> ages = context.ages();
        if (ages.size() < PARAMETERS) {
            return FreeSmoother.values(context);
        }
        double top = ages.stream().mapToDouble(context::start).max().orElseThrow();
        int half = ages.stream()
                .filter(age -> context.start(age) >= top - Math.log(2))
                .findFirst()
                .orElseThrow();
        Scale scale = context.scale();
        Var level = scale.toWorking(context.parameter(
                "asymptote", scale, scale.toNatural(Var.of(top)).value()));
        Var a50 = context.parameter("a50", Scale.REAL, half - 0.5);
        Var width = context.parameter("width", Scale.POSITIVE, 0.7);
        return age -> level.minus(a50.minus(age).dividedBy(width).softplus());
    }
}
