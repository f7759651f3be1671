package sam.autodiff.internal.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.Op;

/**
 * Computes nodes of a graph for many rows of values, a cache-sized block of rows at a time. Each list of nodes is compiled
 * once, and what is the same in every row is computed once.
 */
public final class RowRunner {
    private static final int BLOCK = 256;

    private final Graph graph;
    private final int rows;
    private final Map<List<Integer>, Routine> routines = new HashMap<>();
    private double[][] registers = {};

    public RowRunner(Graph graph, int rows) {
        this.graph = graph;
        this.rows = rows;
    }

    /**
     * The values of the roots, each with one entry for each row.
     *
     * @param given a node's value in each row or in all rows; null for one that is computed, or keeps its own value
     */
    public double[][] run(List<Integer> roots, IntFunction<double @Nullable []> given) {
        Routine routine = routines.get(roots);
        if (routine == null || !routine.load(given)) {
            routine = new Routine(roots, given);
            routines.put(roots, routine);
            routine.load(given);
        }
        return routine.run();
    }

    /** The roots and all that they are computed from, as far back as the nodes that are known. */
    public BitSet needed(List<Integer> roots, IntPredicate known) {
        BitSet needed = new BitSet();
        roots.forEach(needed::set);
        for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
            if (graph.op(node).arity() > 0 && !known.test(node)) {
                needed.set(graph.first(node));
                needed.set(graph.second(node));
            }
        }
        return needed;
    }

    /** The steps to some roots. Each node that is needed has a slot, which is wide if it differs between rows. */
    private final class Routine {
        private final int[] nodes;
        private final int[] outputs;
        private final boolean[] wide;
        private final double[] values;
        private final int[] loaded;
        private final double[][] sources;

        /** The slot of each step that is not wide, and then its two operands'. */
        private final int[] narrowSteps;

        /** The slots that are not wide, but are operands of wide ones. */
        private final int[] spread;

        private final Program program;

        /** Whether an input of the steps that are not wide has changed since they were run. */
        private boolean stale = true;

        Routine(List<Integer> roots, IntFunction<double @Nullable []> given) {
            nodes = needed(roots, node -> given.apply(node) != null).stream().toArray();
            outputs = roots.stream().mapToInt(this::slot).toArray();
            wide = new boolean[nodes.length];
            values = new double[nodes.length];
            IntList inputs = new IntList();
            IntList narrow = new IntList();
            BitSet operands = new BitSet();
            Program.Builder steps = new Program.Builder();
            for (int slot = 0; slot < nodes.length; slot++) {
                int node = nodes[slot];
                double[] column = given.apply(node);
                values[slot] = graph.value(node);
                if (column != null) {
                    inputs.add(slot);
                    wide[slot] = column.length > 1;
                } else if (graph.op(node) == Op.LATENT) {
                    throw new IllegalStateException("a formula uses a variable that has no values here");
                } else if (graph.op(node).arity() > 0) {
                    int a = slot(graph.first(node));
                    int b = slot(graph.second(node));
                    wide[slot] = wide[a] || wide[b];
                    if (wide[slot]) {
                        steps.add(graph.op(node), slot, a, b, -1);
                        operands.set(a, !wide[a]);
                        operands.set(b, !wide[b]);
                    } else {
                        narrow.add(slot, a, b);
                    }
                }
            }
            loaded = inputs.toArray();
            sources = new double[loaded.length][];
            narrowSteps = narrow.toArray();
            spread = operands.stream().toArray();
            program = steps.build();
            int had = registers.length;
            registers = had < nodes.length ? Arrays.copyOf(registers, nodes.length) : registers;
            for (int slot = had; rows > 1 && slot < nodes.length; slot++) {
                registers[slot] = new double[Math.min(BLOCK, rows)];
            }
        }

        /** False if the nodes that are given, or their widths, are not those that this was compiled for. */
        boolean load(IntFunction<double @Nullable []> given) {
            for (int k = 0; k < loaded.length; k++) {
                double[] column = given.apply(nodes[loaded[k]]);
                if (column == null || wide[loaded[k]] != (column.length > 1)) {
                    return false;
                }
                sources[k] = column;
                stale |= !wide[loaded[k]] && Double.compare(values[loaded[k]], column[0]) != 0;
                values[loaded[k]] = column[0];
            }
            return true;
        }

        double[][] run() {
            for (int k = 0; stale && k < narrowSteps.length; k += 3) {
                int slot = narrowSteps[k];
                values[slot] = graph.op(nodes[slot]).apply(values[narrowSteps[k + 1]], values[narrowSteps[k + 2]]);
            }
            stale = false;
            for (int slot : spread) {
                Arrays.fill(registers[slot], values[slot]);
            }
            // The JVM allocates two dimensions at once only through a slow call.
            double[][] results = new double[outputs.length][];
            for (int k = 0; k < results.length; k++) {
                results[k] = new double[rows];
            }
            for (int start = 0; start < rows; start += BLOCK) {
                runBlock(start, Math.min(BLOCK, rows - start), results);
            }
            // The routine is kept, and must not keep the columns with it.
            Arrays.fill(sources, null);
            return results;
        }

        private void runBlock(int start, int count, double[][] results) {
            for (int k = 0; k < loaded.length; k++) {
                if (wide[loaded[k]]) {
                    System.arraycopy(sources[k], start, registers[loaded[k]], 0, count);
                }
            }
            program.run(registers, count);
            for (int k = 0; k < outputs.length; k++) {
                if (wide[outputs[k]]) {
                    System.arraycopy(registers[outputs[k]], 0, results[k], start, count);
                } else {
                    Arrays.fill(results[k], start, start + count, values[outputs[k]]);
                }
            }
        }

        private int slot(int node) {
            return Arrays.binarySearch(nodes, node);
        }
    }
}
