package sam.mse;

import java.util.List;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.projection.RandomStreams;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;

/** One job for each replicate and rule, the rules turning fastest. Its values are the stocks' years, one stock after another. */
record Replicates(Fit assessment, Fit operatingModel, long seed) implements Batch.Task {
    @Override
    public Batch.Job prepare(Sam shared) {
        Loop loop = new Loop(FittedModel.of(assessment), FittedModel.of(operatingModel), shared);
        List<String> rules = List.copyOf(
                assessment.assessment().settings().mse().orElseThrow().rules().keySet());
        return (index, sam) -> Outcome.of(SimulatedYear.pack(loop
                .run(rules.get(index % rules.size()), new RandomStreams(seed).branch("replicate", index / rules.size()))
                .stream()
                .flatMap(run -> run.years().stream())
                .toList()));
    }
}
