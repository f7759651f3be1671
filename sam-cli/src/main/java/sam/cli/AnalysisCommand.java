package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.ResultFolder;
import sam.io.internal.result.FitFolder;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.result.StoredModel;

/** A command that fits one model, analyses the fit, and adds its files to the fit's result folder. */
abstract class AnalysisCommand extends ModelCommand {
    AnalysisCommand(String name, Terminal terminal) {
        super(name, terminal);
    }

    /** The model as the command's options change it, in what plays no part in the fit. */
    Assessment adjust(Assessment assessment) {
        return assessment;
    }

    /** Refuses what does not suit this model, before a fit is spent on it. */
    void check(Assessment assessment, Sam sam) {}

    /** Any further models that the batch's outcomes depend on. It is asked after {@link #check}. */
    List<Assessment> otherModels() {
        return List.of();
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
    abstract void analyse(Fit fit, Batch batch, ResultFiles files);

    /** The analysis of a model of several stocks; empty if the command has none. */
    Optional<JointAnalysis> jointAnalysis() {
        return Optional.empty();
    }

    @Override
    final Optional<Action> joint() {
        return jointAnalysis().map(analysis -> new JointRun(this, Optional.of(analysis)));
    }

    @Override
    final int run(Sam sam) {
        GivenModel read = model.open(sam.catalogue(), terminal);
        GivenModel given = read.adjusted(this::adjust);
        Assessment assessment = given.assessment();
        checkOptions();
        check(assessment, sam);
        Path folder = resultFolder();
        ResultFolder.checkWritable(folder);
        Fit fit = given.fit(sam);
        int status = FitReport.print(fit, terminal);
        ResultFiles files = new ResultFiles(name())
                .givenModel(new StoredModel(AssessmentModel.of(read.assessment()), sam.catalogue()).fingerprint());
        ResultWriter writer = new ResultWriter(
                folder, terminal, () -> new FitFolder(folder).write(FittedModel.of(fit), sam.catalogue(), files));
        save = writer::save;
        Batch batch = Batches.of(
                sam,
                terminal,
                folder,
                Stream.concat(Stream.of(assessment), otherModels().stream()).toList());
        if (fit.converged() || !needsConvergence()) {
            terminal.report(List.of(""));
            analyse(fit, batch, files);
            files.warnings(terminal.takeWarnings());
        } else {
            terminal.message("sam " + name() + " needs a fit that converged, so only the fit is written.");
        }
        writer.finish();
        batch.clearJournal();
        FitReport.written(fit.converged(), folder, terminal);
        return status;
    }
}
