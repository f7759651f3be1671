package sam.core.observation;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.distribution.LocationScale;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.NormalMixture;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** The log ratios to the last age are multivariate normal, and the total is lognormal. The last age's sd is not used. */
public final class LogisticNormal implements ObservationModel<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "logistic-normal",
                "The log ratios between ages are normal, and the total is lognormal",
                Citations.ALBERTSEN);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SDS, Feature.NORMAL, Feature.COMPOSITION);
    }

    @Override
    public Formula define(NoOptions options, Context context) {
        Var totalSd = Composition.totalSd(context);
        return year -> new Ratios(year, totalSd, new NormalMixture(context.heavyTails()));
    }

    private static final class Ratios extends Composition {
        private final ObservationLaw ratios;

        Ratios(Year year, Var totalSd, LocationScale innovations) {
            super(year, totalSd);
            MultivariateNormal errors = year.errors();
            int count = errors.size() - 1;
            ratios = ObservationLaw.of(
                    new MultivariateNormal(
                            shares(errors.means()),
                            errors.sds().subList(0, count),
                            errors.correlation()
                                    .among(IntStream.range(0, count).boxed().toList())),
                    innovations);
        }

        @Override
        Part share(List<Var> earlier) {
            return ratios.next(earlier);
        }

        @Override
        List<Var> shares(List<Var> logs) {
            Var last = logs.get(logs.size() - 1);
            return logs.subList(0, logs.size() - 1).stream()
                    .map(each -> each.minus(last))
                    .toList();
        }

        @Override
        List<Var> relativeLogs(List<Var> shares) {
            return Stream.concat(shares.stream(), Stream.of(Var.ZERO)).toList();
        }
    }
}
