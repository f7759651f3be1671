package sam.io.internal.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;

/** A fit's data and results as the tables of the ICES Transparent Assessment Framework: years in rows, ages in columns. */
public final class TafTables {
    private final Fit fit;
    private final Stock stock;
    private final List<ResultTable> tables = new ArrayList<>();

    private TafTables(Fit fit) {
        this.fit = fit;
        stock = fit.stock();
    }

    /** With names such as {@code taf/output/natage.csv}. */
    public static List<ResultTable> of(Fit fit) {
        TafTables taf = new TafTables(fit);
        taf.catches();
        taf.population();
        taf.fleets();
        taf.summary();
        return taf.tables;
    }

    private void catches() {
        ObservedCatch caught = new ObservedCatch(stock);
        part(caught, ObservedCatch.Part.CATCH, "catage", "wcatch");
        if (caught.hasDiscards()) {
            part(caught, ObservedCatch.Part.LANDINGS, "latage", "wlandings");
            part(caught, ObservedCatch.Part.DISCARDS, "datage", "wdiscards");
        }
    }

    private void part(ObservedCatch caught, ObservedCatch.Part part, String numbers, String weights) {
        add("data/" + numbers, stock.catchYears(), (year, age) -> caught.numbers(part, year, age));
        add("data/" + weights, stock.catchYears(), (year, age) -> caught.meanWeight(part, year, age));
    }

    private void population() {
        Biology biology = stock.biology();
        add("data/maturity", stock.years(), biology.maturity()::get);
        add("data/natmort", stock.years(), biology.naturalMortality()::get);
        add("data/wstock", stock.years(), biology.stockWeight()::get);
        add("data/propm", stock.years(), biology.mBeforeSpawning()::get);
        add("output/natage", stock.years(), fit.numbers()::get);
        add("output/fatage", stock.catchYears(), fit.fishingMortality()::get);
    }

    private void fleets() {
        Set<String> taken = new HashSet<>();
        Map<String, Double> times = new LinkedHashMap<>();
        for (Fleet fleet : stock.fleets()) {
            int number = fit.assessment().stock().number(fleet);
            String name = fleet.name().replaceAll("[^A-Za-z0-9_-]+", "_");
            name = name.substring(0, Math.min(name.length(), 80));
            while (taken.contains(name.toLowerCase(Locale.ROOT))
                    || taken.contains(name.toLowerCase(Locale.ROOT) + "_est")) {
                name += "_" + number;
            }
            taken.add(name.toLowerCase(Locale.ROOT));
            boolean survey = !isCatch(fleet);
            String suffix =
                    survey || stock.catchFleets().size() > 1 || fleet.kind() == Fleet.Kind.CATCH_SUM ? "_" + name : "";
            String stem = (survey ? "survey" : "catage") + suffix;
            if (!suffix.isEmpty()) {
                add("data/" + stem, fleet.years(), fleet, fleet.observations()::get);
            }
            Map<List<Integer>, Double> predicted = fit.observations().stream()
                    .filter(cell -> cell.fleet() == number)
                    .collect(Collectors.toMap(cell -> List.of(cell.year(), cell.age()), FittedObservation::predicted));
            add(
                    "output/" + stem + "_est",
                    fleet.years(),
                    fleet,
                    (year, age) -> predicted.getOrDefault(List.of(year, age), Double.NaN));
            if (survey) {
                catchability("output/qatage" + suffix, fleet, number);
                times.put(name, fleet.time());
            } else if (fleet.kind() == Fleet.Kind.CATCH) {
                add("data/propf" + suffix, stock.years(), fleet.fishery().fBeforeSpawning()::get);
            }
        }
        if (!times.isEmpty()) {
            ResultTable.Builder<Fit> table = start("data/surveytime", List.of(fit));
            times.forEach((name, time) -> table.number(name, row -> time));
            tables.add(table.build());
        }
    }

    /** One row. A fleet that measures absolutely has no catchability, and so empty cells. */
    private void catchability(String name, Fleet fleet, int number) {
        ResultTable.Builder<Fit> table = start(name, List.of(fit));
        for (int age : fleet.ages()) {
            table.number(
                    heading(age, fleet.ages(), hasPlusGroup(fleet)),
                    row -> fit.ageParameters().stream()
                            .filter(each -> each.quantity().equals("catchability")
                                    && each.fleet() == number
                                    && each.age() == age)
                            .mapToDouble(each -> each.estimate().value())
                            .findFirst()
                            .orElse(Double.NaN));
        }
        tables.add(table.build());
    }

    private void summary() {
        Predicate<YearSummary> fished =
                year -> year.year() <= stock.catchYears().last();
        tables.add(start("output/summary", fit.summary())
                .whole("Year", YearSummary::year)
                .estimate("Rec", "Rec_lo", "Rec_hi", YearSummary::recruitment)
                .estimate("TSB", "TSB_lo", "TSB_hi", YearSummary::tsb)
                .estimate("SSB", "SSB_lo", "SSB_hi", YearSummary::ssb)
                .estimate(
                        "Removals",
                        "Removals_lo",
                        "Removals_hi",
                        year -> fished.test(year) ? year.totalCatch() : Estimate.NONE)
                .estimate("Fbar", "Fbar_lo", "Fbar_hi", year -> fished.test(year) ? year.fbar() : Estimate.NONE)
                .build());
    }

    private static boolean isCatch(Fleet fleet) {
        return fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.CATCH_SUM;
    }

    private boolean hasPlusGroup(Fleet fleet) {
        return isCatch(fleet)
                ? fit.hasPlusGroup() && fleet.ages().last() == stock.ages().last()
                : fit.assessment().settings().fleet(fleet.name()).plusGroup().orElse(false);
    }

    private void add(String name, Range years, Matrix.Entries cell) {
        add(name, Table.of(years, stock.ages(), cell), fit.hasPlusGroup());
    }

    private void add(String name, Range years, Fleet fleet, Matrix.Entries cell) {
        add(name, Table.of(years, fleet.ages(), cell), hasPlusGroup(fleet));
    }

    private void add(String name, Table values, boolean plusGroup) {
        ResultTable.Builder<Integer> table =
                start(name, values.years().toList()).whole("Year", year -> year);
        values.ages()
                .forEach(age -> table.number(heading(age, values.ages(), plusGroup), year -> values.get(year, age)));
        tables.add(table.build());
    }

    private static <T> ResultTable.Builder<T> start(String name, List<T> rows) {
        return ResultTable.of("taf/" + name + ".csv", "The TAF table " + name, rows);
    }

    private static String heading(int age, Range ages, boolean plusGroup) {
        return age == Fleet.NO_AGE ? "Index" : age + (plusGroup && age == ages.last() ? "+" : "");
    }
}
