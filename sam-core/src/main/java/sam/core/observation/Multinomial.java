package sam.core.observation;

import java.util.Optional;
import java.util.Set;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.autodiff.Var;

/** The proportions at age are those of a random sample of a given size, and the total is lognormal. */
public final class Multinomial implements ObservationModel<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "multinomial",
                "The ages are a random sample of a given size, and the total is lognormal",
                "Fournier and Archibald (1982), Canadian Journal of Fisheries and Aquatic Sciences 39: 1195-1207");
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.COMPOSITION, Feature.SAMPLE_SIZES);
    }

    @Override
    public Formula define(NoOptions options, Context context) {
        Var totalSd = Composition.totalSd(context);
        return year -> new Counts(year, totalSd, Optional.empty());
    }
}
