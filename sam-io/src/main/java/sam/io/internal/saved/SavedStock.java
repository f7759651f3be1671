package sam.io.internal.saved;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.checks.Ranges;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.Limits;
import sam.io.internal.data.RAttributes;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.data.SourceTable;
import sam.io.internal.rdata.RValue;
import sam.io.internal.stock.StockData;
import sam.io.internal.stock.StockReader;

/** Makes a stock of the R package's data object, which has all observations in one long table. */
final class SavedStock {
    private static final int CATCH = 0;
    private static final int SURVEY = 2;
    private static final int INDEX = 3;
    private static final int TAGS = 5;
    private static final int COMPONENT = 6;
    private static final int SUM = 7;

    private static final Map<String, DataRole> TABLES = new TreeMap<>(Map.of(
            "propMat", DataRole.MATURITY,
            "stockMeanWeight", DataRole.STOCK_WEIGHT,
            "catchMeanWeight", DataRole.CATCH_WEIGHT,
            "natMor", DataRole.NATURAL_MORTALITY,
            "landFrac", DataRole.LANDED_FRACTION,
            "disMeanWeight", DataRole.DISCARD_WEIGHT,
            "landMeanWeight", DataRole.LANDING_WEIGHT,
            "propF", DataRole.F_BEFORE_SPAWNING,
            "propM", DataRole.M_BEFORE_SPAWNING));

    private static final Set<DataRole> OF_LANDINGS =
            Set.of(DataRole.LANDED_FRACTION, DataRole.LANDING_WEIGHT, DataRole.DISCARD_WEIGHT);
    private static final int TOTAL_LANDINGS = 4;

    /** The other items that are read, and those that only count or index them. */
    private static final Set<String> ITEMS = Set.of(("fleetTypes sampleTimes sampleTimesStart sampleTimesEnd years aux"
                    + " auxData logobs weight corList idxCor sumKey noFleets noYears nobs idx1 idx2 minAgePerFleet"
                    + " maxAgePerFleet minYearPerFleet maxYearPerFleet minWeek maxWeek fleetCovarianceSize")
            .split(" ", -1));

    private final SavedObjects saved;
    private final RValue aux;
    private final Range years;
    private final Range ages;
    private final List<Integer> types = new ArrayList<>();
    /** Each fleet's rows of the long table. */
    private final List<List<Integer>> rows = new ArrayList<>();

    SavedStock(SavedObjects saved) {
        this.saved = saved;
        aux = saved.numbers("aux");
        RValue all = saved.numbers("years");
        years = range("years", all.number(0), all.number(all.length() - 1), Limits.YEARS);
        ages = range(
                "maxAge",
                saved.numbers("minAge").number(0),
                saved.numbers("maxAge").number(0),
                Limits.AGES);
        RValue given = saved.numbers("fleetTypes");
        range("fleetTypes", 1, given.length(), Limits.FLEETS);
        if ((long) given.length() * years.size() * ages.size() > Limits.VALUES || ages.first() < 0) {
            throw saved.error(
                    "aux", "the ages are below 0, or there are more values than the limit of " + Limits.VALUES);
        }
        for (int fleet = 0; fleet < given.length(); fleet++) {
            types.add(type(given.number(fleet), fleet));
            rows.add(new ArrayList<>());
        }
        if (!types.contains(CATCH)) {
            throw saved.error("fleetTypes", "there is no catch fleet");
        }
        int count = saved.numbers("logobs").length();
        if (aux.extent(0) != count || aux.extent(1) < 3) {
            throw saved.error("aux", "it must have a year, a fleet and an age for each of the " + count + " logobs");
        }
        IntStream.range(0, count).forEach(this::assign);
    }

    static boolean reads(String item) {
        return TABLES.containsKey(item) || ITEMS.contains(item);
    }

    private Range range(String item, double first, double last, int longest) {
        if (!(first <= last && last - first < longest && Math.abs(first) < 1e6 && first % 1 == 0 && last % 1 == 0)) {
            throw saved.error(
                    item, RValue.text(first) + " to " + RValue.text(last) + " is not a range of at most " + longest);
        }
        return new Range((int) first, (int) last);
    }

