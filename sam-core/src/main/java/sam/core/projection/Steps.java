package sam.core.projection;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import sam.api.Range;
import sam.autodiff.Columns;
import sam.autodiff.Var;

/** One stock's steps and their draws, year by year. All scenarios share them. */
final class Steps {
    private final StockFuture stock;
    private final List<AnnualStep> steps = new ArrayList<>();

    /** Kept while memory allows. Drawing them again gives the same numbers. */
    private final Map<Integer, SoftReference<double[][]>> draws = new HashMap<>();

    Steps(StockFuture stock) {
        this.stock = stock;
    }

    StockFuture stock() {
        return stock;
    }

    /** In a steady state one step serves all years, unless a latent series tells them apart. */
    AnnualStep step(int year) {
        Range years = stock.future().years();
        if (!years.contains(year)) {
            throw new IllegalArgumentException(year + " is not among the projected years, " + years);
        }
        boolean alike = stock.base().isEmpty()
                && !(stock.series().drivesRecruitment()
                        && stock.future().logRecruits().isEmpty());
        int index = alike ? 0 : year - years.first();
        while (steps.size() <= index) {
            steps.add(new AnnualStep(stock, years.first() + steps.size()));
        }
        return steps.get(index);
    }

    /** Gives the variables that a year draws their values. */
    void draw(int year, Columns columns) {
        Map<Var, IntFunction<double[]>> drawn = step(year).drawn();
        SoftReference<double[][]> kept = draws.get(year);
        double[][] values = kept == null ? null : kept.get();
        if (values == null) {
            values = drawn.values().stream().map(byYear -> byYear.apply(year)).toArray(double[][]::new);
            draws.put(year, new SoftReference<>(values));
        }
        int next = 0;
        for (Var variable : drawn.keySet()) {
            columns.set(variable, values[next++]);
        }
    }
}
