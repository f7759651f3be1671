package sam.autodiff.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import sam.autodiff.internal.laplace.Vectors;

/** One Markov chain, which starts at a draw from the normal approximation. For one thread. */
public final class Chain {
    private static final double FIRST_STEP = 0.25;
    private static final int MOST_STARTS = 100;
    /** The shares of the warm-up at which windows end. The first window's draws are not used, nor are those after the last. */
    private static final double[] WINDOWS = {0.1, 0.3, 0.7};
    /** The fewest draws from which the frame is fitted. */
    private static final int FEWEST = 15;

    private final Flow flow;
    private final RandomGenerator random;
    private final int size;
    private final double shortest;
    private Phase now;
    private double stepSize = FIRST_STEP;

    /** What one transition gave. */
    public static final class Step {
        /** The parameters, and then the latent variables. */
        public final double[] variables;

        public final double stepSize;
        public final int gradients;
        public final boolean divergent;
        public final boolean cutShort;

        Step(Trajectory trajectory, double stepSize) {
            variables = trajectory.chosen.variables;
            this.stepSize = stepSize;
            gradients = trajectory.gradients;
            divergent = trajectory.divergent;
            cutShort = trajectory.doublings == Trajectory.MOST_DOUBLINGS;
        }
    }

    /** A start that is far less likely than the approximation says is drawn again, nearer the centre. */
    public Chain(Density density, RandomGenerator random) {
        flow = new Flow(density);
        this.random = random;
        size = density.size();
        shortest = density.shortestStep();
        double[] rest = new double[size];
        now = flow.at(rest, rest);
        for (int tries = 0; tries < MOST_STARTS; tries++) {
            Phase start = flow.at(Vectors.times(Math.pow(0.9, tries), normals(size, random)), rest);
            if (start.energy() < now.energy() + size + 10 && Double.isFinite(Vectors.largest(start.gradient))) {
                now = start;
                break;
            }
        }
    }

    /** Independent standard normal values. */
    public static double[] normals(int size, RandomGenerator random) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> random.nextGaussian());
        return values;
    }

    /** Tunes the frame and the step, and tells of each transition. */
    public void warmUp(int transitions, double acceptance, Runnable progress) {
        StepSize tuning = new StepSize(stepSize, acceptance, shortest);
        List<Phase> window = new ArrayList<>();
        int ended = 0;
        for (int done = 1; done <= transitions; done++) {
            tuning.learn(move(tuning.trial()).acceptance());
            window.add(now);
            if (ended < WINDOWS.length && done >= WINDOWS[ended] * transitions) {
                if (ended++ > 0 && window.size() >= FEWEST) {
                    now = flow.adapt(window);
                    tuning = new StepSize(tuning.settled(), acceptance, shortest);
                }
                window.clear();
            }
            progress.run();
        }
        stepSize = tuning.settled();
    }

    public Step next() {
        return new Step(move(stepSize), stepSize);
    }

    private Trajectory move(double step) {
        Trajectory trajectory = new Trajectory(flow, now.with(normals(size, random)), step, random);
        now = trajectory.chosen;
        return trajectory;
    }
}
