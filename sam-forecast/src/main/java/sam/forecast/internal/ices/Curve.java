package sam.forecast.internal.ices;

import java.util.List;
import java.util.function.UnaryOperator;
import sam.autodiff.Columns;
import sam.autodiff.Var;

/** A stock-recruit curve with its parameters set. */
@FunctionalInterface
interface Curve {
    /** The median recruits of a year. */
    Var recruits(int year, Var ssb);

    /** The same for many values of SSB at once, of a fixed number. It is for one thread, and may use its result again. */
    default UnaryOperator<double[]> forMany(int year, int count) {
        double[] parents = new double[count];
        Columns columns = new Columns(count);
        Var recruits = recruits(year, columns.of(parents));
        return ssb -> {
            System.arraycopy(ssb, 0, parents, 0, count);
            return columns.evaluate(recruits);
        };
    }

    /** The log of each pair's recruits over the curve's. */
    default double[] residuals(List<Pair> pairs) {
        double[] residuals = new double[pairs.size()];
        for (int i = 0; i < residuals.length; i++) {
            Pair pair = pairs.get(i);
            residuals[i] = Math.log(
                    pair.recruits() / recruits(pair.year(), Var.of(pair.ssb())).value());
        }
        return residuals;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
