package sam.core.projection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/**
 * The F of each catch fleet at each age that it catches, for an Fbar of one.
 *
 * @param logF by fleet name and age
 */
record Selectivity(Map<String, Map<Integer, Var>> logF) {
    /** The mean F of some of a model's years, each expression of which is first read. */
    static Selectivity of(StockModel model, Range years, UnaryOperator<Var> read) {
        List<YearState> chosen = years.toList().stream().map(model::year).toList();
        if (chosen.stream().allMatch(YearState::isClosed)) {
            throw new InputException("the selectivityYears are all among the closedYears, which have no F");
        }
        Var fbar = read.apply(Var.sum(chosen.stream().map(YearState::fbar).toList()));
        if (fbar.isConstant() && fbar.value() == 0) {
            throw new InputException("there is no fishing at the ages of Fbar, " + model.fbarAges()
                    + ", in the selectivityYears, " + years);
        }
        Map<String, Map<Integer, Var>> logF = new LinkedHashMap<>();
        for (Fleet fleet : model.stock().catchFleets()) {
            Map<Integer, Var> byAge = new TreeMap<>();
            for (int age : model.stock().ages()) {
                if (chosen.stream().anyMatch(year -> year.fishes(age, fleet))) {
                    Var f = Var.sum(chosen.stream()
                            .map(year -> year.fishingMortality(age, fleet))
                            .toList());
                    byAge.put(age, read.apply(f).dividedBy(fbar).log());
                }
            }
            logF.put(fleet.name(), byAge);
        }
        return new Selectivity(logF);
    }

    /** The same in a year whose numbers may weight Fbar. It is given what makes that year from log F. */
    Map<String, Map<Integer, Var>> at(Var logFbar, Function<Map<String, Map<Integer, Var>>, YearState> year) {
        YearState unit = year.apply(logF);
        return at(unit.isFbarByNumbers() ? logFbar.minus(unit.fbar().log()) : logFbar);
    }

    /** Log F at a log Fbar, where that is a plain mean. */
    Map<String, Map<Integer, Var>> at(Var logFbar) {
        Map<String, Map<Integer, Var>> moved = new LinkedHashMap<>();
        logF.forEach((fleet, byAge) -> {
            Map<Integer, Var> own = new TreeMap<>(byAge);
            own.replaceAll((age, log) -> log.plus(logFbar));
            moved.put(fleet, own);
        });
        return moved;
    }
}
