package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.ResultFiles;
import sam.io.ResultFolder;

/** A command that fits one model, analyses the fit, and adds its files to the fit's result folder. */
abstract class AnalysisCommand extends ModelCommand {
    /** Set by an analysis whose own search or chains did not converge. */
    boolean unconverged;

    AnalysisCommand(String name, Terminal terminal) {
        super(name, terminal);
    }

    /** The model as the command's options change it, in what plays no part in the fit. */
    AssessmentModel adjust(AssessmentModel given) {
        return given;
    }

    /** Refuses what does not suit this model, before a fit is spent on it. */
    void check(AssessmentModel given, Sam sam) {}

    /** Any further models that the batch's outcomes depend on. It is asked after {@link #check}. */
    List<AssessmentModel> otherModels() {
        return List.of();
    }

    /** A text that differs with any options that the batch's outcomes depend on, and that its tasks do not name. */
    String otherInputs() {
        return "";
    }

    /** Whether a fit that did not converge is of no use to the analysis. */
    boolean needsConvergence() {
        return true;
    }

    static void atLeast(int least, int value, String option) {
        if (value < least) {
            throw new InputException(option + " must be at least " + least + ", not " + value);
        }
    }

    /** Analyses a fit, prints what was found, and adds the command's files. */
    abstract void analyse(FittedModel fit, Batch batch, ResultFiles files);

    /** Prints what the command has to say of the whole result, once that is written. */
    void conclude(Path folder) {}

    final StockParts parts(FittedModel fit, ResultFiles files) {
        return new StockParts(fit.model(), terminal, files);
    }

    /** Runs the command if its model is an ensemble and it takes one, and gives the exit status. */
    Optional<Integer> runEnsemble(Sam sam) {
        return Optional.empty();
    }

    @Override
    final int run(Sam sam) {
        return runEnsemble(sam).orElseGet(() -> runModel(sam));
    }

    private int runModel(Sam sam) {
        GivenModel read = model.open(sam.catalogue(), terminal);
        GivenModel given = read.adjusted(this::adjust);
        checkOptions();
        check(given.model(), sam);
        Path folder = resultFolder();
        ResultFolder.checkWritable(folder, given.model().isJoint());
        FittedModel fit = given.fit(sam);
        int status = FitReport.print(fit, terminal);
        ResultFiles files = new ResultFiles(name()).givenModel(read.model(), sam.catalogue());
        ResultWriter writer = new ResultWriter(folder, terminal, () -> files.write(fit, sam.catalogue(), folder));
        save = writer::save;
        Batch batch = Batches.of(
                sam,
                terminal,
                folder,
                Stream.concat(Stream.of(given.model()), otherModels().stream()).toList(),
                otherInputs());
        if (fit.converged() || !needsConvergence()) {
            terminal.report(List.of(""));
            analyse(fit, batch, files);
            files.warnings(terminal.takeWarnings());
        } else {
            terminal.message("sam " + name() + " needs a fit that converged, so only the fit is written.");
        }
        writer.finish();
        batch.clearJournal();
        conclude(folder);
        FitReport.written(fit.converged() && !unconverged, folder, terminal);
        return unconverged ? ExitStatus.NOT_CONVERGED : status;
    }

    final boolean hasSeed() {
        return has("--seed");
    }

    final boolean has(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }
}
