package sam.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.api.result.Fit;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.FittedModel;
import sam.multistock.settings.ScaledFishing;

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

    /** One value that a likelihood is the density of. Fleets may be named or ordered differently in two models. */
    private record Datum(int year, int age, float value) {}

    private record HaulSize(String name, int year, int fish) {}

    private Comparison() {}

    /**
     * Ranks the fits that converged, have no penalties, and have the same data as the first such fit. If only one
     * does, it has no weight either.
     */
    public static List<Rank> ranks(List<Fit> fits) {
        return ranksOfModels(fits.stream().map(FittedModel::alone).toList());
    }

    /** The same for models of one or more stocks. */
    public static List<Rank> ranksOfModels(List<FittedModel> fits) {
        Optional<Map<Datum, Long>> data = fits.stream()
                .filter(fit -> fit.converged() && fit.aic().isPresent())
                .findFirst()
                .map(Comparison::data);
        List<Optional<String>> exclusions =
                fits.stream().map(fit -> exclusion(fit, data)).toList();
        double[] aics = fits.stream()
                .mapToDouble(fit -> fit.converged() ? fit.aic().orElse(Double.NaN) : Double.NaN)
                .toArray();
        double[] ranked = IntStream.range(0, aics.length)
                .filter(k -> exclusions.get(k).isEmpty())
                .mapToDouble(k -> aics[k])
                .toArray();
        double lowest = Arrays.stream(ranked).min().orElse(Double.NaN);
        double total =
                Arrays.stream(ranked).map(aic -> Math.exp((lowest - aic) / 2)).sum();
        List<Rank> ranks = new ArrayList<>();
        for (int k = 0; k < aics.length; k++) {
            Optional<String> exclusion = exclusions
                    .get(k)
                    .or(() -> ranked.length < 2
                            ? Optional.of("no other model has an AIC for the same data")
                            : Optional.empty());
            double difference = exclusion.isEmpty() ? aics[k] - lowest : Double.NaN;
            ranks.add(new Rank(aics[k], difference, Math.exp(-difference / 2) / total, exclusion));
        }
        return List.copyOf(ranks);
    }

    /** Whether the fits differ in their F states, breaks or initial states. Their flat priors then shift the AIC arbitrarily. */
    public static boolean flatPriorsDiffer(List<Fit> fits) {
        return flatPriorsOfModelsDiffer(fits.stream().map(FittedModel::alone).toList());
    }

    /** The same for models of one or more stocks, in which a ratio of F that walks has a flat prior on its level. */
    public static boolean flatPriorsOfModelsDiffer(List<FittedModel> fits) {
        return fits.stream()
                        .map(fit -> List.of(
                                fit.fishingStates(),
                                fit.model().scaledFishing().stream()
                                        .filter(ScaledFishing::walk)
                                        .map(scaled -> List.of(
                                                scaled.stock(), scaled.byAge().name()))
                                        .collect(Collectors.toSet()),
                                fit.stocks().values().stream()
                                        .map(Comparison::flatYears)
                                        .toList()))
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Object> flatYears(Fit fit) {
        ModelSettings settings = fit.assessment().settings();
        return List.of(
                fit.stock().catchFleets().stream()
                        .map(fleet -> settings.fleet(fleet.name()).fishingBreaks())
                        .toList(),
                settings.initialMeans());
    }

    private static Optional<String> exclusion(FittedModel fit, Optional<Map<Datum, Long>> data) {
        if (!fit.converged()) {
            return Optional.of("it did not converge");
        }
        if (fit.aic().isEmpty()) {
            return Optional.of("AIC does not hold for a penalised model; use sam validate");
        }
        return data.equals(Optional.of(data(fit)))
                ? Optional.empty()
                : Optional.of("its data differ from those of the first model with an AIC");
    }

    /** The observations, and any table of biology that the model takes as observations of a field. */
    private static Map<Datum, Long> data(FittedModel fit) {
        List<Datum> data = new ArrayList<>();
        for (Fit own : fit.stocks().values()) {
            own.observations().forEach(cell -> data.add(new Datum(cell.year(), cell.age(), (float) cell.observed())));
            own.fields().forEach(cell -> data.add(new Datum(cell.year(), cell.age(), (float) cell.observed())));
        }
        for (Fit own : fit.stocks().values()) {
            // The probability of a sample's counts, or of a value below a limit, is of other data than a density is.
            for (Fleet fleet : own.stock().fleets()) {
                FleetSettings settings = own.assessment().settings().fleet(fleet.name());
                settings.sampleSizes()
                        .forEach((year, size) -> data.add(new Datum(year, Fleet.NO_AGE, size.floatValue())));
                settings.detectionLimit().ifPresent(limit -> data.add(new Datum(0, Fleet.NO_AGE, limit.floatValue())));
            }
        }
        fit.sums()
                .forEach(sum -> sum.observations()
                        .forEach(cell -> data.add(new Datum(cell.year(), cell.age(), (float) cell.observed()))));
        fit.hauls().stream()
                .map(each -> new HaulSize(each.haul(), each.year(), each.fish()))
                .distinct()
                .forEach(haul -> data.add(new Datum(haul.year(), Fleet.NO_AGE, haul.fish())));
        return data.stream()
                .filter(datum -> !Float.isNaN(datum.value()))
                .collect(Collectors.groupingBy(datum -> datum, Collectors.counting()));
    }
}
