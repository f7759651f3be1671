package sam.autodiff.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import sam.autodiff.internal.graph.Graph;

/** Computes some nodes of a graph for many rows of its leaves' values, a cache-sized block of rows at a time. */
public final class RowRunner {
    private static final int BLOCK = 128;

    private RowRunner() {}

    /**
     * The values of the roots, each with one entry for each row.
     *
     * @param columns the rows of a leaf; any other leaf has its own value in every row
     */
    public static double[][] run(Graph graph, int[] roots, Map<Integer, double[]> columns, int rows) {
        boolean[] needed = graph.ancestry(roots);
        int block = Math.min(BLOCK, rows);
        double[][] registers = new double[needed.length][];
        List<Integer> loaded = new ArrayList<>();
        Program.Builder steps = new Program.Builder();
        for (int node = 0; node < needed.length; node++) {
            if (needed[node]) {
                registers[node] = new double[block];
                if (graph.op(node).arity() > 0) {
                    steps.add(graph.op(node), node, graph.first(node), graph.second(node), -1);
                } else if (columns.containsKey(node)) {
                    loaded.add(node);
                } else {
                    Arrays.fill(registers[node], graph.value(node));
                }
            }
        }
        Program program = steps.build();
        double[][] sources = loaded.stream().map(columns::get).toArray(double[][]::new);
        double[][] results = new double[roots.length][rows];
        for (int start = 0; start < rows; start += block) {
            int count = Math.min(block, rows - start);
            for (int k = 0; k < sources.length; k++) {
                System.arraycopy(sources[k], start, registers[loaded.get(k)], 0, count);
            }
            program.run(registers, count);
            for (int k = 0; k < roots.length; k++) {
                System.arraycopy(registers[roots[k]], 0, results[k], start, count);
            }
        }
        return results;
    }
}
