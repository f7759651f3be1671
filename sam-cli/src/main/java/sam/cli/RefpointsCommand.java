package sam.cli;

import picocli.CommandLine.Command;
import sam.api.result.Fit;
import sam.diagnostics.Batch;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.ResultFiles;

/** {@code sam refpoints}. */
@Command(
        description = "Estimate Fmsy and the other reference points, as the model's referencePoints section asks.",
        footer = "  sam refpoints examples/glimmerfish")
final class RefpointsCommand extends AnalysisCommand {
    RefpointsCommand(Terminal terminal) {
        super("refpoints", terminal);
    }

    @Override
    void analyse(Fit fit, Batch batch, ResultFiles files) {
        ReferencePoints found = ReferencePoints.of(fit, seed, batch.sam().threads());
        terminal.report(RefpointsOutput.lines(fit, found));
        terminal.warn(found.warnings());
        RefpointsOutput.add(fit, found, seed, files);
    }
}
