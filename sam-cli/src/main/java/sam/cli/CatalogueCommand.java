package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.InputException;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.io.AssessmentCatalogue;
import sam.io.ResultFiles;
import sam.io.StudyFolder;

@Command(
        description = "Fit many assessments, and list the settings that each uses beside its fit statistics.",
        footer = "  sam catalogue examples/glimmerfish examples/glimmerfish/groups.yaml")
final class CatalogueCommand extends SamCommand {
    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "Stocks' folders, YAML files, result folders or saved R fits.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "The result folder. Default: results/catalogue.")
    Path out = Path.of("results", "catalogue");

    CatalogueCommand(Terminal terminal) {
        super("catalogue", terminal);
    }

    @Override
    int run(Sam sam) {
        StudyFolder study = new StudyFolder(out);
        study.checkWritable(0, AssessmentCatalogue.FILES.toArray(String[]::new));
        AssessmentCatalogue catalogue = new AssessmentCatalogue(sam.catalogue());
        int fitted = 0;
        for (int k = 0; k < paths.size(); k++) {
            terminal.progress((k + 1) + " of " + paths.size() + ": " + paths.get(k));
            fitted += add(paths.get(k), sam, catalogue) ? 1 : 0;
        }
        List<ResultTable> tables = catalogue.tables();
        print(tables.get(0));
        ResultFiles files = new ResultFiles(name()).tables(tables);
        files.warnings(terminal.takeWarnings());
        new ResultWriter(out, terminal, () -> study.write(List.of(), sam.catalogue(), files)).finish();
        terminal.report(List.of("", "Results are in " + out));
        if (fitted == 0) {
            throw new InputException("none of the models could be fitted");
        }
        return ExitStatus.SUCCESS;
    }

    /** Whatever goes wrong with one model is its row, and must not cost the others theirs. */
    private boolean add(Path path, Sam sam, AssessmentCatalogue catalogue) {
        try {
            FittedModel fit =
                    GivenModel.read(path, null, sam.catalogue(), terminal).fit(sam);
            catalogue.add(path.toString(), fit);
            terminal.warn(fit.warnings().stream()
                    .map(warning -> path + ": " + warning)
                    .toList());
            return true;
        } catch (RuntimeException e) {
            catalogue.addFailure(
                    path.toString(),
                    e instanceof InputException ? String.valueOf(e.getMessage()) : "an unexpected failure: " + e);
            return false;
        }
    }

    private void print(ResultTable table) {
        terminal.warn(table.rows().stream()
                .filter(row -> !row.text("reason").isEmpty())
                .map(row -> row.text("model") + ": " + row.text("status") + ": " + row.text("reason"))
                .distinct()
                .toList());
        terminal.report(new TableView(table.rows())
                .text("Model", "model")
                .text("Stock", "stock")
                .text("Status", "status")
                .exact("First age", "min_age")
                .text("Recruitment", "recruitment")
                .fixed("Its sd", "recruitment_sd", 3)
                .exact("Parameters", "parameters")
                .fixed("Objective", "objective", 3)
                .fixed("AIC", "aic", 2)
                .lines());
    }
}
