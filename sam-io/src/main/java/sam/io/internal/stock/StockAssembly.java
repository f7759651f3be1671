package sam.io.internal.stock;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.FleetNames;
import sam.io.internal.data.Limits;
import sam.io.internal.data.Problems;
import sam.io.internal.data.RAttributes;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.data.SourceTable;

/** Makes a stock from tables that have been read, whatever their format, and reports all that is wrong with them. */
final class StockAssembly {
    private final Map<DataRole, List<SourceTable>> tables;
    private final List<String> warnings;
    private final Problems problems = new Problems();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<PlusMark> plusMarks = new ArrayList<>();
    private final List<Fleet> fleets = new ArrayList<>();
    private final int catchFleets;
    private final Range years;
    private final Range catchYears;
    private final Range modelYears;
    private final Range ages;

    /** The tables are by role: none, one, or one for each catch fleet. */
    StockAssembly(
            Map<DataRole, List<SourceTable>> tables,
            List<SourceSurvey> surveys,
            Optional<Range> kept,
            List<String> warnings) {
        this.tables = tables;
        this.warnings = warnings;
        List<SourceTable> catches = sources(DataRole.CATCH);
        catchFleets = catches.size();
        List<String> names = new ArrayList<>();
        catches.forEach(source ->
                names.add(source.fleetName().orElse(FleetNames.ofCatch(names.size() + 1, catches.size()))));
        surveys.forEach(survey -> names.add(survey.fleet().name()));
        List<SourceTable> sums = sources(DataRole.CATCH_SUMS);
        for (int i = 0; i < sums.size(); i++) {
            names.add(sums.get(i).fleetName().orElse(FleetNames.ofSum(i + 1, sums.size())));
        }
        Iterator<String> unique = FleetNames.unique(names, warnings).iterator();
        for (SourceTable source : catches) {
            // Until its fishery is known, a catch fleet is held as a bare table of observations.
            fleets.add(Fleet.survey(unique.next(), source.observations(), 0));
        }
        List<Table> caught = Stream.concat(catches.stream(), sums.stream())
                .map(SourceTable::table)
                .toList();
        Range catchAges = Coverage.span(caught.stream().map(Table::ages));
        for (SourceSurvey survey : surveys) {
            String name = unique.next();
            Fleet named = Fleet.survey(
                    name, survey.fleet().observations(), survey.fleet().time());
            fleets.add(Coverage.withinAges(named, catchAges, tables, warnings));
            survey.plusMark().ifPresent(place -> plusMarks.add(new PlusMark(name, place)));
        }
        for (SourceTable source : sums) {
            Fleet sum = Fleet.sum(unique.next(), source.observations(), parts(source));
            fleets.add(weighted(sum, source));
        }
        years = Coverage.span(fleets.stream().map(Fleet::years));
        catchYears = Coverage.span(caught.stream().map(Table::years));
        modelYears = kept.orElse(years);
        ages = Coverage.span(fleets.stream()
                .filter(fleet -> fleet.kind() != Fleet.Kind.INDEX)
                .map(Fleet::ages));
        if (years.size() > Limits.YEARS || (long) years.size() * ages.size() * (5L * catchFleets + 4) > Limits.VALUES) {
            throw InputException.at(
                    catches.get(0).file(),
                    "the catches and surveys together span years " + years + " and ages " + ages
                            + ", which is beyond the limits of " + Limits.YEARS + " years and " + Limits.VALUES
                            + " values in all tables");
        }
    }

    StockData stock(String name) {
        List<Fleet> complete = new ArrayList<>(fleets);
        for (int i = 0; i < catchFleets; i++) {
            Fleet fleet = Fleet.catches(fleets.get(i).name(), fleets.get(i).observations(), fishery(i));
            complete.set(i, weighted(fleet, sources(DataRole.CATCH).get(i)));
        }
        Table zero = Table.filled(years, ages, 0);
        Biology biology = new Biology(
                table(DataRole.NATURAL_MORTALITY, 0, zero),
                table(DataRole.STOCK_WEIGHT, 0, zero),
                table(DataRole.MATURITY, 0, zero),
                table(DataRole.M_BEFORE_SPAWNING, 0, zero));
        if (!problems.isEmpty()) {
            gaps.forEach(gap -> gap.refusal().map(InputException::new).ifPresent(problems::add));
        }
        problems.throwIfAny();
        return new StockData(
                new Stock(name, complete, biology), warnings.stream().distinct().toList(), gaps, plusMarks);
    }

    private Fleet weighted(Fleet fleet, SourceTable source) {
        return source.weights()
                .flatMap(given -> problems.attempt(() -> TableChecks.weights(source, given, fleet)))
                .map(fleet::withWeights)
                .orElse(fleet);
    }

    /** The names of the catch fleets that a table sums. */
    private List<String> parts(SourceTable sum) {
        RAttributes.Parts parts = sum.parts()
                .orElseThrow(
                        () -> InputException.at(
                                sum.file(),
                                "the file does not say which fleets it sums; after the values, add the line #'@sumof and then a line such as ##' c(1, 2, 3)"));
        for (int number : parts.fleets()) {
            if (number < 1 || number > catchFleets) {
                throw InputException.at(
                        sum.file() + ", line " + parts.line(),
                        "the sum includes fleet " + number + ", but there are catch files for " + catchFleets
                                + " fleet(s), numbered from 1");
            }
        }
        return parts.fleets().stream()
                .map(number -> fleets.get(number - 1).name())
                .toList();
    }

