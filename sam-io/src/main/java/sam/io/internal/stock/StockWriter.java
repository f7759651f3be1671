package sam.io.internal.stock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.FleetNames;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.data.RAttributes;
import sam.io.internal.data.headed.CorrelationFile;
import sam.io.internal.data.headed.CovariateFile;
import sam.io.internal.data.headed.TagFile;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFiles;

/**
 * Writes a stock as data files with exact numbers. {@link StockReader} reads back an equal stock, provided that it
 * is in the form that the reader gives: NaN for negative observations, and tables cut to the ages in use and to the years from the first on.
 */
public final class StockWriter {
    /** A stock's files by name, and those of them that are not found by their names. */
    public record Texts(Map<String, String> byName, NamedFiles named) {}

    private final Map<String, String> texts = new TreeMap<>();

    private StockWriter() {}

    /**
     * Writes into a folder, which is made if need be and should hold no other data files.
     *
     * @return the files that are not found by their names
     */
    public static NamedFiles write(Stock stock, Path folder) throws IOException {
        Texts texts = texts(stock);
        TextFiles.write(texts.byName(), folder);
        return texts.named();
    }

    public static Texts texts(Stock stock) {
        StockWriter writer = new StockWriter();
        writer.catches(stock.catchFleets());
        writer.surveys(stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.SURVEY || fleet.kind() == Fleet.Kind.INDEX)
                .toList());
        writer.sums(stock);
        Biology biology = stock.biology();
        writer.tables(DataRole.NATURAL_MORTALITY, List.of(biology.naturalMortality()));
        writer.tables(DataRole.STOCK_WEIGHT, List.of(biology.stockWeight()));
        writer.tables(DataRole.MATURITY, List.of(biology.maturity()));
        writer.tables(DataRole.M_BEFORE_SPAWNING, List.of(biology.mBeforeSpawning()));
        NamedFiles named = writer.named(stock);
        return new Texts(writer.texts, named);
    }

    private NamedFiles named(Stock stock) {
        Map<String, String> weights = new HashMap<>();
        Map<String, String> correlations = new HashMap<>();
        for (Fleet fleet : stock.fleets()) {
            String prefix = "fleet" + stock.number(fleet);
            if (fleet.weights().isPresent()) {
                Table table =
                        Table.of(fleet.years(), fleet.ages(), fleet.weights().get()::get);
                weights.put(fleet.name(), save(prefix + "-weights.dat", table("observation weights", table)));
            }
            if (fleet.correlations().keySet().stream()
                    .anyMatch(year -> fleet.years().contains(year))) {
                correlations.put(fleet.name(), save(prefix + "-correlations.csv", CorrelationFile.text(fleet)));
            }
        }
        Optional<String> tags = stock.tags().isEmpty()
                ? Optional.empty()
                : Optional.of(save(fileName(DataRole.TAGS, 0, 1), TagFile.text(stock.tags())));
        Optional<String> covariates = stock.covariates().isEmpty()
                ? Optional.empty()
                : Optional.of(save("covariates.csv", CovariateFile.text(stock.covariates())));
        return new NamedFiles(weights, correlations, tags, covariates);
    }

    private void sums(Stock stock) {
        List<String> catches = stock.catchFleets().stream().map(Fleet::name).toList();
        List<Fleet> sums = stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.CATCH_SUM)
                .toList();
        for (int i = 0; i < sums.size(); i++) {
            Fleet sum = sums.get(i);
            if (!catches.containsAll(sum.parts())) {
                throw new InputException(sum.name() + " sums " + sum.parts() + ", but the catch fleets are " + catches);
            }
            StringBuilder text = observations(DataRole.CATCH_SUMS, sum, FleetNames.ofSum(i + 1, sums.size()));
            text.append("#'@" + RAttributes.SUM_OF + "\n")
                    .append(sum.parts().stream()
                            .map(part -> Integer.toString(catches.indexOf(part) + 1))
                            .collect(Collectors.joining(", ", "##' c(", ")\n")));
            save(fileName(DataRole.CATCH_SUMS, i, sums.size()), text);
        }
    }

    private static StringBuilder observations(DataRole role, Fleet fleet, String usualName) {
        StringBuilder text = table(role.label(), fleet.observations());
        if (!fleet.name().equals(usualName)) {
            text.append(FleetNames.declaration(fleet.name())).append('\n');
        }
        return text;
    }

    private void catches(List<Fleet> fleets) {
        for (int i = 0; i < fleets.size(); i++) {
            StringBuilder text = observations(DataRole.CATCH, fleets.get(i), FleetNames.ofCatch(i + 1, fleets.size()));
            save(fileName(DataRole.CATCH, i, fleets.size()), text);
        }
        List<Fishery> fisheries = fleets.stream().map(Fleet::fishery).toList();
        Map<DataRole, Function<Fishery, Table>> byRole = Map.of(
                DataRole.CATCH_WEIGHT, Fishery::catchWeight,
                DataRole.LANDING_WEIGHT, Fishery::landingWeight,
                DataRole.DISCARD_WEIGHT, Fishery::discardWeight,
                DataRole.LANDED_FRACTION, Fishery::landedFraction,
                DataRole.F_BEFORE_SPAWNING, Fishery::fBeforeSpawning);
        byRole.forEach(
                (role, table) -> tables(role, fisheries.stream().map(table).toList()));
    }

    private void surveys(List<Fleet> surveys) {
        StringBuilder text = new StringBuilder("surveys, divided by effort\n")
                .append(100 + surveys.size())
                .append('\n');
        for (Fleet survey : surveys) {
            String time = NumberText.of(survey.time());
            text.append(FleetNames.write(survey.name())).append('\n').append(range(survey.years()));
            text.append("1 1 ")
                    .append(time)
                    .append(' ')
                    .append(time)
                    .append('\n')
                    .append(range(survey.ages()));
            rows(text, "1\t", survey.observations());
        }
        save(fileName(DataRole.SURVEYS, 0, 1), text);
    }

    private void tables(DataRole role, List<Table> tables) {
        for (int i = 0; i < tables.size(); i++) {
            save(fileName(role, i, tables.size()), table(role.label(), tables.get(i)));
        }
    }

    private static String fileName(DataRole role, int index, int count) {
        return role.stem() + (count == 1 ? "" : String.format(Locale.ROOT, "_%05d", index + 1)) + ".dat";
    }

    private static StringBuilder table(String title, Table table) {
        StringBuilder text = new StringBuilder(title)
                .append("\n1 2\n")
                .append(range(table.years()))
                .append(range(table.ages()))
                .append("1\n");
        rows(text, "", table);
        return text;
    }

    private static String range(Range range) {
        return range.first() + " " + range.last() + "\n";
    }

    private static void rows(StringBuilder text, String start, Table table) {
        for (int year = table.years().first(); year <= table.years().last(); year++) {
            text.append(start);
            for (int age = table.ages().first(); age <= table.ages().last(); age++) {
                double value = table.get(year, age);
                // A value that equals its year gets a decimal point, so that it is not taken for the row's label.
                text.append(Double.isNaN(value) ? "NA" : value == year ? Double.toString(value) : NumberText.of(value));
                text.append(age == table.ages().last() ? '\n' : '\t');
            }
        }
    }

    /** Adds a file, and returns its name. */
    private String save(String name, CharSequence text) {
        texts.put(name, text.toString());
        return name;
    }
}
