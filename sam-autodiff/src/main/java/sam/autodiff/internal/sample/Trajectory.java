package sam.autodiff.internal.sample;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.laplace.Vectors;

/**
 * One transition of the no-U-turn sampler (Hoffman and Gelman 2014), with multinomial choice (Betancourt 2017). A step
 * that meets a sharp bend is split into shorter ones (Bou-Rabee et al. 2025).
 */
final class Trajectory {
    static final int MOST_DOUBLINGS = 10;
    /** A step is split until it changes the energy by less than this. */
    private static final double ROUGH = 2;

    private static final int MOST_PARTS = 32;

    final Phase chosen;
    final int gradients;
    int doublings;
    boolean divergent;

    private final Flow flow;
    private final RandomGenerator random;
    private final double energy;
    private int steps;
    private double accepted;

    /** A run of points, from the earliest in time to the latest, and one chosen by weight. */
    private static final class Tree {
        final Phase first;
        final Phase last;
        final Phase chosen;
        final double[] momenta;
        final double logWeight;

        Tree(Phase first, Phase last, Phase chosen, double[] momenta, double logWeight) {
            this.first = first;
            this.last = last;
            this.chosen = chosen;
            this.momenta = momenta;
            this.logWeight = logWeight;
        }

        Phase end(double direction) {
            return direction > 0 ? last : first;
        }
    }

    /** Runs from a point whose momentum has been drawn. */
    Trajectory(Flow flow, Phase start, double stepSize, RandomGenerator random) {
        this.flow = flow;
        this.random = random;
        energy = start.energy();
        long before = flow.gradients;
        Tree tree = new Tree(start, start, start, start.momentum, 0);
        Phase draw = start;
        while (tree != null && doublings < MOST_DOUBLINGS) {
            double size = random.nextBoolean() ? stepSize : -stepSize;
            Tree added = build(tree.end(size), size, doublings);
            if (added == null) {
                break;
            }
            doublings++;
            draw = random.nextDouble() < Math.exp(added.logWeight - tree.logWeight) ? added.chosen : draw;
            tree = join(tree, added, size);
        }
        chosen = draw;
        gradients = (int) (flow.gradients - before);
    }

    /** The mean of its points' probabilities of acceptance, before any step was split. */
    double acceptance() {
        return accepted / steps;
    }

    /** Null if it diverges or turns back. */
    private @Nullable Tree build(Phase from, double size, int depth) {
        if (depth == 0) {
            return leaf(from, size);
        }
        Tree inner = build(from, size, depth - 1);
        if (inner == null) {
            return null;
        }
        Tree outer = build(inner.end(size), size, depth - 1);
        return outer == null ? null : join(inner, outer, size);
    }

    /** Null if it diverges, or if the way back would be split otherwise, so that it would not lead here. */
    private @Nullable Tree leaf(Phase from, double size) {
        int parts = 1;
        Phase next = flow.move(from, size, parts);
        steps++;
        accepted += Math.min(1, Math.exp(energy - next.energy()));
        while (parts < MOST_PARTS && !isSmooth(from, next)) {
            parts *= 2;
            next = flow.move(from, size, parts);
        }
        divergent = next.energy() > energy + Flow.DIVERGENT;
        if (divergent) {
            return null;
        }
        for (int fewer = 1; fewer < parts; fewer *= 2) {
            if (isSmooth(next, flow.move(next, -size, fewer))) {
                return null;
            }
        }
        return new Tree(next, next, next, next.momentum, energy - next.energy());
    }

    private static boolean isSmooth(Phase from, Phase to) {
        return Math.abs(to.energy() - from.energy()) < ROUGH;
    }

    /** Null if the whole turns back, or either half does with the nearest point of the other. */
    private @Nullable Tree join(Tree old, Tree added, double direction) {
        Tree early = direction > 0 ? old : added;
        Tree late = direction > 0 ? added : old;
        double[] momenta = Vectors.plus(early.momenta, 1, late.momenta);
        if (turns(early.first, late.last, momenta)
                || turns(early.first, late.first, Vectors.plus(early.momenta, 1, late.first.momentum))
                || turns(early.last, late.last, Vectors.plus(late.momenta, 1, early.last.momentum))) {
            return null;
        }
        double odds = added.logWeight - old.logWeight;
        Phase pick = random.nextDouble() < Op.logistic(odds) ? added.chosen : old.chosen;
        return new Tree(early.first, late.last, pick, momenta, old.logWeight + Op.softplus(odds));
    }

    private static boolean turns(Phase first, Phase last, double[] momenta) {
        return Vectors.dot(first.momentum, momenta) <= 0 || Vectors.dot(last.momentum, momenta) <= 0;
    }
}
