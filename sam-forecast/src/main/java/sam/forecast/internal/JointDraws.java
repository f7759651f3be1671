package sam.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import sam.api.InputException;
import sam.autodiff.Optimum;
import sam.autodiff.Var;

/** Draws of some of a fit's expressions from their joint normal distribution, with the parameters' uncertainty. */
final class JointDraws {
    /** The share of a variance below which the rest of it is rounding. */
    private static final double EXPLAINED = 1e-10;

    private final Optimum optimum;
    private final Noise noise;
    private final List<Asked> asked = new ArrayList<>();

    private static final class Asked {
        final int turn;
        final String name;
        final Var expression;
        final double[] column;

        Asked(int turn, String name, Var expression, double[] column) {
            this.turn = turn;
            this.name = name;
            this.expression = expression;
            this.column = column;
        }
    }

    JointDraws(Optimum optimum, Noise noise) {
        this.optimum = optimum;
        this.noise = noise;
    }

    /** The column that {@link #fill} will draw. Its values do not depend on what is asked for later. */
    double[] ask(String name, Var expression) {
        return ask(Integer.MIN_VALUE, name, expression);
    }

    /** The same for a future year's value, which counts as asked for after all those of earlier years. */
    double[] ask(int year, String name, Var expression) {
        double[] column = new double[noise.rows()];
        asked.add(new Asked(year, name, expression, column));
        return column;
    }

    void fill() {
        asked.sort(Comparator.comparingInt(each -> each.turn));
        List<Var> expressions = asked.stream().map(each -> each.expression).toList();
        List<double[]> columns = asked.stream().map(each -> each.column).toList();
        int size = expressions.size();
        double[][] factor = noise.isOff() ? new double[size][size] : factor(optimum.covariance(expressions));
        for (int i = 0; i < size; i++) {
            RandomGenerator random = noise.stream("base", 0, i);
            Arrays.setAll(columns.get(i), row -> random.nextGaussian());
        }
        // From the last to the first, each column takes the place of its own standard normals.
        for (int i = size - 1; i >= 0; i--) {
            double[] column = columns.get(i);
            double mean = optimum.value(expressions.get(i));
            double own = factor[i][i];
            Arrays.setAll(column, row -> mean + own * column[row]);
            for (int j = 0; j < i; j++) {
                add(column, factor[i][j], columns.get(j));
            }
        }
    }

    private static void add(double[] sum, double weight, double[] term) {
        for (int row = 0; weight != 0 && row < sum.length; row++) {
            sum[row] += weight * term[row];
        }
    }

    /** The lower Cholesky factor, with a zero column for an expression that those before it determine. */
    private double[][] factor(double[][] covariance) {
        double[][] lower = new double[covariance.length][covariance.length];
        for (int i = 0; i < lower.length; i++) {
            if (!Double.isFinite(covariance[i][i])) {
                throw new InputException("the fit gives no uncertainty for " + asked.get(i).name
                        + ", so it cannot be drawn. Only a deterministic forecast can be made");
            }
            for (int j = 0; j <= i; j++) {
                double rest = covariance[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                if (j < i) {
                    lower[i][j] = lower[j][j] == 0 ? 0 : rest / lower[j][j];
                } else if (rest > EXPLAINED * covariance[i][i]) {
                    lower[i][i] = Math.sqrt(rest);
                }
            }
        }
        return lower;
    }
}
