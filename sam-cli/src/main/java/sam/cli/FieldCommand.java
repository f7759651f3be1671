package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.result.FieldFit;
import sam.api.settings.Choice;
import sam.api.settings.RandomField;
import sam.core.Sam;
import sam.io.FieldFiles;

@Command(
        description = "Fit a random field to one table of weights, maturity or M, and predict ten more years.",
        footer = "  sam field stock-weight examples/weights.dat --plus-group")
final class FieldCommand extends SamCommand {
    private static final int YEARS_SHOWN = 3;

    @Parameters(
            index = "0",
            paramLabel = "TRAIT",
            description = "stock-weight, catch-weight, maturity or natural-mortality.")
    String traitName = "";

    @Parameters(
            index = "1",
            paramLabel = "TABLE",
            description = "A Lowestoft table, such as sw.dat. Values may be missing.")
    Path file = Path.of("");

    @Option(
            names = "--mean",
            paramLabel = "NAME",
            order = 1,
            description = "The age smoother of the field's mean. Default: free.")
    String mean = "free";

    @Option(
            names = "--sd",
            paramLabel = "NAME",
            order = 2,
            description = "The age smoother of the observation sd. Default: constant.")
    @Nullable
    String sd;

    @Option(names = "--plus-group", order = 3, description = "Give the last age a link of its own between years.")
    boolean plusGroup;

    @Option(names = "--out", paramLabel = "DIR", order = 4, description = "The result folder. Default: results/TRAIT.")
    @Nullable
    Path out;

    FieldCommand(Terminal terminal) {
        super("field", terminal);
    }

    @Override
    int run(Sam sam) {
        Trait trait = trait();
        Table table = FieldFiles.read(file, trait, warning -> terminal.warn(List.of(warning)));
        Path folder = out == null ? Path.of("results", traitName) : out;
        FieldFiles.checkWritable(folder);
        RandomField settings = new RandomField(
                new Choice(mean, null, "--mean"),
                sd == null ? null : new Choice(sd, null, "--sd"),
                plusGroup,
                file.toString());
        FieldFit fit = sam.fitField(trait, table, settings);
        terminal.warn(fit.warnings());
        FieldFiles.write(fit, folder);
        if (fit.failure().isPresent()) {
            terminal.message("The fit did not converge: " + fit.failure().get()
                    + "\nResults, marked as not converged, are in " + folder);
            return ExitStatus.NOT_CONVERGED;
        }
        terminal.report(List.of(
                "Converged, with objective " + Numbers.fixed(fit.objective(), 4) + ". Predictions with 95% limits:",
                ""));
        terminal.report(predictions(fit, table));
        terminal.report(List.of("", "Results are in " + folder));
        return ExitStatus.SUCCESS;
    }

    private Trait trait() {
        List<String> names = Stream.of(Trait.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        if (!names.contains(traitName)) {
            throw new InputException(
                    "the trait must be one of " + String.join(", ", names) + ", not '" + traitName + "'");
        }
        return Trait.values()[names.indexOf(traitName)];
    }

    private static List<String> predictions(FieldFit fit, Table table) {
        List<Integer> years = new Range(table.years().last() + 1, table.years().last() + YEARS_SHOWN).toList();
        TextTable text = new TextTable(
                "r".repeat(1 + YEARS_SHOWN),
                Stream.concat(Stream.of("Age"), years.stream().map(String::valueOf))
                        .toArray(String[]::new));
        for (int age : table.ages()) {
            Stream<String> cells = years.stream()
                    .map(year -> fit.at(year, age))
                    .map(value -> Numbers.brief(value.value()) + " (" + Numbers.brief(value.low()) + " to "
                            + Numbers.brief(value.high()) + ")");
            text.add(Stream.concat(Stream.of(Integer.toString(age)), cells).toArray(String[]::new));
        }
        return text.lines();
    }
}
