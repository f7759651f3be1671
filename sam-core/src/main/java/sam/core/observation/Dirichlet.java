package sam.core.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** The proportions at age are Dirichlet, and the total is lognormal. Each age's share in it and the older ones is then beta. */
public final class Dirichlet implements ObservationModel<NoOptions> {
    private static final double START = 50;

    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "dirichlet", "The proportions at age are Dirichlet, and the total is lognormal", Citations.ALBERTSEN);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.COMPOSITION);
    }

    @Override
    public Formula define(NoOptions options, Context context) {
        Var concentration = Levelling.concentration(context.parameter("concentration", Scale.POSITIVE, START));
        Var totalSd = Composition.totalSd(context);
        return year -> new Composition(year, totalSd) {
            @Override
            Part share(List<Var> earlier) {
                return Part.of(
                        new LogitBeta(),
                        predictedLogit(earlier.size()),
                        concentration.times(predictedTail(earlier.size())));
            }

            @Override
            List<Var> shares(List<Var> logs) {
                List<Var> tails = logTails(logs);
                return IntStream.range(0, logs.size() - 1)
                        .mapToObj(i -> logs.get(i).minus(tails.get(i + 1)))
                        .toList();
            }

            @Override
            List<Var> relativeLogs(List<Var> logits) {
                List<Var> logs = new ArrayList<>();
                Var left = Var.ZERO;
                for (Var logit : logits) {
                    logs.add(left.minus(logit.negate().softplus()));
                    left = left.minus(logit.softplus());
                }
                logs.add(left);
                return logs;
            }
        };
    }
}
