package sam.core.observation;

import java.util.function.BiFunction;
import sam.api.data.Fleet;
import sam.api.observation.StockYear;
import sam.autodiff.Var;

/** The catch in numbers times a weight for each fish, summed over ages and catch fleets. */
record WeighedCatch(StockYear year, BiFunction<Integer, Fleet, Var> weight) {
    Var total() {
        return sum(this::part);
    }

    /** The sd of the log total by the delta method, with the parts' errors taken as independent. */
    Var sd() {
        return sum((age, fleet) ->
                        part(age, fleet).times(year.catchSd(age, fleet)).square())
                .sqrt()
                .dividedBy(total());
    }

    private Var part(int age, Fleet fleet) {
        return year.catchNumbers(age, fleet).times(weight.apply(age, fleet));
    }

    private Var sum(BiFunction<Integer, Fleet, Var> term) {
        Var sum = Var.ZERO;
        for (Fleet fleet : year.stock().catchFleets()) {
            for (int age : year.ages()) {
                sum = sum.plus(term.apply(age, fleet));
            }
        }
        return sum;
    }
}
