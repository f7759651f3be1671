package sam.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import sam.api.Range;
import sam.autodiff.Var;

/** The F of several stocks together. */
public final class Totals {
    private Totals() {}

    /** The mean over some ages of the stocks' F, weighted by their numbers. */
    public static <S> Var fbar(
            List<S> stocks, Range ages, BiFunction<S, Integer, Var> numbers, BiFunction<S, Integer, Var> fishing) {
        List<Var> byAge = new ArrayList<>();
        for (int age : ages) {
            Var weighted = Var.sum(stocks.stream()
                    .map(stock -> numbers.apply(stock, age).times(fishing.apply(stock, age)))
                    .toList());
            byAge.add(weighted.dividedBy(Var.sum(
                    stocks.stream().map(stock -> numbers.apply(stock, age)).toList())));
        }
        return Var.sum(byAge).dividedBy(ages.size());
    }
}
