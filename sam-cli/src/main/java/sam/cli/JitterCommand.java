package sam.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.core.Rival;
import sam.diagnostics.Batch;
import sam.diagnostics.Jitter;
import sam.diagnostics.Quantity;
import sam.diagnostics.tables.JitterTables;
import sam.io.ResultFiles;

@Command(
        description = "Refit from perturbed starts, and list the distinct optima.",
        footer = "  sam jitter examples/glimmerfish --runs 20 --seed 1")
final class JitterCommand extends AnalysisCommand {
    @Option(names = "--runs", paramLabel = "N", order = 3, description = "How many starts to try. Default: 50.")
    int runs = 50;

    @Option(
            names = "--sd",
            paramLabel = "SD",
            order = 4,
            description = "The sd of the noise on each start, on the working scale. Default: 0.25.")
    double sd = 0.25;

    @Mixin
    SparkOption spark = new SparkOption();

    JitterCommand(Terminal terminal) {
        super("jitter", terminal);
    }

    @Override
    void checkOptions() {
        atLeast(1, runs, "--runs");
    }

    @Override
    boolean needsConvergence() {
        return false;
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        ByStock<Jitter> jitter = Jitter.of(fit, runs, sd, seed, batch);
        parts(fit, files)
                .refits(
                        jitter,
                        (stock, own, tables) -> {
                            tables.tables(JitterTables.of(own));
                            terminal.report(optima(own));
                        },
                        whole -> write(fit.first(), whole, terminal, files));
        Map<Integer, Rival> rivals = Jitter.rivals(jitter);
        Rival.warning(List.copyOf(rivals.values())).ifPresent(warning -> {
            files.tables(List.of(JitterTables.rivals(rivals)));
            // A fit that made the same search has said so already.
            terminal.warn(
                    fit.warnings().stream().anyMatch(own -> own.endsWith(warning)) ? List.of() : List.of(warning));
        });
    }

    private static List<String> optima(Jitter jitter) {
        TextTable screen = new TextTable("rrrrl", "Optimum", "Runs", "Objective", "Last SSB", "");
        for (int number = 1; number <= jitter.optima().size(); number++) {
            Jitter.Optimum optimum = jitter.optima().get(number - 1);
            screen.add(
                    Integer.toString(number),
                    Integer.toString(optimum.runs().size()),
                    Numbers.fixed(optimum.first().objective(), 4),
                    Numbers.brief(Refits.last(optimum.first(), Quantity.SSB)),
                    optimum.isTheFit() ? "the fit" : "");
        }
        return screen.lines();
    }

    private static void write(Fit fit, Jitter jitter, Terminal terminal, ResultFiles files) {
        List<ResultTable> tables = JitterTables.of(jitter);
        files.tables(tables);
        ResultTable runs = ResultTable.find(tables, "jitter.csv");
        terminal.report(List.of(
                Refits.count(runs, "converged") + " of " + jitter.runs().size() + " jittered starts converged."));
        terminal.report(optima(jitter));
        Refits.noteTroubles(terminal, runs, "jittered fits");
        if (fit.converged() && !jitter.optima().get(0).isTheFit()) {
            terminal.warn(List.of("the fit is not at the best optimum: another has an objective lower by "
                    + Numbers.brief(
                            fit.objective() - jitter.optima().get(0).first().objective())
                    + ". With the key jitteredStarts, a fit takes the best"));
        }
    }
}
