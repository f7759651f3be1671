package sam.autodiff.internal.kernel;

import java.util.Arrays;

/**
 * Evaluates a joint negative log density f(u, θ) and its derivatives, for one thread. Each method continues from the
 * one above it, and none allocates.
 */
public final class Joint {
    private final Plan plan;
    private final Batch[] batches;
    private final double[][][] registers;
    private final int[] hessianSlots;
    private final double[] values;
    private final double[] adjoints;

    /** Takes the data from the values of the graph's nodes. */
    public Joint(Plan plan, double[] nodeValues) {
        this.plan = plan;
        batches = plan.batches.toArray(Batch[]::new);
        hessianSlots = plan.entries(2);
        values = plan.slots.fill(nodeValues);
        adjoints = new double[values.length];
        int shared =
                plan.batches.stream().mapToInt(Batch::scratchRegisters).max().orElse(0);
        double[][] scratch = new double[shared][Batch.LONGEST];
        registers = new double[batches.length][][];
        Arrays.setAll(registers, b -> batches[b].registers(values, scratch));
    }

    public void setParameters(double[] parameters) {
        for (int k = 0; k < parameters.length; k++) {
            values[plan.parameterSlots[k]] = parameters[k];
        }
        plan.tape.forward(values);
        for (int b = 0; b < batches.length; b++) {
            batches[b].prepare(values, registers[b]);
        }
    }

    /** Moves to u, and returns the terms of f that depend on it. */
    public double inner(double[] u) {
        System.arraycopy(u, 0, values, plan.firstLatent, u.length);
        forward(0);
        return sum(plan.termSlots);
    }

    /** The other terms of f, and the corrections. */
    public double outer() {
        double sum = sum(plan.correctionSlots);
        for (int k = 0; k < plan.outerSlots.length; k++) {
            sum += plan.outerCounts[k] * values[plan.outerSlots[k]];
        }
        return sum;
    }

    /** The gradient of f and the corrections, in u and in θ, by one reverse sweep. It follows {@link #inner}. */
    public void wholeGradient(double[] inLatents, double[] inParameters) {
        seedTerms();
        reverse(0);
        System.arraycopy(adjoints, plan.firstLatent, inLatents, 0, inLatents.length);
        plan.tape.reverse(values, adjoints);
        read(adjoints, plan.parameterSlots, inParameters);
    }

    /** The gradient of f in u. */
    public void gradient(double[] into) {
        forward(1);
        plan.chainRule.gradient.forward(values);
        read(values, plan.chainRule.gradientSlots, into);
    }

    /** The entries of the Hessian H of f in u, in the plan's order. */
    public void hessian(double[] into) {
        forward(2);
        plan.chainRule.hessian.forward(values);
        read(values, hessianSlots, into);
    }

    /** The gradient in u of s = f + corrections + the sum of weight × entry of H. */
    public void reverseHessian(double[] weights, double[] into) {
        seedTerms();
        addHessian(weights, into);
    }

    private void seedTerms() {
        Arrays.fill(adjoints, 0);
        for (int slot : plan.termSlots) {
            adjoints[slot]++;
        }
        for (int slot : plan.correctionSlots) {
            adjoints[slot]++;
        }
        for (int k = 0; k < plan.outerSlots.length; k++) {
            adjoints[plan.outerSlots[k]] += plan.outerCounts[k];
        }
    }

    /** The same for s without f and the corrections, if it follows {@link #forgetHessian}. */
    public void addHessian(double[] weights, double[] into) {
        for (int k = 0; k < hessianSlots.length; k++) {
            adjoints[hessianSlots[k]] = weights[k];
        }
        plan.chainRule.hessian.reverse(values, adjoints);
        reverse(2);
        System.arraycopy(adjoints, plan.firstLatent, into, 0, into.length);
    }

    /** Makes s zero. */
    public void forgetHessian() {
        Arrays.fill(adjoints, 0);
    }

    /** The gradient in θ of s + direction · (gradient of f in u). */
    public void reverseGradient(double[] direction, double[] into) {
        Arrays.fill(adjoints, plan.firstLatent, adjoints.length, 0);
        for (int i = 0; i < direction.length; i++) {
            adjoints[plan.chainRule.gradientSlots[i]] = direction[i];
        }
        reverse(1);
        plan.tape.reverse(values, adjoints);
        read(adjoints, plan.parameterSlots, into);
    }

    private void forward(int order) {
        for (int b = 0; b < batches.length; b++) {
            batches[b].forward(order, values, registers[b]);
        }
    }

    private void reverse(int order) {
        if (order > 0) {
            plan.chainRule.gradient.reverse(values, adjoints);
        }
        for (int b = batches.length - 1; b >= 0; b--) {
            batches[b].reverse(order, adjoints, registers[b]);
        }
    }

    private double sum(int[] slots) {
        double sum = 0;
        for (int slot : slots) {
            sum += values[slot];
        }
        return sum;
    }

    private static void read(double[] from, int[] slots, double[] into) {
        for (int k = 0; k < slots.length; k++) {
            into[k] = from[slots[k]];
        }
    }
}
