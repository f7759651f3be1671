package sam.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Posterior;
import sam.io.ResultFiles;

@Command(
        description = "Sample the full posterior, and set it beside the fit's limits.",
        footer = "  sam sample examples/glimmerfish --seed 1")
final class SampleCommand extends AnalysisCommand {
    @Mixin
    SampleOptions options = new SampleOptions();

    SampleCommand(Terminal terminal) {
        super("sample", terminal);
    }

    @Override
    void checkOptions() {
        options.sampling(seed);
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        Posterior posterior = options.sampling(seed).run(fit, batch);
        PosteriorOutput.write(posterior, options.sampling(seed), terminal, files);
        unconverged = !posterior.converged();
    }
}
