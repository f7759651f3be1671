package sam.autodiff.internal.kernel;

import java.util.Arrays;
import java.util.List;
import sam.autodiff.internal.graph.Op;

/** Elements that share a kernel and do not depend on each other, with the slots that they read and write. */
final class Batch {
    /** The most elements in a batch, so that its scratch registers stay in the cache. */
    static final int LONGEST = 384;

    private final Kernel kernel;
    private final int size;
    /** By leaf and element. */
    private final int[][] sources;
    /** The outputs follow each other from this slot, by order of derivative. */
    private final int[] targets = new int[3];

    /** Gives the elements' results their slots. The elements that they read must have theirs. */
    Batch(List<Element> elements, Slots slots) {
        kernel = elements.get(0).kernel;
        size = elements.size();
        sources = new int[kernel.leaves.length][size];
        int[] firstSlots = new int[kernel.graph.size()];
        int[] leafNumbers = new int[kernel.graph.size()];
        for (int order = 0; order < targets.length; order++) {
            targets[order] = slots.size();
            for (int output : kernel.outputs[order]) {
                firstSlots[output] = slots.take(size);
            }
        }
        for (int leaf = 0; leaf < sources.length; leaf++) {
            leafNumbers[kernel.leaves[leaf]] = leaf;
            for (int i = 0; i < size; i++) {
                sources[leaf][i] = slots.of(elements.get(i).leaves[leaf]);
            }
        }
        for (int k = 0; k < kernel.results.length; k++) {
            int node = kernel.results[k];
            boolean computed = kernel.graph.first(node) >= 0;
            int constant = kernel.graph.op(node) == Op.CONSTANT ? slots.constant(kernel.graph.value(node)) : -1;
            for (int i = 0; i < size; i++) {
                elements.get(i).results[k] =
                        computed ? firstSlots[node] + i : constant >= 0 ? constant : sources[leafNumbers[node]][i];
            }
        }
        elements.forEach(element -> slots.assign(element.node, element.results[0]));
    }

    int scratchRegisters() {
        return kernel.schedule.scratchRegisters();
    }

    /** New registers for one thread, holding the constants and the data. */
    double[][] registers(double[] values, double[][] scratch) {
        Schedule schedule = kernel.schedule;
        double[][] registers = new double[schedule.ownRegisters() + schedule.scratchRegisters()][];
        System.arraycopy(scratch, 0, registers, schedule.ownRegisters(), schedule.scratchRegisters());
        for (int node = 0; node < schedule.own.length; node++) {
            if (schedule.own[node] >= 0) {
                registers[schedule.own[node]] = new double[size];
                Arrays.fill(registers[schedule.own[node]], kernel.graph.value(node));
            }
        }
        gather(Op.INPUT, values, registers);
        return registers;
    }

    /** Takes up new parameters. */
    void prepare(double[] values, double[][] registers) {
        gather(Op.PARAMETER, values, registers);
        kernel.schedule.prepare.program.run(registers, size);
    }

    /** Computes the derivatives of one order, after those of the orders below. */
    void forward(int order, double[] values, double[][] registers) {
        if (order == 0) {
            gather(Op.LATENT, values, registers);
        }
        Schedule.Pass pass = kernel.schedule.forward[order];
        pass.program.run(registers, size);
        for (int k = 0; k < pass.results.length; k++) {
            System.arraycopy(registers[pass.results[k]], 0, values, targets[order] + k * size, size);
        }
    }

    /** Passes the adjoints of the results up to an order on to the leaves. */
    void reverse(int order, double[] adjoints, double[][] registers) {
        Schedule.Pass pass = kernel.schedule.reverse[order];
        for (int k = 0; k < pass.seeds.length; k++) {
            System.arraycopy(adjoints, targets[0] + k * size, registers[pass.seeds[k]], 0, size);
        }
        pass.program.run(registers, size);
        for (int leaf = 0; leaf < sources.length; leaf++) {
            if (pass.results[leaf] >= 0) {
                scatter(registers[pass.results[leaf]], sources[leaf], adjoints);
            }
        }
    }

    private void gather(Op kind, double[] values, double[][] registers) {
        for (int leaf = 0; leaf < sources.length; leaf++) {
            if (kernel.graph.op(kernel.leaves[leaf]) == kind) {
                gather(values, sources[leaf], registers[kernel.schedule.own[kernel.leaves[leaf]]]);
            }
        }
    }

    private static void gather(double[] from, int[] slots, double[] to) {
        for (int i = 0; i < slots.length; i++) {
            to[i] = from[slots[i]];
        }
    }

    private static void scatter(double[] from, int[] slots, double[] to) {
        for (int i = 0; i < slots.length; i++) {
            to[slots[i]] += from[i];
        }
    }
}
