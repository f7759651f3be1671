package sam.autodiff.internal.laplace;

import java.util.Arrays;

/** The objective at one value of the parameters. Nothing in it is changed once it is returned. */
public final class Point {
    public final double[] parameters;
    /** The mode of the latent variables. */
    public final double[] mode;
    /** NaN where the mode was not found. */
    public final double value;

    public final double[] gradient;
    /** Where the mode was not found, why; otherwise empty. */
    public final String trouble;
    /** The latent variable that the trouble showed at, or -1. */
    public final int culprit;

    Point(double[] parameters, double[] mode, double value, double[] gradient, String trouble, int culprit) {
        this.parameters = parameters;
        this.mode = mode;
        this.value = value;
        this.gradient = gradient;
        this.trouble = trouble;
        this.culprit = culprit;
    }

    static Point failed(double[] parameters, double[] mode, String trouble, int culprit) {
        double[] gradient = new double[parameters.length];
        Arrays.fill(gradient, Double.NaN);
        return new Point(parameters, mode, Double.NaN, gradient, trouble, culprit);
    }

    /** A place for the parameters and the latent variables, with no objective. */
    public static Point unevaluated(double[] parameters, double[] latents) {
        return failed(parameters, latents, "the objective was not evaluated", -1);
    }

    /** A point whose objective is known from before. */
    public static Point evaluated(double[] parameters, double[] mode, double value, double[] gradient) {
        return new Point(parameters, mode, value, gradient, "", -1);
    }

    public boolean exists() {
        return trouble.isEmpty();
    }
}
