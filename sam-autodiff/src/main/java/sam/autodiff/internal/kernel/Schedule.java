package sam.autodiff.internal.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import sam.autodiff.internal.graph.Adjoints;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.Op;

/**
 * A kernel's programs, and the registers that they work in. A node that another program reads has a register of its
 * own; the others share scratch registers, which are numbered after those.
 */
final class Schedule {
    /** One program, with the registers to fill before it runs and those to read after; -1 stands for zero. */
    static final class Pass {
        final Program program;
        final int[] seeds;
        final int[] results;

        Pass(Program program, int[] seeds, int[] results) {
            this.program = program;
            this.seeds = seeds;
            this.results = results;
        }
    }

    private static final int VARYING = Graph.ON_LATENT | Graph.ON_PARAMETER;
    private static final int[] NONE = {};

    /** Computes what does not depend on the latent variables. */
    final Pass prepare;
    /** By order of derivative; each continues from the one before. */
    final Pass[] forward = new Pass[3];
    /** By order: from the adjoints of the outputs up to that order, to those of the leaves. */
    final Pass[] reverse = new Pass[3];
    /** By node, its own register or -1. */
    final int[] own;

    private final Graph graph;
    private int owned;
    private int scratch;

    Schedule(Graph graph, int[] leaves, int[][] outputs) {
        this.graph = graph;
        int[][] seeds = {NONE, NONE, NONE, NONE, NONE, NONE, NONE};
        int[][] roots = {NONE, outputs[0], outputs[1], outputs[2], NONE, NONE, NONE};
        int[] seeded = NONE;
        for (int order = 0; order <= 2; order++) {
            seeded = IntStream.concat(Arrays.stream(seeded), Arrays.stream(outputs[order]))
                    .toArray();
            seeds[4 + order] = Arrays.stream(seeded)
                    .map(each -> graph.variable(Op.INPUT, 1))
                    .toArray();
            int[] adjoints = Adjoints.of(graph, seeded, seeds[4 + order], VARYING);
            roots[4 + order] = Arrays.stream(leaves).map(leaf -> adjoints[leaf]).toArray();
        }
        boolean[] all = graph.ancestry(seeded);
        roots[0] = IntStream.range(0, all.length)
                .filter(node -> all[node] && graph.first(node) >= 0 && !graph.dependsOnLatent(node))
                .toArray();

        own = new int[graph.size()];
        Arrays.fill(own, -1);
        Arrays.stream(leaves).forEach(this::keep);
        IntStream.range(0, own.length)
                .filter(node -> graph.op(node) == Op.CONSTANT)
                .forEach(this::keep);
        boolean[] done = new boolean[graph.size()];
        int[][] steps = new int[roots.length][];
        // The reverse pass of order 0 runs without the derivatives, so it is planned before they count as done.
        for (int pass : new int[] {0, 1, 4, 2, 3, 5, 6}) {
            steps[pass] = steps(roots[pass], done);
            for (int node : pass < 4 ? steps[pass] : NONE) {
                done[node] = true;
            }
        }
        prepare = allocate(steps[0], NONE, NONE);
        Arrays.setAll(forward, order -> allocate(steps[1 + order], NONE, roots[1 + order]));
        Arrays.setAll(reverse, k -> allocate(steps[4 + k], seeds[4 + k], roots[4 + k]));
    }

    int ownRegisters() {
        return owned;
    }

    int scratchRegisters() {
        return scratch;
    }

    private void keep(int node) {
        if (own[node] < 0) {
            own[node] = owned++;
        }
    }

    /** The nodes still to compute for these roots. Those of earlier programs that they read are kept. */
    private int[] steps(int[] roots, boolean[] done) {
        boolean[] wanted = new boolean[done.length];
        Arrays.stream(roots).filter(root -> root >= 0).forEach(root -> wanted[root] = true);
        for (int node = done.length - 1; node >= 0; node--) {
            if (wanted[node] && done[node]) {
                keep(node);
                wanted[node] = false;
            } else if (wanted[node] && graph.first(node) >= 0) {
                wanted[graph.first(node)] = true;
                wanted[graph.second(node)] = true;
            }
        }
        return IntStream.range(0, done.length)
                .filter(node -> wanted[node] && graph.first(node) >= 0)
                .toArray();
    }

    private Pass allocate(int[] steps, int[] seeds, int[] results) {
        int[] uses = new int[own.length];
        Arrays.stream(results).filter(node -> node >= 0).forEach(node -> uses[node] += 2);
        for (int node : steps) {
            uses[graph.first(node)]++;
            uses[graph.second(node)]++;
        }
        // A product that only one sum reads is computed within that sum.
        int[] products = new int[own.length];
        boolean[] fused = new boolean[own.length];
        for (int node : steps) {
            products[node] = fusible(node, uses);
            if (products[node] >= 0) {
                fused[products[node]] = true;
            }
        }
        int[] registers = own.clone();
        BitSet busy = new BitSet();
        Arrays.stream(seeds).forEach(seed -> registers[seed] = take(busy));
        Program.Builder program = new Program.Builder();
        for (int node : steps) {
            if (fused[node]) {
                continue;
            }
            int product = products[node];
            int[] operands = product < 0
                    ? new int[] {graph.first(node), graph.second(node)}
                    : new int[] {
                        graph.first(node) + graph.second(node) - product, graph.first(product), graph.second(product)
                    };
            for (int operand : operands) {
                if (--uses[operand] == 0 && own[operand] < 0) {
                    busy.clear(registers[operand] - owned);
                }
            }
            registers[node] = own[node] >= 0 ? own[node] : take(busy);
            int third = product < 0 ? -1 : registers[operands[2]];
            program.add(graph.op(node), registers[node], registers[operands[0]], registers[operands[1]], third);
        }
        IntUnaryOperator register = node -> node < 0 ? -1 : registers[node];
        return new Pass(
                program.build(),
                Arrays.stream(seeds).map(register).toArray(),
                Arrays.stream(results).map(register).toArray());
    }

    private int fusible(int node, int[] uses) {
        Op op = graph.op(node);
        IntPredicate free = operand -> graph.op(operand) == Op.MULTIPLY && uses[operand] == 1 && own[operand] < 0;
        if ((op == Op.ADD || op == Op.SUBTRACT) && free.test(graph.second(node))) {
            return graph.second(node);
        }
        return op == Op.ADD && free.test(graph.first(node)) ? graph.first(node) : -1;
    }

    private int take(BitSet busy) {
        int register = busy.nextClearBit(0);
        busy.set(register);
        scratch = Math.max(scratch, register + 1);
        return owned + register;
    }
}
