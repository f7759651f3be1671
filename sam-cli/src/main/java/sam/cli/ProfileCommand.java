package sam.cli;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Estimate;
import sam.api.result.ResultTable;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Profile;
import sam.diagnostics.tables.ProfileTables;
import sam.io.ResultFiles;

@Command(
        description = "Profile the likelihood over a parameter, a multiplier on M, or the last year's SSB.",
        footer = "  sam profile examples/glimmerfish --mortality --from 0.5 --to 1.5")
final class ProfileCommand extends AnalysisCommand {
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
    void checkOptions() {
        if (Stream.of(parameter != null, mortality, ssb).filter(named -> named).count() != 1) {
            throw new InputException("name one thing to profile: --parameter NAME, --mortality or --ssb");
        }
        atLeast(2, points, "--points");
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        Profile.Grid grid = new Profile.Grid(optional(from), optional(to), points);
        if (parameter != null) {
            write(parameter, Profile.ofParameter(fit, parameter, grid, batch), parts(fit, files));
        } else if (mortality) {
            write("M multiplier", Profile.ofMortality(fit, grid, batch), parts(fit, files));
        } else {
            int year = fit.total().get(fit.total().size() - 1).year();
            write(
                    (fit.model().isJoint() ? "Total SSB in " : "SSB in ") + year,
                    Profile.ofSsb(fit, grid, batch),
                    parts(fit, files));
        }
    }

    private void write(String over, ByStock<Profile> profiles, StockParts parts) {
        parts.refits(
                profiles,
                (stock, own, tables) -> points(over, own, terminal, tables),
                whole -> write(over, whole, terminal, parts.files()));
    }

    /** Adds the tables, and prints that of the points. */
    private static ResultTable points(String over, Profile profile, Terminal terminal, ResultFiles files) {
        List<ResultTable> tables = ProfileTables.of(profile, over);
        files.tables(tables);
        ResultTable points = ResultTable.find(tables, "profile.csv");
        terminal.report(new TableView(points.rows())
                .brief(over, "value")
                .right("Rise", row -> row.truth("converged") ? Numbers.fixed(row.number("rise"), 3) : "failed")
                .brief("Last SSB", "ssb")
                .brief("Last Fbar", "fbar")
                .lines());
        return points;
    }

    static void write(String over, Profile profile, Terminal terminal, ResultFiles files) {
        ResultTable points = points(over, profile, terminal, files);
        Estimate limits = profile.limits();
        terminal.report(List.of(
                Double.isNaN(limits.value())
                        ? "No point lies within the 95% limits."
                        : "The best point is " + Numbers.brief(limits.value()) + ". 95% limits: " + limit(limits.low())
                                + " to " + limit(limits.high()) + "."));
        Refits.noteTroubles(terminal, points, "points");
    }

    private static String limit(double value) {
        return Double.isNaN(value) ? "(beyond the grid)" : Numbers.brief(value);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
