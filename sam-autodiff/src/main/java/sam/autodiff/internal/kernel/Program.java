package sam.autodiff.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.Op;

/** A straight run of primitives, each over whole registers. Every loop is a method of its own for the JIT to vectorise. */
final class Program {
    private final Op[] ops;
    private final int[] operands;

    private Program(Op[] ops, int[] operands) {
        this.ops = ops;
        this.operands = operands;
    }

    /** Runs over the first n entries of the registers. */
    void run(double[][] registers, int n) {
        for (int k = 0; k < ops.length; k++) {
            double[] y = registers[operands[4 * k]];
            double[] a = registers[operands[4 * k + 1]];
            double[] b = registers[operands[4 * k + 2]];
            int third = operands[4 * k + 3];
            if (third >= 0) {
                if (ops[k] == Op.ADD) {
                    addProduct(y, a, b, registers[third], n);
                } else {
                    subtractProduct(y, a, b, registers[third], n);
                }
                continue;
            }
            switch (ops[k]) {
                case ADD -> add(y, a, b, n);
                case SUBTRACT -> subtract(y, a, b, n);
                case MULTIPLY, SQUARE -> multiply(y, a, b, n);
                case NEGATE -> negate(y, a, n);
                case RECIPROCAL -> reciprocal(y, a, n);
                case EXP -> exp(y, a, n);
                case LOG -> log(y, a, n);
                default -> other(ops[k], y, a, b, n);
            }
        }
    }

    private static void add(double[] y, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] y, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] - b[i];
        }
    }

    private static void multiply(double[] y, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] * b[i];
        }
    }

    private static void addProduct(double[] y, double[] a, double[] b, double[] c, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] + b[i] * c[i];
        }
    }

    private static void subtractProduct(double[] y, double[] a, double[] b, double[] c, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] - b[i] * c[i];
        }
    }

    private static void negate(double[] y, double[] a, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = -a[i];
        }
    }

    private static void reciprocal(double[] y, double[] a, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = 1 / a[i];
        }
    }

    private static void exp(double[] y, double[] a, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = Math.exp(a[i]);
        }
    }

    private static void log(double[] y, double[] a, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = Math.log(a[i]);
        }
    }

    private static void other(Op op, double[] y, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = op.apply(a[i], b[i]);
        }
    }

    /** Collects a program's steps. */
    static final class Builder {
        private final List<Op> ops = new ArrayList<>();
        private final IntList operands = new IntList();

        /** y = a op b, or y = a op (b × c) where c is not -1. */
        void add(Op op, int y, int a, int b, int c) {
            ops.add(op);
            operands.add(y);
            operands.add(a, b, c);
        }

        Program build() {
            return new Program(ops.toArray(Op[]::new), operands.toArray());
        }
    }
}
