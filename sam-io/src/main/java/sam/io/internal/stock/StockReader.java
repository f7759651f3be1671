package sam.io.internal.stock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Covariate;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.FileName;
import sam.io.internal.data.Limits;
import sam.io.internal.data.Problems;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.data.SourceTable;
import sam.io.internal.data.headed.CorrelationFile;
import sam.io.internal.data.headed.CovariateFile;
import sam.io.internal.data.headed.TagFile;
import sam.io.internal.text.FileLookup;
import sam.io.internal.text.TextFile;

/** Reads a stock from its data files. */
public final class StockReader {
    private StockReader() {}

    /**
     * Finds, reads and checks the files. Negative observations become NaN, and the other tables are cut to the years
     * and ages that the fleets cover. It is for the caller to refuse the gaps that no random field fills.
     *
     * @throws InputException with one line for each file that is at fault
     */
    public static StockData read(String stockName, DataSources sources) {
        List<String> warnings = new ArrayList<>();
        Problems problems = new Problems();
        Map<DataRole, List<SourceTable>> tables = new EnumMap<>(DataRole.class);
        List<SourceSurvey> surveys = new ArrayList<>();
        DataFolder.Found found = DataFolder.find(sources, problems, warnings);
        Map<DataRole, List<Path>> paths = new EnumMap<>(found.files());
        List<Path> tagFiles = Objects.requireNonNullElse(paths.remove(DataRole.TAGS), List.of());
        tables.putAll(found.bundle().tables());
        List<Path> surveyFiles = paths.remove(DataRole.SURVEYS);
        if (surveyFiles == null) {
            found.bundle().surveys().ifPresent(surveys::addAll);
        } else {
            surveyFiles.forEach(path -> problems.check(() -> surveys.addAll(Formats.surveys(path, warnings))));
        }
        long values = 0;
        for (Map.Entry<DataRole, List<Path>> files : paths.entrySet()) {
            List<SourceTable> read = new ArrayList<>();
            for (Path path : files.getValue()) {
                Optional<SourceTable> table = problems.attempt(() -> table(path, files.getKey(), warnings));
                table.ifPresent(read::add);
                values += table.map(source -> source.table().years().size()
                                * source.table().ages().size())
                        .orElse(0);
                if (values > Limits.VALUES) {
                    throw InputException.at(
                            path.normalize().toString(),
                            "the tables hold more values than the limit of " + Limits.VALUES);
                }
            }
            // Numbered tables go by their place, so one that is at fault takes the others with it.
            tables.put(files.getKey(), read.size() == files.getValue().size() ? read : List.of());
        }
        if (problems.isEmpty()) {
            problems.check(() -> CatchParts.resolve(tables, warnings));
        }
        Optional<StockData> assembled = assemble(stockName, tables, surveys, sources.years(), problems, warnings);
        problems.throwIfAny();
        Stock stock = assembled.orElseThrow().stock();
        for (Path path : tagFiles) {
            stock = new Stock(
                    stockName, stock.fleets(), stock.biology(), TagFile.read(TextFile.read(path), stock), List.of());
        }
        List<SourceTable> totals = paths.getOrDefault(DataRole.CATCH, List.of()).stream()
                .limit(1)
                .flatMap(path -> FileSlips.totalsBeside(path).stream())
                .toList();
        return assembled
                .orElseThrow()
                .with(stock)
                .with(new FileSlips(tables, totals))
                .withSampleSizes(sampleSizes(stock, found));
    }

    /** By fleet, for the catches and the surveys that no file of their own replaces. The surveys follow the catch fleets. */
    private static Map<String, Map<Integer, Double>> sampleSizes(Stock stock, DataFolder.Found found) {
        Map<String, Map<Integer, Double>> sizes = new HashMap<>();
        found.bundle().sampleSizes().forEach((role, own) -> {
            int first = role == DataRole.CATCH ? 0 : stock.catchFleets().size();
            for (int i = 0; i < own.size() && !found.files().containsKey(role); i++) {
                sizes.put(stock.fleets().get(first + i).name(), own.get(i));
            }
        });
        return sizes;
    }

    /** Checks tables that came from no text file, and makes a stock of them. */
    public static StockData of(
            String name, Map<DataRole, List<SourceTable>> tables, List<SourceSurvey> surveys, List<String> warnings) {
        return new StockAssembly(tables, surveys, Optional.empty(), warnings).stock(name);
    }

