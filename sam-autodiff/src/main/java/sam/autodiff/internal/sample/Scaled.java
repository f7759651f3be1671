package sam.autodiff.internal.sample;

import sam.autodiff.internal.laplace.JointNormal;
import sam.autodiff.internal.laplace.Point;

/** Each variable in units of its own standard deviation: a diagonal metric. */
public final class Scaled extends Density {
    private final Point centre;
    private final double[] sds;

    /** Takes the sds of the parameters, and then of the latent variables. */
    public Scaled(JointNormal normal, double[] sds) {
        super(normal.problem);
        centre = normal.centre;
        this.sds = sds;
    }

    @Override
    public int size() {
        return sds.length;
    }

    @Override
    public double at(double[] x, double[] gradient) {
        int first = parameters.length;
        for (int k = 0; k < first; k++) {
            parameters[k] = centre.parameters[k] + sds[k] * x[k];
        }
        for (int i = 0; i < latents.length; i++) {
            latents[i] = centre.mode[i] + sds[first + i] * x[first + i];
        }
        double value = joint();
        for (int k = 0; k < gradient.length; k++) {
            gradient[k] = sds[k] * (k < first ? inParameters[k] : inLatents[k - first]);
        }
        return value;
    }
}
