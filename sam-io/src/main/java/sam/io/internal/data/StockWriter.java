package sam.io.internal.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.io.internal.text.NumberText;

/**
 * Writes a stock as Lowestoft files with exact numbers. {@link StockReader} reads back an equal stock, provided that it
 * is in the form that the reader gives: NaN for negative observations, and tables cut to the years and ages in use.
 */
public final class StockWriter {
    private final Path folder;

    private StockWriter(Path folder) {
        this.folder = folder;
    }

    /**
     * Writes into a folder, which is made if need be and should hold no other data files.
     *
     * @return by fleet name, the files of observation weights, which {@link StockReader#readWeights} reads
     */
    public static Map<String, String> write(Stock stock, Path folder) throws IOException {
        Files.createDirectories(folder);
        StockWriter writer = new StockWriter(folder);
        writer.catches(stock.catchFleets());
        writer.surveys(stock.fleets().stream()
                .filter(fleet -> fleet.kind() != Fleet.Kind.CATCH)
                .toList());
        Biology biology = stock.biology();
        writer.tables(DataRole.NATURAL_MORTALITY, List.of(biology.naturalMortality()));
        writer.tables(DataRole.STOCK_WEIGHT, List.of(biology.stockWeight()));
        writer.tables(DataRole.MATURITY, List.of(biology.maturity()));
        writer.tables(DataRole.M_BEFORE_SPAWNING, List.of(biology.mBeforeSpawning()));
        Map<String, String> weightFiles = new LinkedHashMap<>();
        for (Fleet fleet : stock.fleets()) {
            if (fleet.weights().isPresent()) {
                Table weights = fleet.weights().get();
                String name = "fleet" + stock.number(fleet) + "-weights.dat";
                writer.save(name, table("observation weights", Table.of(fleet.years(), fleet.ages(), weights::get)));
                weightFiles.put(fleet.name(), name);
            }
        }
        return weightFiles;
    }

    private void catches(List<Fleet> fleets) throws IOException {
        for (int i = 0; i < fleets.size(); i++) {
            Fleet fleet = fleets.get(i);
            StringBuilder text = table(DataRole.CATCH.label(), fleet.observations());
            if (!fleet.name().equals(FleetNames.ofCatch(i + 1, fleets.size()))) {
                text.append(FleetNames.declaration(fleet.name())).append('\n');
            }
            save(fileName(DataRole.CATCH, i, fleets.size()), text);
        }
        List<Fishery> fisheries = fleets.stream().map(Fleet::fishery).toList();
        tables(
                DataRole.CATCH_WEIGHT,
                fisheries.stream().map(Fishery::catchWeight).toList());
        tables(
                DataRole.LANDING_WEIGHT,
                fisheries.stream().map(Fishery::landingWeight).toList());
        tables(
                DataRole.DISCARD_WEIGHT,
                fisheries.stream().map(Fishery::discardWeight).toList());
        tables(
                DataRole.LANDED_FRACTION,
                fisheries.stream().map(Fishery::landedFraction).toList());
        tables(
                DataRole.F_BEFORE_SPAWNING,
                fisheries.stream().map(Fishery::fBeforeSpawning).toList());
    }

    private void surveys(List<Fleet> surveys) throws IOException {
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

    private void tables(DataRole role, List<Table> tables) throws IOException {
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

    private void save(String name, CharSequence text) throws IOException {
        Files.write(folder.resolve(name), text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
