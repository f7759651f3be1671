package sam.diagnostics.residuals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.core.internal.fit.StockFit;
import sam.core.internal.law.Realiser;
import sam.core.internal.model.StockModel;
import sam.diagnostics.Batch;
import sam.diagnostics.internal.residuals.Noise;
import sam.diagnostics.internal.residuals.OneStepAhead;
import sam.diagnostics.internal.residuals.Steps;

/**
 * A fit's residuals.
 *
 * @param observations by year, fleet and age; a missing observation has none
 */
public record Residuals(List<Residual> observations, List<ProcessResidual> process, List<ResidualTest> tests) {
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
        if (!fit.converged()) {
            throw new InputException("residuals need a fit that converged");
        }
        StockFit fitted = StockFit.of(fit);
        List<Residual> observations = ahead(fitted).residuals(batch, seed, new Parts(fitted, seed));
        List<ProcessResidual> process =
                Steps.of(fitted.source(), realiser -> state(fitted, realiser), new SplittableRandom(seed)).stream()
                        .filter(each -> fit.stock().years().contains(each.year()))
                        .toList();
        return new Residuals(observations, process, Noise.test(observations));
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

    private static OneStepAhead ahead(StockFit fit) {
        return new OneStepAhead(
                fit.source().simulating().values(),
                realiser -> OneStepAhead.cells(fit.assessment().stock(), state(fit, realiser)),
                OneStepAhead.reach(fit.assessment()));
    }

    private static StockModel state(StockFit fit, Realiser realiser) {
        return StockModel.state(fit.assessment(), fit.source().simulating().catalogue(), realiser);
    }

    private record Parts(StockFit fit, long seed) implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return ahead(fit).job(seed);
        }
    }
}
