package sam.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.result.AgeParameter;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.RetroBootstrap;
import sam.diagnostics.RhoSlope;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.JointRetro;

@Command(
        description = "Refit without the last years, and give Mohn's rho with its limits.",
        footer = "  sam retro examples/glimmerfish --peels 5 --bootstrap 100")
final class RetroCommand extends AnalysisCommand {
    @Option(names = "--peels", paramLabel = "N", order = 3, description = "How many years to take off. Default: 5.")
    int peels = RetroReport.USUAL_PEELS;

    @Option(
            names = "--bootstrap",
            paramLabel = "N",
            order = 4,
            description = "Repeat the analysis on N simulated data sets, to find the rho that chance gives.")
    int bootstrap;

    @Option(
            names = "--keep-states",
            order = 5,
            description = "In the bootstrap, keep the estimated N and F, and simulate only the observations.")
    boolean keepStates;

    @Option(
            names = "--slopes",
            order = 6,
            description = "Find how rho changes with each observation and biological input.")
    boolean slopes;

    @Mixin
    SparkOption spark = new SparkOption();

    RetroCommand(Terminal terminal) {
        super("retro", terminal);
    }

    @Override
    Optional<JointAnalysis> jointAnalysis() {
        return Optional.of(new Joint());
    }

    private final class Joint implements JointAnalysis {
        @Override
        public void check(JointAssessment assessment, Sam sam) {
            if (bootstrap > 0 || slopes) {
                throw new InputException(
                        "--bootstrap and --slopes take only one stock, and this is a model of several");
            }
        }

        @Override
        public void analyse(JointFit fit, Batch batch, ResultFiles files) {
            JointRetro retro = JointRetro.of(fit, peels, batch);
            JointReport.byStock(
                    fit,
                    retro.stocks(),
                    name(),
                    terminal,
                    files,
                    (stock, own, tables) ->
                            new RetroReport(own.peels(), own::rho, Optional.empty()).series(terminal, tables));
            JointReport.heading(JointReport.TOTAL, terminal);
            new RetroReport(retro.total().peels(), retro.total()::rho, Optional.empty()).write(terminal, files);
        }
    }

    @Override
    void checkOptions() {
        atLeast(1, peels, "--peels");
        atLeast(0, bootstrap, "--bootstrap");
        if (keepStates && bootstrap == 0) {
            throw new InputException("--keep-states needs --bootstrap");
        }
    }

    @Override
    void analyse(Fit fit, Batch batch, ResultFiles files) {
        Retro retro = Retro.of(fit, peels, batch);
        Optional<RetroBootstrap> simulated =
                bootstrap > 0 && retro.peels().stream().anyMatch(Refit::converged)
                        ? Optional.of(retro.bootstrap(bootstrap, seed, keepStates, batch))
                        : Optional.empty();
        new RetroReport(retro.peels(), retro::rho, simulated).write(terminal, files);
        if (slopes) {
            CsvTable table = new CsvTable("input", "fleet", "year", "age", "recruitment", "ssb", "fbar");
            for (RhoSlope each : retro.slopes(Retro.Convention.LAST_YEAR, batch)) {
                table.row()
                        .text(each.input())
                        .text(each.fleet() == AgeParameter.NO_FLEET ? "" : Integer.toString(each.fleet()))
                        .whole(each.year())
                        .text(each.age() == Fleet.NO_AGE ? "" : Integer.toString(each.age()));
                List.of(Quantity.values())
                        .forEach(quantity -> table.number(each.slopes().getOrDefault(quantity, Double.NaN)));
            }
            files.table("rho-slopes.csv", table);
        }
    }
}
