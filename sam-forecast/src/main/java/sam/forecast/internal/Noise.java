package sam.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;

/**
 * Columns of random numbers. Each depends only on the seed and on what it is for, so that scenarios share them, and
 * neither another scenario nor a later year changes them.
 *
 * @param rows the number of draws; one stands for a deterministic forecast, whose errors are zero
 */
record Noise(long seed, int rows) {
    boolean isOff() {
        return rows == 1;
    }

    RandomGenerator stream(String purpose, int year, int index) {
        long state = seed;
        for (long part : new long[] {purpose.hashCode(), year, index}) {
            state = new SplittableRandom(state).nextLong() + part;
        }
        return new SplittableRandom(new SplittableRandom(state).nextLong());
    }

    double[] column(DoubleSupplier draw) {
        double[] column = new double[rows];
        for (int i = 0; i < rows; i++) {
            column[i] = draw.getAsDouble();
        }
        return column;
    }

    /** Draws of a normal law, whose means and sds may be variables of the columns, with a stream for each element. */
    double[][] draw(NormalLaw law, Columns columns, IntFunction<RandomGenerator> streams) {
        List<Var> innovations = new ArrayList<>();
        for (int j = 0; j < law.normal().size(); j++) {
            RandomGenerator random = streams.apply(j);
            innovations.add(isOff() ? Var.ZERO : columns.of(column(() -> law.innovation(random))));
        }
        return columns.evaluate(law.normal().transform(innovations));
    }

    /** Draws of a law of one value, made of constants. */
    double[] draw(Law law, String purpose, int year) {
        if (law instanceof NormalLaw normal) {
            return draw(normal, new Columns(rows), j -> stream(purpose, year, j))[0];
        }
        RandomGenerator random = stream(purpose, year, 0);
        return column(() -> (isOff() ? law.centre(0) : law.draw(random).get(0)).value());
    }
}
