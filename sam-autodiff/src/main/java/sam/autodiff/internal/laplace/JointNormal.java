package sam.autodiff.internal.laplace;

import sam.autodiff.internal.sparse.Cholesky;

/** The normal approximation to the parameters and latent variables together. Nothing in it is changed. */
public final class JointNormal {
    public final Problem problem;
    public final Point centre;
    /** Of the latent variables' precision, given the parameters. */
    public final Cholesky factor;
    /** By principal axis of the parameters, a step of one standard deviation along it. */
    public final double[][] axes;
    /** How far the mode moves with each of those steps. */
    public final double[][] modeSteps;

    public JointNormal(Problem problem, Point centre, Cholesky factor, double[][] axes, double[][] modeSteps) {
        this.problem = problem;
        this.centre = centre;
        this.factor = factor;
        this.axes = axes;
        this.modeSteps = modeSteps;
    }
}
