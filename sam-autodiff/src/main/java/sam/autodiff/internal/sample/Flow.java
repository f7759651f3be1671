package sam.autodiff.internal.sample;

import java.util.List;
import sam.autodiff.internal.laplace.Vectors;

/**
 * Hamiltonian motion in a density, through a frame that the warm-up adapts. The standard normal part of the motion is a
 * rotation, which is taken exactly, and only the rest kicks (Shahbaba et al. 2014). So the step does not shrink with the
 * number of variables.
 */
final class Flow {
    /** An error in the energy above this is a divergence. */
    static final double DIVERGENT = 1000;

    /** How many gradients have been taken. */
    long gradients;

    private final Density density;
    private final Frame frame;

    Flow(Density density) {
        this.density = density;
        frame = new Frame(density.size(), density.denseSize());
    }

    Phase at(double[] position, double[] momentum) {
        gradients++;
        double[] gradient = new double[position.length];
        double potential = density.at(frame.outward(position), gradient);
        return new Phase(position, momentum, frame.inward(gradient), potential, density.variables());
    }

    /** Moves for a time, which may be negative, in equal steps. It stops early if it diverges. */
    Phase move(Phase from, double time, int steps) {
        Phase now = from;
        for (int k = 0; k < steps && now.energy() <= from.energy() + DIVERGENT; k++) {
            now = step(now, time / steps);
        }
        return now;
    }

    /** Fits the frame to some draws, and returns the last of them in the new frame. */
    Phase adapt(List<Phase> draws) {
        Phase last = draws.get(draws.size() - 1);
        return at(frame.adapt(draws, last.position), last.momentum);
    }

    /** It is reversible, and keeps volume. */
    private Phase step(Phase from, double size) {
        double[] kicked = from.momentum.clone();
        kick(kicked, from, size / 2);
        double[] position = Vectors.plus(Vectors.times(Math.cos(size), from.position), Math.sin(size), kicked);
        double[] momentum = Vectors.plus(Vectors.times(Math.cos(size), kicked), -Math.sin(size), from.position);
        Phase to = at(position, momentum);
        kick(momentum, to, size / 2);
        return to;
    }

    private static void kick(double[] momentum, Phase at, double time) {
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] -= time * (at.gradient[i] - at.position[i]);
        }
    }
}
