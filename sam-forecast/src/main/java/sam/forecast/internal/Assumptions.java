package sam.forecast.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;

/** Says where a forecast takes each year's biology from, and what it assumes of F. */
final class Assumptions {
    private final Stock stock;
    private final Range years;
    private final Range averageYears;
    private final Map<String, List<String>> tablesBySource = new LinkedHashMap<>();

    private Assumptions(Stock stock, Range years, Range averageYears) {
        this.stock = stock;
        this.years = years;
        this.averageYears = averageYears;
    }

    /** Sentences on a stock's forecast. */
    static List<String> notes(ForecastPlan plan) {
        Range years = plan.years();
        ForecastSettings settings = plan.settings();
        List<String> notes = new Assumptions(
                        plan.fit().stock(), years, settings.averageYears().orElseThrow())
                .biology(plan.fit().assessment().settings());
        settings.selectivityYears()
                .ifPresent(chosen -> notes.add("After " + years.first() + ", F has the selectivity of " + chosen
                        + (settings.fNoise() && !settings.deterministic()
                                ? ", and its level keeps its process error. R's overwriteSelYears turns that off, as"
                                        + " 'fNoise: false' does here."
                                : ", and no process error.")));
        return notes;
    }

    private List<String> biology(ModelSettings model) {
        Biology biology = stock.biology();
        add("stock weight", biology.stockWeight(), model.stockWeightField().isPresent());
        add("maturity", biology.maturity(), model.maturityField().isPresent());
        add(
                "natural mortality",
                biology.naturalMortality(),
                model.naturalMortalityField().isPresent());
        addIfVarying("fraction of M before spawning", biology.mBeforeSpawning());
        for (Fleet fleet : stock.catchFleets()) {
            String whose = stock.catchFleets().size() == 1 ? "" : " of " + fleet.name();
            Fishery fishery = fleet.fishery();
            add(
                    "catch weight" + whose,
                    fishery.catchWeight(),
                    model.fleet(fleet.name()).catchWeightField().isPresent());
            if (!Landings.isCatchWeight(fishery.landingWeight(), fishery)) {
                addIfVarying("landing weight" + whose, fishery.landingWeight());
            }
            addIfVarying("landed fraction" + whose, fishery.landedFraction());
            addIfVarying("fraction of F before spawning" + whose, fishery.fBeforeSpawning());
        }
        List<String> notes = new ArrayList<>();
        tablesBySource.forEach((source, tables) ->
                notes.add("For " + String.join(", ", tables) + ", the forecast takes " + source + "."));
        if (model.get(ModelKeys.NATURAL_MORTALITY_SCALE).isPresent()) {
            notes.add("That natural mortality is multiplied by its estimated scale.");
        }
        if (model.get(ModelKeys.NATURAL_MORTALITY_DRIFT).isPresent()) {
            notes.add("The drift of natural mortality goes on from its estimate in " + years.first() + ".");
        }
        return notes;
    }

    private void addIfVarying(String name, Table table) {
        if (table.years().toList().stream()
                .anyMatch(year -> stock.ages().toList().stream()
                        .anyMatch(age -> table.get(year, age) != table.get(averageYears.first(), age)))) {
            add(name, table, false);
        }
    }

    private void add(String name, Table table, boolean field) {
        tablesBySource
                .computeIfAbsent(field ? fieldSource(table) : tableSource(table), source -> new ArrayList<>())
                .add(name);
    }

    private String fieldSource(Table table) {
        List<Integer> later = years.toList().stream()
                .filter(year -> year > stock.years().last() && given(table, year) > 0)
                .toList();
        return years + " from the random field"
                + (later.isEmpty() ? "" : ", and does not use the table's rows for " + new AgeSet(later));
    }

    private String tableSource(Table table) {
        Map<String, List<Integer>> bySource = new LinkedHashMap<>();
        for (int year : years) {
            long given = given(table, year);
            String mean = "the mean of " + averageYears;
            String rows = year > stock.years().last() ? "the table's rows after the model's years" : "the table";
            String source =
                    given == 0 ? mean : given == stock.ages().size() ? rows : rows + ", with gaps filled by " + mean;
            bySource.computeIfAbsent(source, each -> new ArrayList<>()).add(year);
        }
        return bySource.entrySet().stream()
                .map(entry -> new AgeSet(entry.getValue()) + " from " + entry.getKey())
                .collect(Collectors.joining("; "));
    }

    /** How many ages have a value. */
    private long given(Table table, int year) {
        return stock.ages().toList().stream()
                .filter(age -> Double.isFinite(table.get(year, age)))
                .count();
    }
}