    /** The fleets must come in the order in which a stock numbers them. */
    private int type(double code, int fleet) {
        List<Set<Integer>> order = List.of(Set.of(CATCH), Set.of(SURVEY, INDEX, COMPONENT), Set.of(SUM), Set.of(TAGS));
        int type = code % 1 == 0 ? (int) code : -1;
        if (order.stream().noneMatch(kind -> kind.contains(type))) {
            throw saved.error(
                    "fleetTypes", "fleet " + (fleet + 1) + " has type " + RValue.text(code) + ", which is not built");
        }
        boolean late = order.stream()
                .dropWhile(kind -> !kind.contains(type))
                .skip(type == TAGS ? 0 : 1)
                .anyMatch(kind -> fleet > 0 && kind.contains(types.get(fleet - 1)));
        if (late) {
            throw saved.error(
                    "fleetTypes", "the order must be catch fleets, surveys, sums, and at most one fleet of tags");
        }
        return type;
    }

    private void assign(int row) {
        double fleet = aux.number(row, 1);
        if (!(fleet >= 1 && fleet <= types.size()) || !years.contains(year(row))) {
            throw saved.error("aux", "row " + (row + 1) + " is not of one of the fleets in one of the years " + years);
        }
        int type = types.get((int) fleet - 1);
        if (type != TAGS && type != INDEX && (Double.isNaN(aux.number(row, 2)) || !ages.contains(age(row)))) {
            throw saved.error(
                    "aux",
                    "fleet " + (int) fleet + " has age " + RValue.text(aux.number(row, 2))
                            + ", but minAge and maxAge give the ages " + ages);
        }
        rows.get((int) fleet - 1).add(row);
    }

    private int year(int row) {
        return (int) aux.number(row, 0);
    }

    private int age(int row) {
        return (int) aux.number(row, 2);
    }

    private List<Integer> fleets(Integer... of) {
        return IntStream.range(0, types.size())
                .filter(fleet -> List.of(of).contains(types.get(fleet)))
                .boxed()
                .toList();
    }

    SavedTags tags() {
        return new SavedTags(
                saved,
                fleets(TAGS).stream().flatMap(fleet -> rows.get(fleet).stream()).toList());
    }

    List<Fleet> spawningComponents(Stock stock) {
        return fleets(COMPONENT).stream().map(stock.fleets()::get).toList();
    }

    StockData read(String name, List<String> warnings) {
        Map<DataRole, List<SourceTable>> tables = new EnumMap<>(DataRole.class);
        tables.put(DataRole.CATCH, fleets(CATCH).stream().map(this::catches).toList());
        tables.put(DataRole.CATCH_SUMS, fleets(SUM).stream().map(this::catches).toList());
        TABLES.forEach((item, role) -> {
            if (!OF_LANDINGS.contains(role)) {
                tables.put(role, tables(item, role));
            }
        });
        List<SourceSurvey> surveys = fleets(SURVEY, INDEX, COMPONENT).stream()
                .map(fleet -> new SourceSurvey(
                        Fleet.survey(name(fleet).orElse("Survey" + (fleet + 1)), observations(fleet), time(fleet)),
                        Optional.empty()))
                .toList();
        StockData data = withLandings(name, tables, surveys, warnings);
        Stock stock = data.stock();
        if (!stock.years().equals(years)) {
            throw saved.error("years", "they are " + years + ", but the catches and surveys cover " + stock.years());
        }
        List<Fleet> fleets = IntStream.range(0, stock.fleets().size())
                .mapToObj(fleet -> weighted(fleet, stock.fleets().get(fleet)))
                .toList();
        return data.with(new Stock(name, fleets, stock.biology(), tags().recaptures(), List.of()));
    }

