package sam.diagnostics.residuals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Innovations;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.diagnostics.internal.StockGroup;
import sam.multistock.result.SummedObservation;

/**
 * A fit's residuals.
 *
 * @param observations by year, fleet and age; a missing observation has none
 */
public record Residuals(List<Residual> observations, List<ProcessResidual> process, List<ResidualTest> tests) {
    /** The series is cut in this many parts, whatever the number of threads, so that the results do not depend on it. */
    private static final int PARTS = 6;

    public Residuals {
        observations = List.copyOf(observations);
        process = List.copyOf(process);
        tests = List.copyOf(tests);
    }

    /**
     * Finds the residuals of a fit that converged.
     *
     * @param seed for the draw of the states, and for the residuals of counts
     */
    public static Residuals of(Fit fit, Batch batch, long seed) {
        return of(FittedModel.alone(fit), batch, seed).first();
    }

    /**
     * The same for one or more stocks. Each observation is predicted from the earlier ones of all the stocks. The total holds
     * the sums, numbered from 1 in their order, and the states that belong to no single stock.
     */
    public static ByStock<Residuals> of(FittedModel fit, Batch batch, long seed) {
        if (!fit.converged()) {
            throw new InputException("residuals need a fit that converged");
        }
        Innovations innovations = fit.innovations();
        List<Innovations.Observation> cells = innovations.observations();
        List<Outcome> parts = batch.run("residuals", Long.toString(seed), PARTS, new Parts(fit, seed));
        Map<Innovations.Observation, Double> predicted = predictions(fit);
        Map<Optional<String>, List<Residual>> residuals = new HashMap<>();
        for (int part = 0; part < PARTS; part++) {
            int from = part * cells.size() / PARTS;
            for (int k = from; k < (part + 1) * cells.size() / PARTS; k++) {
                if (!cells.get(k).isMissing()) {
                    residuals
                            .computeIfAbsent(cells.get(k).stock(), none -> new ArrayList<>())
                            .add(residual(cells.get(k), parts.get(part), k - from, predicted));
                }
            }
        }
        List<Innovations.Step> steps = innovations.steps(new SplittableRandom(seed));
        return StockGroup.of(fit).map((group, place) -> {
            Optional<String> owner =
                    place < fit.stocks().size() ? Optional.of(group.stocks().get(0)) : Optional.empty();
            List<Residual> own = residuals.getOrDefault(owner, List.of());
            List<ProcessResidual> process = steps.stream()
                    .filter(step -> step.stock().equals(owner)
                            && (owner.isEmpty() || group.years().contains(step.year())))
                    .map(step -> new ProcessResidual(step.year(), step.state(), step.value()))
                    .toList();
            return new Residuals(own, process, WhiteNoiseTests.test(own));
        });
    }

    /** For each fleet and cause, how many observations have no residual, and in which years. */
    public List<String> warnings(IntFunction<String> fleetName) {
        return observations.stream()
                .filter(each -> Double.isNaN(each.value()))
                .collect(Collectors.groupingBy(
                        each -> List.of(each.fleet(), each.note()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(lost -> lost.size() + " of " + observations.size()
                        + " observations have no residual, and are in no test ("
                        + fleetName.apply(lost.get(0).fleet()) + ", "
                        + new Range(
                                lost.get(0).year(), lost.get(lost.size() - 1).year()) + "): "
                        + lost.get(0).note())
                .toList();
    }

    private static Map<Innovations.Observation, Double> predictions(FittedModel fit) {
        Map<Innovations.Observation, Double> all = new HashMap<>();
        fit.stocks()
                .forEach((name, own) -> own.observations().stream()
                        .filter(cell -> cell.fleet() != own.assessment().stock().tagNumber())
                        .forEach(cell -> all.put(
                                new Innovations.Observation(
                                        Optional.of(name), cell.fleet(), cell.year(), cell.age(), false),
                                cell.predicted())));
        for (int sum = 0; sum < fit.sums().size(); sum++) {
            for (SummedObservation cell : fit.sums().get(sum).observations()) {
                all.put(
                        new Innovations.Observation(Optional.empty(), sum + 1, cell.year(), cell.age(), false),
                        cell.predicted());
            }
        }
        return all;
    }

    private static Residual residual(
            Innovations.Observation cell, Outcome part, int index, Map<Innovations.Observation, Double> predicted) {
        double value = part.converged() ? part.values().get(index) : Double.NaN;
        String note = part.failure()
                .orElse(
                        Double.isInfinite(value)
                                ? "a log ratio or a total has a part that is missing"
                                : Double.isNaN(value) ? "the states have no mode given only the earlier data" : "");
        return new Residual(
                cell.year(),
                cell.fleet(),
                cell.age(),
                note.isEmpty() ? value : Double.NaN,
                note,
                predicted.getOrDefault(cell, Double.NaN));
    }

    private record Parts(FittedModel fit, long seed) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            Innovations innovations = fit.innovations();
            int count = innovations.observations().size();
            return (index, sam) -> Outcome.of(innovations.oneStepAhead(
                    index * count / PARTS, (index + 1) * count / PARTS, Batch.random(seed, index)));
        }
    }
}
