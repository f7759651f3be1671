package sam.cli;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Profile;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;

@Command(
        description = "Profile the likelihood over a parameter, a multiplier on M, or the last year's SSB.",
        footer = "  sam profile examples/glimmerfish --mortality --from 0.5 --to 1.5")
final class ProfileCommand extends AnalysisCommand {
    private static final String FILE = "profile.csv";

    @Option(
            names = "--parameter",
            paramLabel = "NAME",
            order = 3,
            description = "Over this parameter, named as in parameters.csv.")
    @Nullable
    String parameter;

    @Option(names = "--mortality", order = 4, description = "Over a multiplier on natural mortality.")
    boolean mortality;

    @Option(names = "--ssb", order = 5, description = "Over the last year's SSB.")
    boolean ssb;

    @Option(
            names = "--from",
            paramLabel = "X",
            order = 6,
            description = "The lowest value. Default: three standard errors below the estimate.")
    @Nullable
    Double from;

    @Option(
            names = "--to",
            paramLabel = "X",
            order = 7,
            description = "The highest value. Default: three standard errors above it.")
    @Nullable
    Double to;

    @Option(names = "--points", paramLabel = "N", order = 8, description = "How many values to hold. Default: 11.")
    int points = 11;

    @Mixin
    SparkOption spark = new SparkOption();

    ProfileCommand(Terminal terminal) {
        super("profile", terminal);
    }

    @Override
    void check(AssessmentModel given, Sam sam) {
        requireOneStock(given, "sam profile");
        if (Stream.of(parameter != null, mortality, ssb).filter(named -> named).count() != 1) {
            throw new InputException("name one thing to profile: --parameter NAME, --mortality or --ssb");
        }
        atLeast(2, points, "--points");
    }

    @Override
    void analyse(FittedModel whole, Batch batch, ResultFiles files) {
        Fit fit = whole.first();
        Profile.Grid grid = new Profile.Grid(optional(from), optional(to), points);
        if (parameter != null) {
            write(parameter, Profile.ofParameter(fit, parameter, grid, batch), terminal, files);
        } else if (mortality) {
            write("M multiplier", Profile.ofMortality(fit, grid, batch), terminal, files);
        } else {
            write("SSB in " + fit.numbers().years().last(), Profile.ofSsb(fit, grid, batch), terminal, files);
        }
    }

    static void write(String over, Profile profile, Terminal terminal, ResultFiles files) {
        CsvTable table = new CsvTable(
                "over", "value", "converged", "objective", "rise", "recruitment", "ssb", "fbar", "failure", "warnings");
        TextTable screen = new TextTable("rrrr", over, "Rise", "Last SSB", "Last Fbar");
        for (Profile.Point point : profile.points()) {
            Refit refit = point.refit();
            table.row()
                    .text(over)
                    .number(point.value())
                    .truth(refit.converged())
                    .number(refit.objective())
                    .number(point.rise());
            Stream.of(Quantity.values()).forEach(quantity -> table.number(Refits.last(refit, quantity)));
            table.text(refit.failure().orElse("")).text(Refits.cell(refit.warnings()));
            screen.add(
                    Numbers.brief(point.value()),
                    refit.converged() ? Numbers.fixed(point.rise(), 3) : "failed",
                    Numbers.brief(Refits.last(refit, Quantity.SSB)),
                    Numbers.brief(Refits.last(refit, Quantity.FBAR)));
        }
        Estimate limits = profile.limits();
        files.table(FILE, table)
                .table(
                        "profile-limits.csv",
                        new CsvTable("over", "best", "low", "high")
                                .row()
                                .text(over)
                                .estimate(limits));
        terminal.report(screen.lines());
        terminal.report(List.of(
                Double.isNaN(limits.value())
                        ? "No point lies within the 95% limits."
                        : "The best point is " + Numbers.brief(limits.value()) + ". 95% limits: " + limit(limits.low())
                                + " to " + limit(limits.high()) + "."));
        Refits.noteWarnings(
                terminal, profile.points().stream().map(point -> point.refit().warnings()), "points", FILE);
        Refits.warnOfFailures(
                terminal,
                profile.points().stream().map(point -> point.refit().failure()).toList(),
                "points",
                FILE);
    }

    private static String limit(double value) {
        return Double.isNaN(value) ? "(beyond the grid)" : Numbers.brief(value);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