    /** The package fits a model whatever its tables of landings and discards hold, and some hold nothing. */
    private StockData withLandings(
            String name, Map<DataRole, List<SourceTable>> tables, List<SourceSurvey> surveys, List<String> warnings) {
        try {
            Map<DataRole, List<SourceTable>> all = new EnumMap<>(tables);
            TABLES.forEach((item, role) -> {
                if (OF_LANDINGS.contains(role) && saved.get(item).length() > 0) {
                    all.put(role, tables(item, role));
                }
            });
            return StockReader.of(name, all, surveys, new ArrayList<>(warnings));
        } catch (InputException e) {
            RValue measures = saved.get("keyBiomassTreat");
            if (IntStream.range(0, measures.length()).anyMatch(fleet -> measures.number(fleet) == TOTAL_LANDINGS)) {
                throw e;
            }
            return StockReader.of(name, tables, surveys, warnings)
                    .warned(
                            List.of(
                                    String.valueOf(e.getMessage())
                                                    .lines()
                                                    .findFirst()
                                                    .orElse("")
                                            + ". The fit does not need the landings and discards, so the whole catch counts as landed"));
        }
    }

    /** Empty where the package made the name up. */
    private Optional<String> name(int fleet) {
        return saved.fleetNames().stream()
                .skip(fleet)
                .findFirst()
                .map(SavedObjects::printable)
                .filter(name -> !name.matches("|NA|Residual catch|Fleet w\\.o\\. effort \\d+|Fleet\\([\\d+]*\\)"));
    }

    /** Newer versions give each fleet a start and an end. */
    private double time(int fleet) {
        boolean spans = !saved.get("sampleTimesStart").isNull();
        String item = spans ? "sampleTimesStart" : "sampleTimes";
        double start = saved.numbers(item).number(fleet);
        double end = spans ? saved.numbers("sampleTimesEnd").number(fleet) : start;
        boolean caught = types.get(fleet) == CATCH || types.get(fleet) == SUM;
        if (spans && (caught ? start != 0 || end != 1 : start != end)) {
            throw saved.error(
                    item,
                    "fleet " + (fleet + 1) + " lasts from " + RValue.text(start) + " to " + RValue.text(end)
                            + ", but only catches of the whole year and surveys at one time are built");
        }
        if (!caught && !(start >= 0 && start <= 1)) {
            throw saved.error(
                    item, "fleet " + (fleet + 1) + " has the time " + RValue.text(start) + ", outside 0 to 1");
        }
        return start;
    }

    private SourceTable catches(int fleet) {
        time(fleet);
        List<Integer> parts = fleets(CATCH).stream()
                .filter(part -> saved.get("sumKey").number(fleet, part) == 1)
                .map(part -> part + 1)
                .toList();
        if (types.get(fleet) == SUM && parts.isEmpty()) {
            throw saved.error("sumKey", "fleet " + (fleet + 1) + " is a sum of no catch fleets");
        }
        return new SourceTable(
                saved.place() + ", fleet " + (fleet + 1),
                observations(fleet),
                List.of(),
                Optional.empty(),
                name(fleet),
                Optional.of(new RAttributes.Parts(parts, 0)));
    }

    private Table observations(int fleet) {
        RValue logs = saved.get("logobs");
        return table(fleet, row -> {
            double value = Math.exp(logs.number(row));
            if (value == 0 || Double.isInfinite(value)) {
                throw saved.error("logobs", "value " + (row + 1) + " is " + RValue.text(logs.number(row)));
            }
            return SavedObjects.rounded(value);
        });
    }

    /** A fleet's part of a column of the long table. */
    private Table table(int fleet, IntToDoubleFunction column) {
        Range own = span(fleet, this::year).orElse(Range.of(years.first()));
        Range columns = ages(fleet);
        Map<List<Integer>, Double> cells = new HashMap<>();
        for (int row : rows.get(fleet)) {
            int age = types.get(fleet) == INDEX ? Fleet.NO_AGE : age(row);
            if (cells.put(List.of(year(row), age), column.applyAsDouble(row)) != null) {
                throw saved.error(
                        "aux", "fleet " + (fleet + 1) + " has two observations in " + year(row) + " at one age");
            }
        }
        return Table.of(own, columns, (year, age) -> cells.getOrDefault(List.of(year, age), Double.NaN));
    }

    private Optional<Range> span(int fleet, IntUnaryOperator column) {
        return rows.get(fleet).stream()
                .map(row -> Range.of(column.applyAsInt(row)))
                .reduce(Range::span);
    }

