package sam.diagnostics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.core.internal.fit.FittedModel;
import sam.core.internal.model.Field;
import sam.diagnostics.Comparison;

/** Ranks fits by AIC, as {@link Comparison#ranks} describes. */
public final class Ranking {
    /**
     * What a rank depends on.
     *
     * @param data how often each value occurs among those that the likelihood is the density of
     */
    public record Candidate(boolean converged, OptionalDouble aic, Map<?, Long> data) {
        public static Candidate of(boolean converged, OptionalDouble aic, Stream<?> data) {
            return new Candidate(
                    converged, aic, data.collect(Collectors.groupingBy(datum -> datum, Collectors.counting())));
        }
    }

    /** One value that a likelihood is the density of. Fleets may be named or ordered differently in two models. */
    public record Datum(int year, int age, float value) {}

    private Ranking() {}

    public static List<Comparison.Rank> of(List<Candidate> fits) {
        Optional<Candidate> first = fits.stream()
                .filter(fit -> fit.converged() && fit.aic().isPresent())
                .findFirst();
        List<Optional<String>> exclusions =
                fits.stream().map(fit -> exclusion(fit, first)).toList();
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
        List<Comparison.Rank> ranks = new ArrayList<>();
        for (int k = 0; k < aics.length; k++) {
            Optional<String> exclusion = exclusions
                    .get(k)
                    .or(() -> ranked.length < 2
                            ? Optional.of("no other model has an AIC for the same data")
                            : Optional.empty());
            double difference = exclusion.isEmpty() ? aics[k] - lowest : Double.NaN;
            ranks.add(new Comparison.Rank(aics[k], difference, Math.exp(-difference / 2) / total, exclusion));
        }
        return List.copyOf(ranks);
    }

    /** A stock's observations, and any table of biology that the model takes as observations of a field. */
    public static Stream<Datum> data(FittedModel fit) {
        List<Datum> data = new ArrayList<>();
        fit.observations().forEach(cell -> data.add(new Datum(cell.year(), cell.age(), (float) cell.observed())));
        for (Field field : fit.source().model().traits().fields()) {
            for (int year : field.table().years()) {
                field.table().ages().forEach(age -> data.add(new Datum(year, age, (float) field.observed(year, age))));
            }
        }
        return data.stream().filter(datum -> !Float.isNaN(datum.value()));
    }

    private static Optional<String> exclusion(Candidate fit, Optional<Candidate> first) {
        if (!fit.converged()) {
            return Optional.of("it did not converge");
        }
        if (fit.aic().isEmpty()) {
            return Optional.of("AIC does not hold for a penalised model; use sam validate");
        }
        return first.orElseThrow().data().equals(fit.data())
                ? Optional.empty()
                : Optional.of("its data differ from those of the first model with an AIC");
    }
}
