package sam.io.internal.data.asap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Table;
import sam.io.internal.data.FleetNames;
import sam.io.internal.data.Limits;
import sam.io.internal.data.Problems;
import sam.io.internal.data.SourceTable;
import sam.io.internal.data.asap.AsapNumbers.Setting;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;

/** The data in an input file of ASAP 3 (Legault and Restrepo), up to the sample sizes of its catches. */
final class AsapInput {
    /** In an index's rows, the ages 1 and up follow the year, the total and its CV, and precede the sample size. */
    static final int YEAR_COLUMN = -2;

    static final int TOTAL_COLUMN = -1;

    private static final int BIOMASS = 1;
    private static final int BY_AGE = 1;

    /** The landings and discards have a last column with the total weight. */
    record CatchFleet(
            Optional<String> name,
            Range ages,
            SourceTable landings,
            SourceTable discards,
            Table landingWeight,
            Table discardWeight) {}

    record Index(
            String name,
            boolean byAge,
            boolean totalInWeight,
            boolean agesInWeight,
            double month,
            Range ages,
            Table weight,
            SourceTable rows) {}

    final TextFile file;
    final Range years;
    final Range ages;
    final SourceTable naturalMortality;
    final SourceTable maturity;
    final SourceTable stockWeight;
    final double spawningTime;
    final Range fbar;
    final List<CatchFleet> fleets = new ArrayList<>();
    final List<Index> indices = new ArrayList<>();
    final List<String> switchedOff = new ArrayList<>();
    /** Those of the catch, by year and fleet; empty if the file does not hold them where they belong. */
    final Optional<Table> sampleSizes;

    private final AsapNumbers in;
    private final List<SourceTable> weights = new ArrayList<>();

    AsapInput(TextFile file) {
        this.file = file;
        in = new AsapNumbers(file);
        int yearCount = in.whole("the number of years", 1, Limits.YEARS);
        int firstYear = in.whole("the first year", 0, Limits.LAST_YEAR + 1 - yearCount);
        years = new Range(firstYear, firstYear + yearCount - 1);
        ages = new Range(1, in.whole("the number of ages", 1, Limits.AGES));
        int fleetCount = in.whole("the number of fleets", 1, Limits.FLEETS);
        int blocks = in.whole("the number of selectivity blocks", 1, Limits.YEARS);
        int indexCount = in.whole("the number of indices", 0, Limits.FLEETS);
        checkSize(8 * fleetCount + indexCount + 4);
        naturalMortality = in.table(years, ages, "natural mortality");
        if (in.whole("the fecundity option", 0, 1) == 1) {
            throw in.error("fecundity option 1 gives fecundity in place of maturity, and is not supported");
        }
        spawningTime = in.next("the time of spawning");
        if (!(spawningTime >= 0 && spawningTime <= 1)) {
            throw in.error("the time of spawning must be a fraction of the year from 0 to 1");
        }
        maturity = in.table(years, ages, "maturity");
        int matrices = in.whole("the number of weight matrices", 1, 3 * Limits.FLEETS);
        checkSize(8 * fleetCount + indexCount + 4 + matrices);
        for (int i = 1; i <= matrices; i++) {
            weights.add(in.table(years, ages, "weight matrix " + i));
        }
        // Each fleet's landings and discards, then those of all fleets, the spawning stock, and the stock on 1 January.
        int[] pointers = in.wholes(2 * fleetCount + 4, "a weight matrix's number", 1, matrices);
        stockWeight = weights.get(pointers[2 * fleetCount + 2] - 1);
        in.wholes(fleetCount * yearCount, "a selectivity block's number", 1, blocks);
        in.skip(blocks + blocks * selectivityValues(), "the selectivity blocks");
        List<Range> fleetAges = ageRanges(fleetCount, "a fleet");
        fbar = ageRanges(1, "the average F").get(0);
        in.skip(2 + fleetCount, "the release mortality");
        List<String> names = names(fleetCount + indexCount);
        readFleets(fleetAges, pointers, names);
        readIndices(indexCount, names.isEmpty() ? names : names.subList(fleetCount, names.size()));
        in.finish();
        sampleSizes = new Problems().attempt(() -> catchSampleSizes(indexCount));
    }

    private void checkSize(int tables) {
        if ((long) tables * years.size() * ages.size() > Limits.VALUES) {
            throw in.error("the tables would hold more values than the limit of " + Limits.VALUES);
        }
    }

    /** Four for each age, and for each of the six parameters of the two logistic forms. */
    private int selectivityValues() {
        return 4 * (ages.size() + 6);
    }

    private List<Range> ageRanges(int count, String owner) {
        int[] first = in.wholes(count, "the first age of " + owner, 1, ages.last());
        return Arrays.stream(first)
                .mapToObj(age -> new Range(age, in.whole("the last age of " + owner, age, ages.last())))
                .toList();
    }

