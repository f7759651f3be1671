package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import sam.api.AgeSet;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.AgeParameter;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeSmoother;
import sam.core.Sam;
import sam.core.smoothing.GroupsSmoother;

/** Proposes age groups for catchability and observation sd from smooth curves, for those who must run standard SAM. */
public final class AgeGroups {
    /** The prices of a group, in squared standard errors. */
    private static final double[] PRICES = {0.5, 1, 2, 4, 8, 16};

    private AgeGroups() {}

    /**
     * Fits a model with smooth curves, cuts them into groups at several prices, and fits each grouping.
     *
     * @param smoother for catchability and observation sd, except where they are fixed
     * @return the grouped fit with the least AIC; empty if the smooth model or every grouping fails to converge
     */
    public static Optional<Fit> propose(Assessment model, String smoother, Sam sam) {
        Assessment spread =
                SearchStep.sd(smoother).applyTo(model, sam.catalogue()).orElse(model);
        Fit smooth = sam.fit(SearchStep.catchability(smoother)
                .applyTo(spread, sam.catalogue())
                .orElse(spread));
        if (!smooth.converged()) {
            return Optional.empty();
        }
        Set<List<List<AgeSet>>> seen = new HashSet<>();
        List<Fit> fits = new ArrayList<>();
        for (double price : PRICES) {
            List<List<AgeSet>> cuts = new ArrayList<>();
            Assessment grouped = grouped(smooth, smoother, price, cuts, sam.catalogue());
            if (seen.add(cuts)) {
                fits.add(sam.fit(grouped));
            }
        }
        // Any penalised curves that remain are the same in all, so the comparison holds where AIC itself does not.
        return fits.stream()
                .filter(Fit::converged)
                .min(Comparator.comparingDouble(fit -> fit.objective() + fit.parameterCount()));
    }

    private static Assessment grouped(
            Fit smooth, String smoother, double price, List<List<AgeSet>> cuts, Catalogue catalogue) {
        Assessment model = smooth.assessment();
        ModelSettings.Builder settings = model.settings().toBuilder().fbar(smooth.fbarAges());
        for (Fleet fleet : model.stock().fleets()) {
            FleetSettings own = model.settings().fleet(fleet.name());
            BiFunction<Smoothing, List<String>, Smoothing> cut = (smoothing, quantities) -> {
                if (!(smoothing instanceof Choice choice && choice.name().equals(smoother))) {
                    return smoothing;
                }
                List<AgeSet> groups = quantities.stream()
                        .flatMap(quantity -> Partition.of(curve(smooth, fleet, quantity), price).stream())
                        .sorted(Comparator.comparingInt(AgeSet::first))
                        .toList();
                cuts.add(groups);
                return groups.size() < 2
                        ? Choice.of("constant")
                        : Choice.of("groups", new GroupsSmoother.Options(groups, List.of(), null));
            };
            Component<?> variance = catalogue
                    .find(
                            ExtensionPoint.OBSERVATION_VARIANCE,
                            own.observationVariance().name(),
                            "")
                    .component();
            settings.fleet(
                    fleet.name(),
                    own.toBuilder()
                            .catchability(cut.apply(own.catchability(), List.of(AgeSmoother.Context.CATCHABILITY)))
                            .sd(cut.apply(own.sd(), ((ObservationVariance<?>) variance).sdQuantities()))
                            .build());
        }
        return new Assessment(model.stock(), settings.build(), model.warnings());
    }

    private static List<AgeParameter> curve(Fit fit, Fleet fleet, String quantity) {
        int number = fit.assessment().stock().number(fleet);
        return fit.ageParameters().stream()
                .filter(each -> each.fleet() == number && each.quantity().equals(quantity))
                .toList();
    }
}
