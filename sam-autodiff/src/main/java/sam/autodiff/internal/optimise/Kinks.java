package sam.autodiff.internal.optimise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.graph.SparseGradient;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;

/** Says which variables put a point next to a kink. */
public final class Kinks {
    private Kinks() {}

    /** A sentence or two on the kink that is nearest to a point; empty if there is none. */
    public static String nearest(Problem problem, Point point, IntFunction<String> names) {
        Graph graph = problem.graph;
        double[] values = problem.values(point);
        Optional<Integer> nearest = IntStream.range(0, values.length)
                .filter(node -> graph.op(node) == Op.ADD)
                .flatMap(node -> gap(graph, node))
                .filter(gap -> graph.dependence(gap) > Graph.ON_INPUT)
                .boxed()
                .min(Comparator.comparingDouble(gap -> Math.abs(values[gap])));
        if (nearest.isEmpty()) {
            return "";
        }
        SparseGradient slopes = new SparseGradient(graph, values);
        slopes.differentiate(nearest.get());
        List<String> parameters = IntStream.range(0, slopes.size())
                .map(slopes::leaf)
                .filter(leaf -> graph.op(leaf) == Op.PARAMETER)
                .mapToObj(names)
                .toList();
        String state = IntStream.range(0, slopes.size())
                .filter(k -> graph.dependsOnLatent(slopes.leaf(k)))
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(slopes.derivative(k))))
                .map(k -> "states such as " + names.apply(slopes.leaf(k)))
                .orElse("");
        String set = String.join(", ", parameters);
        return ". The nearest kink depends on " + set + (set.isEmpty() || state.isEmpty() ? "" : " and on ") + state
                + ". Use a smooth formula"
                + (set.isEmpty() ? "" : ", or try to fix " + set + " a little to either side");
    }

    /** The difference whose sign a kink turns on, if this sum is its square plus that of the kinks' width. */
    private static IntStream gap(Graph graph, int sum) {
        int one = graph.first(sum);
        int other = graph.second(sum);
        return graph.first(other) == graph.kinkWidth()
                ? IntStream.of(graph.first(one))
                : graph.first(one) == graph.kinkWidth() ? IntStream.of(graph.first(other)) : IntStream.empty();
    }
}
