package sam.autodiff.internal.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.optimise.Dense;

/**
 * An affine map from a chain's positions to a density's coordinates. It is fitted so that draws and their gradients
 * spread alike, which for a normal density is exact from any draws. The first coordinates are mixed by a full matrix, and
 * each of the others is only scaled.
 */
final class Frame {
    /** The frame as it is counts as this many draws. */
    private static final double INERTIA = 3;

    private final double[] centre;
    private final double[] scales;
    private double[][] matrix;
    private double[][] transposed;

    Frame(int size, int dense) {
        centre = new double[size];
        scales = new double[size];
        Arrays.fill(scales, 1);
        matrix = diagonal(dense, 1);
        transposed = matrix;
    }

    /** A position in the density's coordinates. */
    double[] outward(double[] position) {
        double[] x = times(matrix, scales, position);
        Vectors.add(x, 1, centre);
        return x;
    }

    /** The density's gradient as one in the position. */
    double[] inward(double[] gradient) {
        return times(transposed, scales, gradient);
    }

    /** Fits the frame, and gives one position in the new frame. */
    double[] adapt(List<Phase> draws, double[] position) {
        int dense = matrix.length;
        Spread places = new Spread(draws, draw -> draw.position, dense);
        Spread slopes = new Spread(draws, draw -> draw.gradient, dense);
        // The covariance C for which C G C = P, where P is the draws' and G is the gradients'.
        double[][] root = Dense.power(slopes.products, 0.5);
        double[][] covariance = Dense.between(
                Dense.power(slopes.products, -0.5), Dense.power(Dense.between(root, places.products), 0.5));
        double[][] change = Dense.power(covariance, 0.5);
        double[] sds = new double[centre.length];
        Arrays.setAll(sds, i -> Math.pow(places.squares[i] / slopes.squares[i], 0.25));
        double[] mean = Vectors.plus(places.mean, -1, times(change, sds, times(change, sds, slopes.mean)));

        System.arraycopy(outward(mean), 0, centre, 0, centre.length);
        transposed = Dense.product(change, transposed);
        matrix = Dense.product(matrix, change);
        Arrays.setAll(scales, i -> scales[i] * sds[i]);
        Arrays.setAll(sds, i -> 1 / sds[i]);
        return times(Dense.power(covariance, -0.5), sds, Vectors.plus(position, -1, mean));
    }

    private static double[] times(double[][] first, double[] rest, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = i < first.length ? Vectors.dot(first[i], vector) : rest[i] * vector[i];
        }
        return product;
    }

    private static double[][] diagonal(int size, double value) {
        double[][] diagonal = new double[size][size];
        for (int i = 0; i < size; i++) {
            diagonal[i][i] = value;
        }
        return diagonal;
    }

    /** The mean of some vectors, and their sums of squares and products about it. */
    private static final class Spread {
        final double[] mean;
        final double[] squares;
        final double[][] products;

        Spread(List<Phase> draws, Function<Phase, double[]> part, int dense) {
            List<double[]> all = draws.stream().map(part).toList();
            mean = new double[all.get(0).length];
            all.forEach(each -> Vectors.add(mean, 1.0 / all.size(), each));
            squares = new double[mean.length];
            Arrays.fill(squares, INERTIA);
            products = diagonal(dense, INERTIA);
            for (double[] each : all) {
                double[] off = Vectors.plus(each, -1, mean);
                Arrays.setAll(squares, i -> squares[i] + off[i] * off[i]);
                Dense.addOuter(products, 1, off, off);
            }
        }
    }
}
