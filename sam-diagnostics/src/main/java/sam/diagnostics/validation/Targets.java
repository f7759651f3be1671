package sam.diagnostics.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.settings.ModelSettings;
import sam.core.internal.fit.StockFit;
import sam.core.internal.model.Observed;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;

/** The observations that a model uses, which its folds predict. */
final class Targets {
    /** The numbers in a fold's outcome for each observation: prediction, sd, log score and conditional prediction. */
    private static final int WIDTH = 4;

    private record Target(Fleet fleet, int number, int age, double observed) {}

    private final Range years;
    private final Map<Integer, List<Target>> byYear = new HashMap<>();

    /** Takes the observations from a fit to all the data, converged or not. None of its estimates is kept. */
    Targets(Fit whole) {
        Stock used = StockFit.of(whole).source().model().stock();
        years = used.years();
        List<Fleet> fleets = whole.assessment().stock().fleets();
        for (FittedObservation each : whole.observations()) {
            if (each.fleet() <= fleets.size() && !Double.isNaN(each.observed())) {
                Fleet fleet = used.fleet(fleets.get(each.fleet() - 1).name()).orElseThrow();
                byYear.computeIfAbsent(each.year(), unused -> new ArrayList<>())
                        .add(new Target(fleet, each.fleet(), each.age(), each.observed()));
            }
        }
    }

    Range years() {
        return years;
    }

    /** A year's predictions from the fit of its fold, as a batch can record them. */
    Outcome predict(Fit fit, Scheme scheme, int year, long seed) {
        if (!fit.converged()) {
            return Outcome.failed(fit.failure().orElseThrow());
        }
        StockFit.Source source = StockFit.of(fit).source();
        List<Target> targets = of(year);
        Map<Observed, Double> observed = new LinkedHashMap<>();
        Map<Observed, Integer> places = new HashMap<>();
        List<Observed> stated = source.model().observed().stream()
                .filter(each -> each.year() == year)
                .toList();
        List<FittedObservation> fitted =
                fit.observations().stream().filter(each -> each.year() == year).toList();
        double[] values = new double[WIDTH * targets.size()];
        Arrays.fill(values, Double.NaN);
        for (int k = 0; k < stated.size(); k++) {
            Observed cell = stated.get(k);
            FittedObservation estimate = fitted.get(k);
            for (int i = 0; i < targets.size(); i++) {
                Target target = targets.get(i);
                if (target.number() == estimate.fleet()
                        && target.age() == cell.age()
                        && !Double.isNaN(estimate.predicted())) {
                    observed.put(cell, target.observed());
                    places.put(cell, WIDTH * i);
                    double[] scored =
                            score(fit, target, estimate, source.optimum().sd(cell.logPrediction()));
                    System.arraycopy(scored, 0, values, WIDTH * i, scored.length);
                }
            }
        }
        if (scheme == Scheme.FORWARD) {
            ConditionalCatch.predict(fit, year, observed, Batch.random(seed, year))
                    .forEach((cell, mean) -> values[Objects.requireNonNull(places.get(cell)) + WIDTH - 1] = mean);
        }
        return Outcome.of(values);
    }

    /** The inverse of {@link #predict}. */
    Fold fold(int year, Outcome outcome) {
        List<Prediction> predictions = new ArrayList<>();
        for (Target target : of(year)) {
            int start = WIDTH * predictions.size();
            IntToDoubleFunction value =
                    i -> outcome.converged() ? outcome.values().get(start + i) : Double.NaN;
            Fleet fleet = target.fleet();
            predictions.add(new Prediction(
                    year,
                    target.number(),
                    fleet.name(),
                    fleet.isCatch(),
                    target.age(),
                    target.observed(),
                    value.applyAsDouble(0),
                    value.applyAsDouble(1),
                    value.applyAsDouble(2),
                    value.applyAsDouble(3),
                    fleet.isObserved(year - 1, target.age())
                            ? fleet.observations().get(year - 1, target.age())
                            : Double.NaN));
        }
        return new Fold(year, outcome.failure(), predictions, outcome.warnings());
    }

    private List<Target> of(int year) {
        return byYear.getOrDefault(year, List.of());
    }

    /** A logistic-normal fleet's sds are those of log ratios, so its single observations get no score. */
    private static double[] score(Fit fit, Target target, FittedObservation estimate, double predictionSd) {
        ModelSettings settings = fit.assessment().settings();
        boolean ratios = settings.fleet(target.fleet().name()).logisticNormal() && target.age() != Fleet.NO_AGE;
        double sd = ratios ? Double.NaN : Math.hypot(predictionSd, estimate.sd());
        double shift = settings.meanUnbiased() ? estimate.sd() * estimate.sd() / 2 : 0;
        double z = (Math.log(target.observed() / estimate.predicted()) + shift) / sd;
        return new double[] {estimate.predicted(), sd, (Math.log(2 * Math.PI) + z * z) / 2 + Math.log(sd)};
    }
}
