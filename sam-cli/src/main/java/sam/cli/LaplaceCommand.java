package sam.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.LaplaceCheck;
import sam.io.ResultFiles;

@Command(
        description = "Check the Laplace and normal approximations by importance sampling.",
        footer = "  sam laplace examples/glimmerfish")
final class LaplaceCommand extends AnalysisCommand {
    @Option(names = "--draws", paramLabel = "N", order = 3, description = "How many draws to weigh. Default: 1000.")
    int draws = LaplaceCheck.DRAWS;

    LaplaceCommand(Terminal terminal) {
        super("laplace", terminal);
    }

    @Override
    void checkOptions() {
        atLeast(100, draws, "--draws");
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        ResultTable table = LaplaceCheck.of(fit, draws, seed).table();
        files.tables(List.of(table));
        terminal.report(new TableView(table.rows())
                .text("Drawn", "drawn")
                .fixed("Pareto k", "pareto_k", 2)
                .fixed("Effective draws", "effective_size", 0)
                .exact("of", "draws")
                .fixed("Objective", "objective", 2)
                .lines());
        terminal.report(List.of("Above a k of 0.7 the approximation is not confirmed; 'sam sample' needs none."));
    }
}