    /** The names of the fleets and then the indices, from the comments that start with #$. */
    private List<String> names(int count) {
        List<String> names = file.lines().stream()
                .map(line -> line.text().strip())
                .filter(text -> text.startsWith("#$") || text.startsWith("\"#$"))
                .map(text -> FleetNames.read(text.replaceFirst("#\\$", "")))
                .toList();
        return names.size() == count && names.stream().noneMatch(String::isBlank) ? names : List.of();
    }

    private void readFleets(List<Range> fleetAges, int[] pointers, List<String> names) {
        Range withTotal = new Range(1, ages.last() + 1);
        List<SourceTable> tables = new ArrayList<>();
        int count = fleetAges.size();
        for (int i = 0; i < 2 * count; i++) {
            tables.add(in.table(
                    years, withTotal, (i < count ? "the catch" : "the discards") + " of fleet " + (i % count + 1)));
        }
        for (int i = 0; i < count; i++) {
            in.table(years, ages, "the proportions released by fleet " + (i + 1));
            fleets.add(new CatchFleet(
                    names.stream().skip(i).findFirst(),
                    fleetAges.get(i),
                    tables.get(i),
                    tables.get(count + i),
                    weights.get(pointers[2 * i] - 1).table(),
                    weights.get(pointers[2 * i + 1] - 1).table()));
        }
    }

    private void readIndices(int count, List<String> names) {
        // An index that is switched off may have any settings, so they are judged last.
        Setting[] totalUnits = in.settings(count, "an index's units");
        Setting[] ageUnits = in.settings(count, "the units of an index's ages");
        Setting[] pointers = in.settings(count, "a weight matrix's number");
        Setting[] months = in.settings(count, "an index's month");
        Setting[] links = in.settings(count, "the fleet whose selectivity an index has");
        Setting[] forms = in.settings(count, "an index's selectivity option");
        Setting[] firstAges = in.settings(count, "the first age of an index");
        Setting[] lastAges = in.settings(count, "the last age of an index");
        int[] byAge = in.wholes(count, "whether an index's ages are used", 0, 1);
        int[] used = in.wholes(count, "whether an index is used", 0, 1);
        List<List<Integer>> selected =
                IntStream.range(0, count).mapToObj(_i -> selectedAges()).toList();
        for (int i = 0; i < count; i++) {
            SourceTable rows = in.table(years, new Range(YEAR_COLUMN, ages.last() + 1), "index " + (i + 1));
            // The years are the only check that nothing above has shifted. Some files count them from 1.
            boolean counted = rows.table().get(years.first(), YEAR_COLUMN) == 1;
            for (int year : years) {
                if (rows.table().get(year, YEAR_COLUMN) != (counted ? year - years.first() + 1 : year)) {
                    throw InputException.at(
                            rows.place(year),
                            "this row of index " + (i + 1) + " should start with " + year
                                    + "; a value or a row is missing or spare, here or above");
                }
            }
            String name = names.isEmpty() ? "Index" + (i + 1) : names.get(i);
            if (used[i] == 0) {
                switchedOff.add(name);
                continue;
            }
            int first = firstAges[i].whole(1, ages.last());
            Range own = new Range(first, lastAges[i].whole(first, ages.last()));
            List<Integer> seen = selected.get(i).stream().filter(own::contains).toList();
            boolean narrowed = byAge[i] == 0 && links[i].value() <= 0 && forms[i].value() == BY_AGE && !seen.isEmpty();
            indices.add(new Index(
                    name,
                    byAge[i] == 1,
                    totalUnits[i].whole(1, 2) == BIOMASS,
                    ageUnits[i].whole(0, 2) == BIOMASS,
                    month(months[i]),
                    narrowed ? new Range(seen.get(0), seen.get(seen.size() - 1)) : own,
                    weights.get(pointers[i].whole(1, weights.size()) - 1).table(),
                    rows));
        }
    }

    /** The ages whose selectivity is not fixed at 0. Each has a starting value, a phase, a weight and a CV. */
    private List<Integer> selectedAges() {
        Setting[] values = in.settings(selectivityValues(), "the indices' selectivity");
        return ages.toList().stream()
                .filter(age -> values[4 * age - 4].value() > 0 || values[4 * age - 3].value() > 0)
                .toList();
    }

    private static double month(Setting setting) {
        double month = setting.value();
        if (month != -1 && !(month >= 0 && month <= 13)) {
            throw InputException.at(
                    setting.place(),
                    "an index's month must be from 0 to 13, or -1 for the year's average, but is "
                            + NumberText.of(month));
        }
        return month;
    }

    /** By year and fleet. Before them stand eight phases, recruitment's CVs, the likelihood's weights and the catches' CVs. */
    private Table catchSampleSizes(int indexCount) {
        Range columns = new Range(1, fleets.size());
        in.skip(8 + years.size() + indexCount + 2 * fleets.size(), "the CVs of the catches");
        in.table(years, columns, "the CVs of the catch");
        in.table(years, columns, "the CVs of the discards");
        return in.table(years, columns, "the sample sizes of the catch").table();
    }
}
