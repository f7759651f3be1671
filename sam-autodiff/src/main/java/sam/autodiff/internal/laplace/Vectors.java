package sam.autodiff.internal.laplace;

import java.util.Arrays;

/** Arithmetic on arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < a.length - 1; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < a.length ? a[i] * b[i] : 0);
    }

    /** The largest absolute value; NaN if there is one. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** a + factor × b, in a new array. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        add(sum, factor, b);
        return sum;
    }

    /** Adds factor × b to a. */
    public static void add(double[] a, double factor, double[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] += factor * b[i];
        }
    }

    public static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    public static double[] times(double[][] matrix, double[] a) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], a));
        return product;
    }
}
