package sam.autodiff.internal.sample;

import sam.autodiff.internal.laplace.Vectors;

/** A point of a trajectory. Nothing in it is changed once it is part of one. */
final class Phase {
    final double[] position;
    final double[] momentum;
    final double[] gradient;
    /** The negative log density. */
    final double potential;
    /** The model's own parameters and latent variables. */
    final double[] variables;

    Phase(double[] position, double[] momentum, double[] gradient, double potential, double[] variables) {
        this.position = position;
        this.momentum = momentum;
        this.gradient = gradient;
        this.potential = potential;
        this.variables = variables;
    }

    Phase with(double[] newMomentum) {
        return new Phase(position, newMomentum, gradient, potential, variables);
    }

    /** Infinite where there is no density or no gradient. */
    double energy() {
        double energy = potential + Vectors.dot(momentum, momentum) / 2;
        return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
    }
}
