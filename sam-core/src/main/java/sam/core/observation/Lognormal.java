package sam.core.observation;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import sam.api.distribution.LocationScale;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.NormalMixture;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** The log observations are multivariate normal. */
public final class Lognormal implements ObservationModel<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of("lognormal", "The log observations are normal", Citations.NIELSEN_BERG);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SDS, Feature.NORMAL, Feature.MEAN_UNBIASED);
    }

    @Override
    public Formula define(NoOptions options, Context context) {
        LocationScale innovations = new NormalMixture(context.heavyTails());
        return year ->
                ObservationLaw.of(context.isMeanUnbiased() ? meanUnbiased(year.errors()) : year.errors(), innovations);
    }

    private static MultivariateNormal meanUnbiased(MultivariateNormal errors) {
        List<Var> means = IntStream.range(0, errors.size())
                .mapToObj(i ->
                        errors.means().get(i).minus(errors.sds().get(i).square().times(0.5)))
                .toList();
        return new MultivariateNormal(means, errors.sds(), errors.correlation());
    }
}
