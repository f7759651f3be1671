package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.result.FittedObservation;
import sam.core.FittedModel;
import sam.core.Predictive;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.diagnostics.internal.DataSource;
import sam.diagnostics.internal.StockGroup;

/** The observations that a model uses, which its folds predict. */
final class HeldOutData {
    /** The numbers in a fold's outcome for each observation: prediction, sd, log score, its two limits, and conditional prediction. */
    private static final int WIDTH = 6;

    private record Target(DataSource source, int age, double observed) {}

    private final Range years;
    private final Map<Integer, List<Target>> byYear = new HashMap<>();

    /** Takes the observations from a fit to all the data, converged or not. None of its estimates is used. */
    HeldOutData(FittedModel whole) {
        years = StockGroup.of(whole).whole().years();
        for (DataSource source : DataSource.of(whole)) {
            source.cells().stream()
                    .filter(cell -> !Double.isNaN(cell.observed()))
                    .forEach(cell -> byYear.computeIfAbsent(cell.year(), unused -> new ArrayList<>())
                            .add(new Target(source, cell.age(), cell.observed())));
        }
    }

    /** Those that all the stocks have. */
    Range years() {
        return years;
    }

    /** A year's predictions from the fit of its fold, as a batch can record them. */
    Outcome predict(FittedModel fit, Scheme scheme, int year, long seed) {
        if (!fit.converged()) {
            return Outcome.failed(fit.failure().orElseThrow());
        }
        List<Target> targets = of(year);
        List<DataSource> sources = DataSource.of(fit);
        double[] values = new double[WIDTH * targets.size()];
        Arrays.fill(values, Double.NaN);
        Map<String, Map<Integer, ConditionalCatch.Caught>> catches = new LinkedHashMap<>();
        Map<Integer, Map<Integer, Predictive>> predictions = new HashMap<>();
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            DataSource source = target.source();
            Optional<FittedObservation> estimate = sources.stream()
                    .filter(each -> each.names().equals(source.names()))
                    .flatMap(each -> each.cells().stream())
                    .filter(cell ->
                            cell.year() == year && cell.age() == target.age() && !Double.isNaN(cell.predicted()))
                    .findFirst();
            if (estimate.isPresent()) {
                Predictive predictive = Objects.requireNonNull(predictions
                        .computeIfAbsent(source.number(), number -> predict(fit, source, year))
                        .get(target.age()));
                double[] scored = {
                    estimate.get().predicted(),
                    predictive.sd(),
                    predictive.logScore(),
                    predictive.low(),
                    predictive.high()
                };
                System.arraycopy(scored, 0, values, WIDTH * i, scored.length);
                if (scheme == Scheme.FORWARD
                        && source.fleet().kind() == Fleet.Kind.CATCH
                        && source.names().size() == 1) {
                    catches.computeIfAbsent(source.stock(), none -> new LinkedHashMap<>())
                            .put(
                                    i,
                                    new ConditionalCatch.Caught(
                                            source.fleet().name(), target.age(), target.observed(), scored[0]));
                }
            }
        }
        RandomGenerator random = Batch.random(seed, year);
        catches.forEach((stock, caught) -> {
            double[] means = ConditionalCatch.predict(fit, stock, year, List.copyOf(caught.values()), random);
            List<Integer> places = List.copyOf(caught.keySet());
            IntStream.range(0, means.length).forEach(k -> values[WIDTH * places.get(k) + WIDTH - 1] = means[k]);
        });
        return Outcome.of(values);
    }

    /** The inverse of {@link #predict}. */
    Fold fold(int year, Outcome outcome) {
        List<Prediction> predictions = new ArrayList<>();
        for (Target target : of(year)) {
            int start = WIDTH * predictions.size();
            IntToDoubleFunction value =
                    i -> outcome.converged() ? outcome.values().get(start + i) : Double.NaN;
            Fleet fleet = target.source().fleet();
            predictions.add(new Prediction(
                    year,
                    target.source().number(),
                    target.source().name(),
                    fleet.isCatch(),
                    target.age(),
                    target.observed(),
                    value.applyAsDouble(0),
                    value.applyAsDouble(1),
                    value.applyAsDouble(2),
                    value.applyAsDouble(5),
                    fleet.isObserved(year - 1, target.age()) && target.observed() > 0
                            ? fleet.observations().get(year - 1, target.age())
                            : Double.NaN,
                    value.applyAsDouble(3),
                    value.applyAsDouble(4)));
        }
        return new Fold(year, outcome.failure(), predictions, outcome.warnings());
    }

    private List<Target> of(int year) {
        return byYear.getOrDefault(year, List.of());
    }

    private Map<Integer, Predictive> predict(FittedModel fit, DataSource source, int year) {
        return fit.predict(
                source.stock(),
                source.fleet().name(),
                year,
                of(year).stream()
                        .filter(target -> target.source().number() == source.number())
                        .collect(Collectors.toMap(Target::age, Target::observed)));
    }
}
