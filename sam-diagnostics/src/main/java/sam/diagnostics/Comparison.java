package sam.diagnostics;

import java.util.List;
import java.util.Optional;
import sam.api.result.Fit;
import sam.api.settings.ModelSettings;
import sam.core.internal.fit.FittedModel;
import sam.diagnostics.internal.Ranking;

/** Compares fits by AIC, where that holds. */
public final class Comparison {
    /**
     * How one fit ranks. NaN stands for what does not hold.
     *
     * @param difference its AIC less the lowest
     * @param weight its Akaike weight
     * @param exclusion why it has no weight
     */
    public record Rank(double aic, double difference, double weight, Optional<String> exclusion) {}

    private Comparison() {}

    /**
     * Ranks the fits that converged, have no penalties, and have the same data as the first such fit. If only one
     * does, it has no weight either.
     */
    public static List<Rank> ranks(List<Fit> fits) {
        return Ranking.of(fits.stream()
                .map(fit -> Ranking.Candidate.of(fit.converged(), fit.aic(), Ranking.data(FittedModel.of(fit))))
                .toList());
    }

    /** Whether the fits differ in their F states, breaks or initial states. Their flat priors then shift the AIC arbitrarily. */
    public static boolean flatPriorsDiffer(List<Fit> fits) {
        return fits.stream()
                        .map(fit -> {
                            ModelSettings settings = fit.assessment().settings();
                            long states = FittedModel.of(fit).source().variables().keySet().stream()
                                    .filter(name -> name.startsWith("F state "))
                                    .count();
                            List<List<Integer>> breaks = fit.stock().catchFleets().stream()
                                    .map(fleet -> settings.fleet(fleet.name()).fishingBreaks())
                                    .toList();
                            return List.of(states, breaks, settings.initialMeans());
                        })
                        .distinct()
                        .count()
                > 1;
    }
}