    private Fishery fishery(int fleet) {
        Table weight = table(DataRole.CATCH_WEIGHT, fleet, Table.filled(catchYears, ages, 0));
        Table landed = table(DataRole.LANDED_FRACTION, fleet, Table.filled(catchYears, ages, 1));
        return new Fishery(
                weight,
                table(DataRole.LANDING_WEIGHT, fleet, weight, (year, age) -> landed.get(year, age) == 0),
                table(DataRole.DISCARD_WEIGHT, fleet, weight, (year, age) -> landed.get(year, age) == 1),
                landed,
                table(DataRole.F_BEFORE_SPAWNING, fleet, Table.filled(years, ages, 0)));
    }

    private Table table(DataRole role, int fleet, Table fallback) {
        return table(role, fleet, fallback, (year, age) -> false);
    }

    /**
     * The role's table, checked and cut.
     *
     * @param fallback has the years and ages that are needed; it stands in for a file that is absent or at fault
     * @param unused the cells that no fish falls in, where the fallback also stands in for a missing value
     */
    private Table table(DataRole role, int fleet, Table fallback, CellTest unused) {
        List<SourceTable> sources = sources(role);
        if (sources.isEmpty()) {
            return fallback;
        }
        SourceTable source = prepared(sources.get(sources.size() == 1 ? 0 : fleet), role);
        Table given = source.table();
        Range needed = needed(role);
        return problems.attempt(() -> {
                    TableChecks.covers(source, needed, ages, fleets);
                    if (!given.years().contains(spanned(role))) {
                        warnings.add(source.file() + " has years " + given.years() + " of the data's " + spanned(role)
                                + ", which is enough for the model's years " + modelYears);
                    }
                    if (given.ages().last() > ages.last()) {
                        warnings.add(
                                source.file() + ": ages above " + ages.last()
                                        + ", the oldest of any fleet, were ignored; check that the values at that age hold for the plus group");
                    }
                    Table table = TableChecks.known(
                            source,
                            role,
                            Coverage.common(spanned(role), given.years()),
                            ages,
                            (year, age) -> {
                                double value = given.get(year, age);
                                if (!(value >= 0) && unused.holds(year, age)) {
                                    return fallback.get(year, age);
                                }
                                return value >= 0 || needed.contains(year) ? value : Double.NaN;
                            },
                            // A landing or discard weight may share a gap of the catch weight, which is its fallback.
                            (year, age) -> role.trait().isPresent()
                                    || !needed.contains(year)
                                    || Double.isNaN(fallback.get(year, age)));
                    role.trait().ifPresent(trait -> noteGaps(trait, fleet, source));
                    return LaterRows.added(table, source, role, warnings);
                })
                .orElse(fallback);
    }

    /** The table with what stands in for its missing values. A trait's are left missing, since a random field may fill them. */
    private SourceTable prepared(SourceTable source, DataRole role) {
        Table given = source.table();
        if (role == DataRole.LANDING_WEIGHT
                || role == DataRole.DISCARD_WEIGHT
                || !given.years().contains(Coverage.common(needed(role), catchYears))) {
            return source;
        }
        Table full = completed(source, role, role.trait().isPresent() ? new ArrayList<>() : warnings);
        return source.with(
                role.trait().isEmpty()
                        ? full
                        : Table.of(
                                full.years(),
                                full.ages(),
                                (year, age) -> given.get(year, age) < 0 && full.get(year, age) >= 0
                                        ? Double.NaN
                                        : given.get(year, age)));
    }

    private Table completed(SourceTable source, DataRole role, List<String> notes) {
        return Coverage.completed(source, role, needed(role), catchYears.last(), ages, notes);
    }

    private Range spanned(DataRole role) {
        return role.isOfCatch() ? catchYears : years;
    }

    /** The years that the role's table must cover, since the model does not cut them. */
    private Range needed(DataRole role) {
        return Coverage.common(spanned(role), modelYears);
    }

    private void noteGaps(Trait trait, int fleet, SourceTable source) {
        DataRole role = DataRole.of(trait);
        List<String> notes = new ArrayList<>();
        Table standIns = completed(source, role, notes);
        Optional<String> refusal = Optional.empty();
        try {
            TableChecks.known(source, role, needed(role), ages, standIns::get, (year, age) -> false);
        } catch (InputException e) {
            refusal = Optional.of(e.getMessage() + ", unless the table is modelled as a random field");
        }
        if (refusal.isPresent() || !notes.isEmpty()) {
            gaps.add(new Gap(trait, fleets.get(fleet).name(), standIns, notes, refusal));
        }
    }

    private List<SourceTable> sources(DataRole role) {
        return tables.getOrDefault(role, List.of());
    }

    private interface CellTest {
        boolean holds(int year, int age);
    }
}
