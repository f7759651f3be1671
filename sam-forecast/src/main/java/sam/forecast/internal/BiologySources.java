package sam.forecast.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sam.api.AgeSet;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.settings.ModelSettings;

/** Says where a forecast takes each year's biology from. */
final class BiologySources {
    private final Stock stock;
    private final Range years;
    private final Range averageYears;
    private final Map<String, List<String>> tablesBySource = new LinkedHashMap<>();

    private final Map<Trait, Table> given;

    private BiologySources(ForecastPlan plan) {
        stock = plan.fit().stock();
        years = plan.years();
        averageYears = plan.settings().averageYears().orElseThrow();
        given = plan.settings().tables();
    }

    /** By source, the names of the tables that it holds for. */
    static Map<String, List<String>> of(ForecastPlan plan) {
        return new BiologySources(plan).biology(plan.fit().assessment().settings());
    }

    private Map<String, List<String>> biology(ModelSettings model) {
        Biology biology = stock.biology();
        add("stock weight", biology.stockWeight(), model.stockWeightField().isPresent(), given.get(Trait.STOCK_WEIGHT));
        add("maturity", biology.maturity(), model.maturityField().isPresent(), given.get(Trait.MATURITY));
        add(
                "natural mortality",
                biology.naturalMortality(),
                model.naturalMortalityField().isPresent(),
                given.get(Trait.NATURAL_MORTALITY));
        addIfVarying("fraction of M before spawning", biology.mBeforeSpawning());
        for (Fleet fleet : stock.catchFleets()) {
            String whose = stock.catchFleets().size() == 1 ? "" : " of " + fleet.name();
            Fishery fishery = fleet.fishery();
            add(
                    "catch weight" + whose,
                    fishery.catchWeight(),
                    model.fleet(fleet.name()).catchWeightField().isPresent(),
                    given.get(Trait.CATCH_WEIGHT));
            if (!Landings.isCatchWeight(fishery.landingWeight(), fishery)) {
                addIfVarying("landing weight" + whose, fishery.landingWeight());
            }
            addIfVarying("landed fraction" + whose, fishery.landedFraction());
            addIfVarying("fraction of F before spawning" + whose, fishery.fBeforeSpawning());
        }
        return tablesBySource;
    }

    private void addIfVarying(String name, Table table) {
        if (table.years().toList().stream()
                .anyMatch(year -> stock.ages().toList().stream()
                        .anyMatch(age -> table.get(year, age) != table.get(averageYears.first(), age)))) {
            add(name, table, false, null);
        }
    }

    private void add(String name, Table table, boolean field, @Nullable Table own) {
        tablesBySource
                .computeIfAbsent(
                        field && own == null ? fieldSource(table) : tableSource(table, field, own),
                        source -> new ArrayList<>())
                .add(name);
    }

    private String fieldSource(Table table) {
        List<Integer> later = years.toList().stream()
                .filter(year -> year > stock.years().last() && given(table, year) > 0)
                .toList();
        return years + " from the random field"
                + (later.isEmpty() ? "" : ", and does not use the table's rows for " + new AgeSet(later));
    }

    private String tableSource(Table table, boolean field, @Nullable Table own) {
        Map<String, List<Integer>> bySource = new LinkedHashMap<>();
        for (int year : years) {
            long count = given(table, year);
            String mean = "the mean of " + averageYears;
            String rows = year > stock.years().last() ? "the table's rows after the model's years" : "the table";
            String source = field ? "the random field" : filled(count, rows, mean);
            source = filled(own == null ? 0 : given(own, year), "the forecast's own table", source);
            bySource.computeIfAbsent(source, each -> new ArrayList<>()).add(year);
        }
        return bySource.entrySet().stream()
                .map(entry -> new AgeSet(entry.getValue()) + " from " + entry.getKey())
                .collect(Collectors.joining("; "));
    }

    private String filled(long count, String first, String second) {
        return count == 0 ? second : count == stock.ages().size() ? first : first + ", with gaps filled by " + second;
    }

    /** How many ages have a value. */
    private long given(Table table, int year) {
        return stock.ages().toList().stream()
                .filter(age -> Double.isFinite(table.get(year, age)))
                .count();
    }
}