    /** Reads one trait's table whole. Missing values become NaN. */
    public static Table readTrait(Path file, Trait trait, List<String> warnings) {
        DataRole role = DataRole.of(trait);
        SourceTable source = table(FileLookup.inAnyCase(file).orElse(file), role, warnings);
        Table table = source.table();
        return TableChecks.known(source, role, table.years(), table.ages(), table::get, (year, age) -> true);
    }

    /** Checks the tables that could be read, even if others could not. */
    private static Optional<StockData> assemble(
            String name,
            Map<DataRole, List<SourceTable>> tables,
            List<SourceSurvey> surveys,
            Optional<Range> years,
            Problems problems,
            List<String> warnings) {
        if (tables.getOrDefault(DataRole.CATCH, List.of()).isEmpty()) {
            tables.forEach((role, sources) ->
                    sources.forEach(source -> problems.check(() -> TableChecks.alone(source, role))));
            return Optional.empty();
        }
        return problems.attempt(() -> new StockAssembly(tables, surveys, years, warnings).stock(name));
    }

    /** Whether a file that was given as the model is data: by its extension, or since it holds or lists a whole stock. */
    public static boolean isWholeStock(Path file) {
        FileName name = FileName.of(file);
        return name.isSpreadsheet()
                || name.extension().equals("dat")
                || (!name.extension().matches("ya?ml|json") && Formats.isBundle(file));
    }

    /** The sources with their folder's tag file, which is otherwise not read; empty if there is none. */
    public static Optional<DataSources> withTagFile(DataSources sources) {
        return DataFolder.tagFile(sources.folder()).map(name -> sources.with(DataRole.TAGS, name));
    }

    /** Whether the folder itself holds a file with the usual name of a catch table. */
    public static boolean holdsData(Path folder) {
        return DataFolder.holdsCatch(folder);
    }

    /**
     * Reads a table of observation weights that covers the fleet's years and ages, and cuts it to those. For an
     * aggregated index it has one column. Negative and missing values become NaN, which stands for no weight.
     */
    public static Table readWeights(Path file, Fleet fleet, List<String> warnings) {
        SourceTable source = Formats.table(FileLookup.inAnyCase(file).orElse(file), warnings);
        refuseWeightAttribute(source);
        refuseSumAttribute(source);
        Range ages = source.table().ages();
        boolean index = fleet.kind() == Fleet.Kind.INDEX;
        if (index && ages.size() > 1) {
            throw InputException.at(
                    source.file(),
                    "the table has ages " + ages + ", but " + TextFile.quote(fleet.name())
                            + " is an aggregated index, and takes one column of weights");
        }
        TableChecks.covers(source, fleet.years(), index ? ages : fleet.ages(), List.of(fleet));
        return TableChecks.weights(source, source.table(), fleet);
    }

    /** Reads a CSV file with a column {@code year} and a column for each covariate. Missing values are left out. */
    public static List<Covariate> readCovariates(Path file) {
        return CovariateFile.read(TextFile.read(FileLookup.inAnyCase(file).orElse(file)));
    }

    /**
     * Reads a fleet's correlation matrices, by year, from a CSV file with the columns {@code year}, {@code age} and one
     * for each of the fleet's ages. Each matrix is checked to be a positive definite correlation matrix.
     */
    public static Map<Integer, Matrix> readCorrelations(Path file, Fleet fleet) {
        return CorrelationFile.read(TextFile.read(FileLookup.inAnyCase(file).orElse(file)), fleet);
    }

    private static SourceTable table(Path path, DataRole role, List<String> warnings) {
        SourceTable source = Formats.table(path, warnings);
        if (source.table().ages().first() == Fleet.NO_AGE) {
            throw InputException.at(source.file(), "the ages are -1, which only an aggregated index can have");
        }
        if (role != DataRole.CATCH_SUMS) {
            refuseSumAttribute(source);
        }
        if (role != DataRole.CATCH && role != DataRole.CATCH_SUMS) {
            refuseWeightAttribute(source);
        }
        return source;
    }

    private static void refuseSumAttribute(SourceTable source) {
        source.parts().ifPresent(parts -> {
            throw InputException.at(
                    source.file() + ", line " + parts.line(),
                    "the R attribute 'sumof' is read only from a sum of catch fleets (cn_sum.dat, or catchSums in the data map)");
        });
    }

    private static void refuseWeightAttribute(SourceTable source) {
        if (source.weights().isPresent()) {
            throw InputException.at(
                    source.file(), "the R attribute 'weight' is read only from a table of catch in numbers");
        }
    }
}
