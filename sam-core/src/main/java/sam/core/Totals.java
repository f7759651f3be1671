package sam.core;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import sam.api.Range;
import sam.autodiff.Var;

/** Fbar, of one stock and of several together. */
public final class Totals {
    private Totals() {}

    /** The mean of F over some ages: a plain one, or one weighted by the numbers. */
    public static Var mean(Range ages, boolean byNumbers, IntFunction<Var> numbers, IntFunction<Var> fishing) {
        Var sum = Var.ZERO;
        Var weights = Var.ZERO;
        for (int age : ages) {
            sum = sum.plus(byNumbers ? fishing.apply(age).times(numbers.apply(age)) : fishing.apply(age));
            weights = byNumbers ? weights.plus(numbers.apply(age)) : weights;
        }
        return byNumbers ? sum.dividedBy(weights) : sum.dividedBy(ages.size());
    }

    /** The {@link #mean} of the stocks' F, which at each age is weighted by their numbers. */
    public static <S> Var fbar(
            List<S> stocks,
            Range ages,
            boolean byNumbers,
            BiFunction<S, Integer, Var> numbers,
            BiFunction<S, Integer, Var> fishing) {
        IntFunction<Var> all = age ->
                Var.sum(stocks.stream().map(stock -> numbers.apply(stock, age)).toList());
        return mean(
                ages,
                byNumbers,
                all,
                age -> Var.sum(stocks.stream()
                                .map(stock -> numbers.apply(stock, age).times(fishing.apply(stock, age)))
                                .toList())
                        .dividedBy(all.apply(age)));
    }
}
