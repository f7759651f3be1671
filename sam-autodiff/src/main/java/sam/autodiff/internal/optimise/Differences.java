package sam.autodiff.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.sparse.Cholesky;

/**
 * Differences of the exact gradient, across threads. Each starts from the same point and factor, so the results do not
 * depend on how many threads there are.
 */
final class Differences {
    private final Problem problem;
    private final List<Laplace> evaluators = new ArrayList<>();
    private final int threads;

    Differences(Problem problem, Laplace first, int threads) {
        this.problem = problem;
        this.threads = threads;
        evaluators.add(first);
    }

    int gradients() {
        return evaluators.stream().mapToInt(Laplace::gradients).sum();
    }

    int factorisations() {
        return evaluators.stream().mapToInt(Laplace::factorisations).sum();
    }

    /** The points that the steps lead to. The first evaluator's factor is overwritten. */
    List<Point> around(Point centre, Cholesky factor, List<double[]> steps) {
        int workers = Math.max(1, Math.min(threads, steps.size() / 4));
        while (evaluators.size() < workers) {
            evaluators.add(new Laplace(problem));
        }
        Point[] points = new Point[steps.size()];
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            for (int k = next.getAndIncrement(); k < points.length; k = next.getAndIncrement()) {
                double[] parameters = Vectors.plus(centre.parameters, 1, steps.get(k));
                points[k] = evaluators.get(worker).at(parameters, centre.mode, Descent.EXACT, factor);
            }
        });
        return List.of(points);
    }
}