    /** The package removes the catches at ages with no F. The first fleet gets such an age back if no other has it. */
    private Range ages(int fleet) {
        if (types.get(fleet) == INDEX) {
            return Range.of(Fleet.NO_AGE);
        }
        Range own =
                span(fleet, this::age).orElseThrow(() -> saved.error("aux", "fleet " + (fleet + 1) + " has no rows"));
        Range seen = fleets(CATCH, SURVEY, SUM).stream()
                .flatMap(other -> span(other, this::age).stream())
                .reduce(own, Range::span);
        return fleet > 0
                ? own
                : new Range(
                        seen.first() > ages.first() ? ages.first() : own.first(),
                        seen.last() < ages.last() ? ages.last() : own.last());
    }

    /** A negative weight stands for none. A fleet's matrices start at its first age with a row. */
    private Fleet weighted(int number, Fleet fleet) {
        RValue given = saved.get("weight");
        Table all = table(number, given::number);
        Ranges.checkWeights(all, fleet, year -> saved.place() + ", weight of " + fleet);
        Table weights = table(number, row -> given.number(row) > 0 ? given.number(row) : Double.NaN);
        boolean any = rows.get(number).stream().anyMatch(row -> given.number(row) > 0);
        Map<Integer, Matrix> correlations = new TreeMap<>();
        Range own = span(number, this::age).orElse(fleet.ages());
        int offset = own.first() - fleet.ages().first();
        for (int year : fleet.years()) {
            double index = saved.get("idxCor").number(number, year - years.first());
            if (Double.isNaN(index) || types.get(number) == INDEX || types.get(number) == COMPONENT) {
                continue;
            }
            List<RValue> matrices = saved.get("corList").items();
            RValue matrix = index >= 0 && index < matrices.size() ? matrices.get((int) index) : RValue.NULL;
            if (!Double.isFinite(matrix.number(own.size() - 1, own.size() - 1))) {
                throw saved.error("corList", "there is no matrix over the ages of " + fleet + " for " + year);
            }
            int size = fleet.ages().size();
            correlations.put(year, Matrix.of(size, size, (i, j) -> {
                boolean within = Math.min(i, j) >= offset && Math.max(i, j) < offset + own.size();
                return within ? matrix.number(i - offset, j - offset) : i == j ? 1 : 0;
            }));
        }
        return (any ? fleet.withWeights(weights) : fleet).withCorrelations(correlations);
    }

    /** An array by year, age and perhaps catch fleet. The package counts its rows from the first year, whatever their names. */
    private List<SourceTable> tables(String item, DataRole role) {
        RValue array = saved.numbers(item);
        int count = role.isByFleet() ? fleets(CATCH).size() : 1;
        int layers = array.extent(2) == 1 ? 1 : count;
        int columns = array.extent(1);
        if (array.extent(0) == 0 || columns < ages.size() || array.extent(2) < layers) {
            throw saved.error(
                    item,
                    "it must have a row for each year, a column for each of the ages " + ages
                            + (count > 1 ? ", and a layer for each catch fleet" : ""));
        }
        int first = role.isOfCatch() ? firstCatchYear(array) : years.first();
        Range own = new Range(first, first + Math.min(array.extent(0), Limits.YEARS) - 1);
        return IntStream.range(0, layers)
                .mapToObj(layer -> new SourceTable(
                        saved.place() + ", " + item,
                        Table.of(
                                own,
                                ages,
                                (year, age) -> SavedObjects.rounded(
                                        array.number(year - first, layer * columns + age - ages.first()))),
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()))
                .toList();
    }

    /** A table of the catches starts later than the surveys if its first row's name says so. */
    private int firstCatchYear(RValue array) {
        int caught = fleets(CATCH, SUM).stream()
                .flatMap(fleet -> span(fleet, this::year).stream())
                .mapToInt(Range::first)
                .min()
                .orElseThrow();
        boolean named = array.attribute("dimnames").items().stream()
                .limit(1)
                .anyMatch(names -> names.texts().indexOf(Integer.toString(caught)) == 0);
        return named ? caught : years.first();
    }
}
