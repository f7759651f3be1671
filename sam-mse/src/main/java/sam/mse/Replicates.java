package sam.mse;

import java.util.List;
import sam.api.result.Fit;
import sam.api.settings.MseSettings;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;

/** One job for each replicate and rule, the rules turning fastest. */
record Replicates(Fit assessment, Fit operatingModel, long seed) implements Batch.Task {
    @Override
    public Batch.Job prepare(Sam shared) {
        MseSettings settings = assessment.assessment().settings().mse().orElseThrow();
        Loop loop = new Loop(assessment, operatingModel, settings, shared.catalogue());
        List<Rule> rules = Rule.all(settings, shared.catalogue());
        return (index, sam) -> Outcome.of(SimulatedYear.pack(
                loop.run(rules.get(index % rules.size()), new Luck(seed, index / rules.size()))
                        .years()));
    }
}
