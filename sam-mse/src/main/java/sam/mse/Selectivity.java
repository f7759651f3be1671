package sam.mse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/**
 * The F of each catch fleet at each age that it catches, for an Fbar of one.
 *
 * @param logF by fleet name and age, as constants
 */
record Selectivity(Map<String, Map<Integer, Var>> logF) {
    /** The mean F of some of a model's years, scaled. If all were closed, it is that of the last open year before. */
    static Selectivity of(StockModel model, Range years, ToDoubleFunction<Var> value) {
        Range reach = years.span(Range.of(model.lastOpenYear(years.last())));
        List<YearState> chosen = model.years().stream()
                .filter(year -> reach.contains(year.year()) && !year.isClosed())
                .toList();
        Map<String, Map<Integer, Var>> logF = new LinkedHashMap<>();
        for (Fleet fleet : model.stock().catchFleets()) {
            Map<Integer, Var> byAge = new HashMap<>();
            for (int age : model.stock().ages()) {
                if (chosen.stream().anyMatch(year -> year.fishes(age, fleet))) {
                    byAge.put(
                            age,
                            Var.of(Math.log(chosen.stream()
                                    .mapToDouble(year -> value.applyAsDouble(year.fishingMortality(age, fleet)))
                                    .sum())));
                }
            }
            logF.put(fleet.name(), byAge);
        }
        return scaled(logF, model.fbarAges());
    }

    /** Any log F, scaled. */
    static Selectivity scaled(Map<String, Map<Integer, Var>> logF, Range fbarAges) {
        double sum = 0;
        for (Map<Integer, Var> byAge : logF.values()) {
            for (int age : fbarAges) {
                Var log = byAge.get(age);
                sum += log == null ? 0 : Math.exp(log.value());
            }
        }
        if (!(sum > 0)) {
            throw new InputException("there is no fishing at the ages of Fbar, " + fbarAges);
        }
        return new Selectivity(new Selectivity(logF).at(fbarAges.size() / sum));
    }

    /** Log F at an Fbar. */
    Map<String, Map<Integer, Var>> at(double fbar) {
        double shift = Math.log(fbar);
        Map<String, Map<Integer, Var>> moved = new LinkedHashMap<>();
        logF.forEach((fleet, byAge) -> {
            Map<Integer, Var> own = new HashMap<>(byAge);
            own.replaceAll((age, log) -> log.plus(shift));
            moved.put(fleet, own);
        });
        return moved;
    }
}
