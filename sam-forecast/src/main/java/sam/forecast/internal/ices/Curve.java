package sam.forecast.internal.ices;

import java.util.List;
import sam.autodiff.Var;

/** A stock-recruit curve with its parameters set. */
@FunctionalInterface
interface Curve {
    /** The median recruits of a year. */
    Var recruits(int year, Var ssb);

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
