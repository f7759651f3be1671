package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.api.settings.MseSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.projection.RandomStreams;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;

/**
 * One job for each replicate and rule, the rules turning fastest. Its values are the number of refits that kept their
 * parameters, and then the stocks' years, one stock after another.
 *
 * @param targets in a trial of a search, each stock's target F, and only that rule is run; otherwise empty
 */
record Replicates(Fit assessment, Fit operatingModel, long seed, List<Double> targets) implements Batch.Task {
    @Override
    public Batch.Job prepare(Sam shared) {
        FittedModel fit = FittedModel.of(assessment);
        List<MseSettings> settings = new ArrayList<>();
        for (Assessment stock : fit.model().stocks().values()) {
            MseSettings own = stock.settings().mse().orElseThrow();
            settings.add(
                    targets.isEmpty()
                            ? own
                            : TargetSearch.trial(own, targets.get(settings.size()), shared.catalogue()));
        }
        Loop loop = new Loop(fit, FittedModel.of(operatingModel), shared, settings);
        List<String> rules = List.copyOf(settings.get(0).rules().keySet());
        return (index, sam) -> {
            List<Loop.Run> runs = loop.run(
                    rules.get(index % rules.size()), new RandomStreams(seed).branch("replicate", index / rules.size()));
            double[] years = SimulatedYear.pack(
                    runs.stream().flatMap(run -> run.years().stream()).toList());
            return Outcome.of(DoubleStream.concat(DoubleStream.of(runs.get(0).keptParameters()), DoubleStream.of(years))
                    .toArray());
        };
    }
}
