package sam.autodiff.internal.sample;

import sam.autodiff.internal.kernel.Joint;
import sam.autodiff.internal.laplace.Problem;

/** The joint density in coordinates in which it is near the standard normal. For one thread. */
public abstract class Density {
    /** Those of the last evaluation. */
    public final double[] parameters;

    final double[] latents;
    final double[] inParameters;
    final double[] inLatents;
    private final Joint joint;

    Density(Problem problem) {
        joint = problem.newJoint();
        parameters = new double[problem.parameters.length];
        latents = new double[problem.latents.length];
        inParameters = new double[parameters.length];
        inLatents = new double[latents.length];
    }

    /** How many coordinates there are. */
    public abstract int size();

    /** How many of the first coordinates the warm-up may mix with each other. */
    int denseSize() {
        return 0;
    }

    /** The warm-up tunes the step no shorter than this. */
    double shortestStep() {
        return 0;
    }

    /** The negative log density at x, which is not finite where there is none. Its gradient is written. */
    public abstract double at(double[] x, double[] gradient);

    /** The same in the model's own variables, as they are now. */
    final double joint() {
        joint.setParameters(parameters);
        double value = joint.inner(latents) + joint.outer();
        joint.wholeGradient(inLatents, inParameters);
        return value;
    }

    /** The parameters, and then the latent variables. */
    final double[] variables() {
        double[] all = new double[parameters.length + latents.length];
        System.arraycopy(parameters, 0, all, 0, parameters.length);
        System.arraycopy(latents, 0, all, parameters.length, latents.length);
        return all;
    }
}
