package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.internal.result.FitFolder;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.result.StoredModel;
import sam.multistock.JointFiles;
import sam.multistock.JointFit;

/** Fits a model of several stocks, analyses the fit if the command has an analysis, and writes the result folder. */
record JointRun(ModelCommand command, Optional<JointAnalysis> analysis) implements SamCommand.Action {
    @Override
    public int run(Sam sam) {
        Terminal terminal = command.terminal;
        GivenJoint read = command.model.openJoint(sam.catalogue(), terminal);
        GivenJoint given = analysis.map(each -> read.adjusted(each::adjust)).orElse(read);
        command.checkOptions();
        analysis.ifPresent(each -> each.check(given.assessment(), sam));
        Path folder = command.resultFolder();
        JointFiles.checkWritable(folder);
        JointFit fit = given.fit(sam);
        int status = JointReport.print(fit, terminal);
        ResultFiles files = new ResultFiles(command.name())
                .givenModel(new StoredModel(read.assessment().model(), sam.catalogue()).fingerprint());
        ResultWriter writer = new ResultWriter(
                folder, terminal, () -> new FitFolder(folder).write(fit.model(), sam.catalogue(), files));
        command.save = writer::save;
        Optional<Batch> batch = analysis.map(
                each -> Batches.of(sam, terminal, folder, JointFiles.fingerprint(fit.assessment(), sam.catalogue())));
        if (analysis.isPresent() && (fit.converged() || !analysis.get().needsConvergence())) {
            terminal.report(List.of(""));
            analysis.get().analyse(fit, batch.orElseThrow(), files);
            files.warnings(terminal.takeWarnings());
        } else if (analysis.isPresent()) {
            terminal.message("sam " + command.name() + " needs a fit that converged, so only the fit is written.");
        }
        writer.finish();
        batch.ifPresent(Batch::clearJournal);
        FitReport.written(fit.converged(), folder, terminal);
        return status;
    }
}
