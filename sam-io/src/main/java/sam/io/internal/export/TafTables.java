package sam.io.internal.export;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.YearSummary;
import sam.io.internal.text.CsvTable;

/** A fit's data and results as the tables of the ICES Transparent Assessment Framework: years in rows, ages in columns. */
public final class TafTables {
    private final Fit fit;
    private final Stock stock;
    private final Map<String, CsvTable> tables = new LinkedHashMap<>();

    private TafTables(Fit fit) {
        this.fit = fit;
        stock = fit.stock();
    }

    /** By their names without the extension, such as {@code output/natage}. */
    public static Map<String, CsvTable> of(Fit fit) {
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
            CsvTable table = new CsvTable(times.keySet().toArray(String[]::new)).row();
            times.values().forEach(table::number);
            tables.put("data/surveytime", table);
        }
    }

    /** One row. A fleet that measures absolutely has no catchability, and so empty cells. */
    private void catchability(String name, Fleet fleet, int number) {
        CsvTable table =
                new CsvTable(headings(fleet.ages(), hasPlusGroup(fleet)).toArray(String[]::new)).row();
        for (int age : fleet.ages()) {
            table.number(fit.ageParameters().stream()
                    .filter(each ->
                            each.quantity().equals("catchability") && each.fleet() == number && each.age() == age)
                    .mapToDouble(each -> each.estimate().value())
                    .findFirst()
                    .orElse(Double.NaN));
        }
        tables.put(name, table);
    }

    private void summary() {
        Stream<String> columns = Stream.of("Rec", "TSB", "SSB", "Removals", "Fbar")
                .flatMap(name -> Stream.of(name, name + "_lo", name + "_hi"));
        CsvTable table = new CsvTable(Stream.concat(Stream.of("Year"), columns).toArray(String[]::new));
        for (YearSummary year : fit.summary()) {
            boolean fished = year.year() <= stock.catchYears().last();
            table.row()
                    .whole(year.year())
                    .estimate(year.recruitment())
                    .estimate(year.tsb())
                    .estimate(year.ssb());
            table.estimate(year.totalCatch()).estimate(fished ? year.fbar() : Estimate.NONE);
        }
        tables.put("output/summary", table);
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
        CsvTable table = new CsvTable(Stream.concat(Stream.of("Year"), headings(values.ages(), plusGroup))
                .toArray(String[]::new));
        for (int year : values.years()) {
            table.row().whole(year);
            values.ages().forEach(age -> table.number(values.get(year, age)));
        }
        tables.put(name, table);
    }

    private static Stream<String> headings(Range ages, boolean plusGroup) {
        return ages.toList().stream()
                .map(age -> age == Fleet.NO_AGE ? "Index" : age + (plusGroup && age == ages.last() ? "+" : ""));
    }
}
