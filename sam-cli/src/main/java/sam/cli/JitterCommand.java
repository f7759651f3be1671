package sam.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Jitter;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
import sam.multistock.JointJitter;

@Command(
        description = "Refit from perturbed starts, and list the distinct optima.",
        footer = "  sam jitter examples/glimmerfish --runs 20 --seed 1")
final class JitterCommand extends AnalysisCommand {
    private static final String RUNS = "jitter.csv";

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
        parts(fit, files)
                .refits(
                        jitter(fit, batch),
                        (stock, own, tables) ->
                                terminal.report(tables(own, tables).lines()),
                        whole -> write(fit.first(), whole, terminal, files));
    }

    private ByStock<Jitter> jitter(FittedModel fit, Batch batch) {
        if (!fit.model().isJoint()) {
            return new ByStock<>(
                    Map.of(fit.model().name(), Jitter.of(fit.first(), runs, sd, seed, batch)), Optional.empty());
        }
        JointJitter joint = JointJitter.of(fit::stocks, runs, sd, seed, batch);
        return new ByStock<>(joint.stocks(), Optional.of(joint.total()));
    }

    /** Adds the files, and gives the table of optima for the screen. */
    private static TextTable tables(Jitter jitter, ResultFiles files) {
        CsvTable optima = Refits.series("optimum");
        TextTable screen = new TextTable("rrrrl", "Optimum", "Runs", "Objective", "Last SSB", "");
        Map<Integer, Integer> reached = new HashMap<>();
        for (int number = 1; number <= jitter.optima().size(); number++) {
            Jitter.Optimum optimum = jitter.optima().get(number - 1);
            Refits.addSeries(optima, number, optimum.first());
            for (int run : optimum.runs()) {
                reached.put(run, number);
            }
            screen.add(
                    Integer.toString(number),
                    Integer.toString(optimum.runs().size()),
                    Numbers.fixed(optimum.first().objective(), 4),
                    Numbers.brief(Refits.last(optimum.first(), Quantity.SSB)),
                    optimum.isTheFit() ? "the fit" : "");
        }
        CsvTable table = new CsvTable("run", "converged", "objective", "optimum", "ssb", "failure", "warnings");
        for (int run = 0; run < jitter.runs().size(); run++) {
            Refit refit = jitter.runs().get(run);
            table.row()
                    .whole(run + 1)
                    .truth(refit.converged())
                    .number(refit.objective())
                    .text(Objects.toString(reached.get(run), ""))
                    .number(Refits.last(refit, Quantity.SSB))
                    .text(refit.failure().orElse(""))
                    .text(Refits.cell(refit.warnings()));
        }
        files.table(RUNS, table).table("jitter-optima.csv", optima);
        return screen;
    }

    private static void write(Fit fit, Jitter jitter, Terminal terminal, ResultFiles files) {
        TextTable screen = tables(jitter, files);
        terminal.report(List.of(jitter.runs().stream().filter(Refit::converged).count() + " of "
                + jitter.runs().size() + " jittered starts converged."));
        terminal.report(screen.lines());
        Refits.noteWarnings(terminal, jitter.runs().stream().map(Refit::warnings), "jittered fits", RUNS);
        Refits.warnOfFailures(
                terminal, jitter.runs().stream().map(Refit::failure).toList(), "jittered fits", RUNS);
        if (fit.converged() && !jitter.optima().get(0).isTheFit()) {
            terminal.warn(List.of("the fit is not at the best optimum: another has an objective lower by "
                    + Numbers.brief(
                            fit.objective() - jitter.optima().get(0).first().objective())));
        }
    }
}
