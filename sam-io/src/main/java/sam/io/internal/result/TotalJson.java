package sam.io.internal.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.result.FittedSum;
import sam.api.result.ModelResults;
import sam.io.internal.joint.JointWriter;

/** What the records of a fit say only if it has several stocks. */
record TotalJson(ModelResults fit) {
    private static final String LAST_CATCH_YEAR = "lastCatchYear";

    /** By fleet name, the years in which a stock's observations are sums over stocks. */
    static Map<String, Range> summedYears(ModelResults fit, String stock) {
        Map<String, Range> years = new HashMap<>();
        for (FittedSum sum : fit.sums()) {
            Optional.ofNullable(sum.fleets().get(stock))
                    .ifPresent(fleet -> years.put(fleet.name(), sum.sums().years()));
        }
        return years;
    }

    /** A stock's place in the whole. */
    void describeMember(ObjectNode json, String stock) {
        Fit own = fit.stock(stock);
        Map<String, Range> years = summedYears(fit, stock);
        ArrayNode summed = json.put("partOf", fit.model().name())
                .put(LAST_CATCH_YEAR, lastCatchYear(own))
                .putArray("summed");
        for (Fleet fleet : own.stock().fleets()) {
            Range range = years.get(fleet.name());
            if (range != null) {
                FitJson.range(
                        summed.addObject().put("fleet", own.assessment().stock().number(fleet)), "years", range);
            }
        }
    }

    /** The stocks, their units and the warnings. */
    void describe(ObjectNode json) {
        ArrayNode stocks = json.putArray("stocks");
        fit.stocks().forEach((name, own) -> {
            ObjectNode stock = stocks.addObject()
                    .put("name", name)
                    .put("folder", JointWriter.folder(fit.model(), name))
                    .put(LAST_CATCH_YEAR, lastCatchYear(own));
            FitJson.range(stock, "years", own.stock().years());
            FitJson.range(stock, "ages", own.stock().ages());
            FitJson.range(stock, "fbarAges", own.fbarAges());
        });
        agreed(own -> own.assessment().settings().units())
                .flatMap(each -> each)
                .ifPresent(units -> json.putObject("units")
                        .put("numbers", FitTables.word(units.numbers()))
                        .put("weights", FitTables.word(units.weights())));
        fit.warnings().forEach(json.putArray("warnings")::add);
    }

    /** What a single stock's record says of its tables, as far as it holds for the total. The fleets are the sums. */
    void describeTotal(ObjectNode json) {
        agreed(Fit::fbarAges).ifPresent(ages -> FitJson.range(json, "fbarAges", ages));
        agreed(own -> own.stock().ages()).ifPresent(ages -> {
            FitJson.range(json, "ages", ages);
            json.put("plusGroup", agreed(Fit::hasPlusGroup).orElse(false));
        });
        json.put(
                LAST_CATCH_YEAR,
                fit.stocks().values().stream()
                        .mapToInt(TotalJson::lastCatchYear)
                        .min()
                        .orElseThrow());
        ArrayNode fleets = json.putArray("fleets");
        for (FittedSum sum : fit.sums()) {
            ObjectNode fleet = FitJson.fleet(fleets, fleets.size() + 1, sum.sums());
            sum.fleets().keySet().forEach(fleet.putArray("stocks")::add);
        }
    }

    /** Empty unless it is the same in every stock. */
    private <T> Optional<T> agreed(Function<Fit, T> property) {
        List<T> values = fit.stocks().values().stream().map(property).distinct().toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** The last year that was closed or has an observed catch, of the stock alone or in a sum. */
    private static int lastCatchYear(Fit own) {
        Stock stock = own.stock();
        Stream<Integer> observed = stock.fleets().stream()
                .filter(Fleet::isCatch)
                .flatMap(fleet -> fleet.years().toList().stream()
                        .filter(year -> fleet.ages().toList().stream().anyMatch(age -> fleet.isObserved(year, age))));
        Stream<Integer> closed =
                own.assessment().settings().closedYears().stream().filter(stock.years()::contains);
        return Stream.concat(observed, closed)
                .max(Integer::compare)
                .orElse(stock.catchYears().last());
    }
}
