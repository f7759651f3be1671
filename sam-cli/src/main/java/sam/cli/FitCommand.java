package sam.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sam.api.InputException;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.io.EnsembleFile;
import sam.io.ResultFiles;
import sam.io.ResultFolder;

@Command(
        description = "Fit a model, print the verdict and the last years, and write the results.",
        footer = "  sam fit examples/glimmerfish --smoother b-spline --out results/trial")
final class FitCommand extends ModelCommand {

    @Option(names = "--bias-correct", order = 3, description = "Add bias-corrected means to summary.csv.")
    boolean biasCorrect;

    FitCommand(Terminal terminal) {
        super("fit", terminal);
    }

    @Override
    int run(Sam sam) {
        Optional<EnsembleFile> ensemble = EnsembleFile.read(model.path);
        if (ensemble.isPresent()) {
            if (biasCorrect) {
                throw new InputException("--bias-correct does not apply to an ensemble, whose estimates are medians");
            }
            return new EnsembleRun(this, ensemble.get())
                    .run(sam, first -> first, (fits, weights, summary, files) -> {});
        }
        GivenModel given = model.open(sam.catalogue(), terminal);
        Path folder = resultFolder();
        ResultFolder.checkWritable(folder, given.model().isJoint());
        FittedModel fit = given.fit(sam.withBiasCorrection(biasCorrect));
        int status = FitReport.print(fit, terminal);
        new ResultWriter(folder, terminal, () -> new ResultFiles(name()).write(fit, sam.catalogue(), folder)).finish();
        FitReport.written(fit.converged(), folder, terminal);
        return status;
    }
}
