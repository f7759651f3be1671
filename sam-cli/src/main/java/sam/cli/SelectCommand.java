package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.validation.AgeGroups;
import sam.diagnostics.validation.ModelSearch;
import sam.diagnostics.validation.SearchSpace;
import sam.diagnostics.validation.Selection;
import sam.io.ModelTexts;
import sam.io.ResultFiles;
import sam.io.ResultFolder;

@Command(
        description =
                "Choose smoothers, the variance link and correlations by how well they predict, and propose age groups.",
        footer = "  sam select examples/glimmerfish --folds 4")
final class SelectCommand extends SamCommand {
    private static final String GROUPS_YAML = "groups/model.yaml";
    private static final String GROUPS_CFG = "groups/model.cfg";
    private static final String GROUPS_DATA = "../data";
    private static final double SAME_OBJECTIVE = 1e-3;

    @Mixin
    ModelArgument model = new ModelArgument();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "The result folder. Default: results/NAME-selected.")
    @Nullable
    Path out;

    @Option(
            names = "--folds",
            paramLabel = "N",
            order = 3,
            description = "Predict the last N years, and at most a third of them. Default: ${DEFAULT-VALUE}.")
    int folds = SearchSpace.STANDARD.folds();

    @Option(
            names = "--smoothers",
            paramLabel = "NAME",
            split = ",",
            order = 4,
            description =
                    "The age smoothers to try; the first also gives the age groups. Default: cubic-regression,b-spline.")
    List<String> smoothers = new ArrayList<>();

    @Option(
            names = "--variances",
            paramLabel = "NAME",
            split = ",",
            order = 5,
            description = "The observation variances to try beside by-age. Default: prediction-link.")
    List<String> variances = new ArrayList<>();

    @Mixin
    SparkOption spark = new SparkOption();

    SelectCommand(Terminal terminal) {
        super("select", terminal);
    }

    @Override
    int run(Sam sam) {
        SearchSpace space = new SearchSpace(
                smoothers.isEmpty() ? SearchSpace.STANDARD.smoothers() : smoothers,
                variances.isEmpty() ? SearchSpace.STANDARD.variances() : variances,
                folds);
        GivenModel given = model.open(sam.catalogue(), terminal);
        Path folder = out == null ? Path.of(model.defaultResults() + "-selected") : out;
        ResultFolder.checkWritable(folder, given.model().isJoint());
        Batch batch = Batches.of(sam, terminal, folder, List.of(given.model()));
        Selection selection = ModelSearch.select(given.fit(sam), space, batch);
        SelectionReport report = new SelectionReport(selection);
        terminal.report(report.lines());
        FittedModel fit = sam.fit(selection.model());
        int status = FitReport.print(fit, terminal);
        ResultFiles files = new ResultFiles(name())
                .tables(List.of(report.table()))
                .text("selected.yaml", ModelTexts.yaml(selection.model(), sam.catalogue(), report.reasons()));
        if (fit.model().isJoint()) {
            terminal.report(
                    List.of("", "No age groups are proposed: they are for model.cfg, which holds only one stock."));
        } else {
            proposeGroups(selection.winner(), space.smoothers().get(0), sam, files);
        }
        files.warnings(terminal.takeWarnings());
        new ResultWriter(folder, terminal, () -> files.write(fit, sam.catalogue(), folder)).finish();
        batch.clearJournal();
        terminal.report(List.of("", "The chosen model is selected.yaml, beside its fit in " + folder));
        return status;
    }

    private void proposeGroups(Assessment winner, String smoother, Sam sam, ResultFiles files) {
        Fit grouped;
        try {
            grouped = AgeGroups.propose(winner, smoother, sam)
                    .orElseThrow(() -> new InputException(
                            "the model with " + smoother + ", or each of its groupings, did not converge"));
        } catch (InputException e) {
            terminal.warn(List.of("no age groups are proposed: " + e.getMessage()));
            return;
        }
        String note = "Age groups from a fit with " + smoother + ": " + grouped.parameterCount()
                + " parameters, objective " + Numbers.fixed(grouped.objective(), 4);
        try {
            ModelTexts.Standard standard = ModelTexts.standard(grouped.assessment(), sam.catalogue(), GROUPS_DATA);
            Fit again = sam.fit(standard.readBack());
            if (!(Math.abs(again.objective() - grouped.objective()) < SAME_OBJECTIVE)
                    || again.parameterCount() != grouped.parameterCount()) {
                throw new InputException("model.cfg cannot hold all of this model: read back, it fits to "
                        + Numbers.fixed(again.objective(), 4));
            }
            files.text(GROUPS_CFG, "# " + note + "\n\n" + standard.cfg()).text(GROUPS_YAML, standard.yaml());
            terminal.report(List.of("", note + ", in " + GROUPS_CFG));
        } catch (InputException e) {
            files.text(GROUPS_YAML, ModelTexts.yaml(grouped.assessment(), sam.catalogue(), GROUPS_DATA, List.of(note)));
            terminal.warn(List.of("the age groups are only in " + GROUPS_YAML + ", since " + e.getMessage()));
        }
    }
}
