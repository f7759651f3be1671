package sam.autodiff.internal.graph;

import java.util.Arrays;

/**
 * Expressions as numbered nodes in flat arrays. Operands precede their users, equal expressions are one node, and
 * constants are folded. Every node holds its value at the leaves' starting values.
 */
public final class Graph {
    /** Bit of {@link #dependence}: the node depends on an input. */
    public static final int ON_INPUT = 1;
    /** Bit of {@link #dependence}: the node depends on a parameter. */
    public static final int ON_PARAMETER = 2;
    /** Bit of {@link #dependence}: the node depends on a latent variable. */
    public static final int ON_LATENT = 4;

    /** The width of a kink that is as good as sharp. It is not zero, so that derivatives exist at a tie. */
    public static final double SHARP = 1e-12;

    private static final int CAPACITY = 64;

    private Op[] ops = new Op[CAPACITY];
    private int[] firsts = new int[CAPACITY];
    private int[] seconds = new int[CAPACITY];
    private double[] values = new double[CAPACITY];
    private byte[] dependences = new byte[CAPACITY];
    private int size;
    private int kinkWidth = -1;
    private final LongIntMap constants = new LongIntMap();
    private final LongIntMap expressions = new LongIntMap();

    public int size() {
        return size;
    }

    public Op op(int node) {
        return ops[node];
    }

    public int first(int node) {
        return firsts[node];
    }

    /** The second operand; the first again for a unary node. */
    public int second(int node) {
        return seconds[node];
    }

    public double value(int node) {
        return values[node];
    }

    /** A copy of every node's starting value. */
    public double[] values() {
        return Arrays.copyOf(values, size);
    }

    /** The kinds of leaf that the node depends on, as {@code ON_} bits. */
    public int dependence(int node) {
        return dependences[node];
    }

    public boolean dependsOnLatent(int node) {
        return (dependences[node] & ON_LATENT) != 0;
    }

    /** A new input, parameter or latent variable. */
    public int variable(Op kind, double start) {
        int dependence = kind == Op.LATENT ? ON_LATENT : kind == Op.PARAMETER ? ON_PARAMETER : ON_INPUT;
        return append(kind, -1, -1, start, dependence);
    }

    /** The input that says how far all kinks are rounded off. */
    public int kinkWidth() {
        if (kinkWidth < 0) {
            kinkWidth = variable(Op.INPUT, SHARP);
        }
        return kinkWidth;
    }

    public boolean hasKinks() {
        return kinkWidth >= 0;
    }

    public int constant(double value) {
        int node = constants.putIfAbsent(Double.doubleToLongBits(value + 0.0), size);
        return node < size ? node : append(Op.CONSTANT, -1, -1, value + 0.0, 0);
    }

    public int apply(Op op, int a) {
        return apply(op, a, a);
    }

    public int apply(Op op, int a, int b) {
        if (ops[a] == Op.CONSTANT && ops[b] == Op.CONSTANT) {
            return constant(op.apply(values[a], values[b]));
        }
        int simpler = simplify(op, a, b);
        if (simpler >= 0) {
            return simpler;
        }
        boolean swap = (op == Op.ADD || op == Op.MULTIPLY) && a > b;
        long key = (long) op.ordinal() << 58 | (long) (swap ? b : a) << 29 | (swap ? a : b);
        int node = expressions.putIfAbsent(key, size);
        return node < size ? node : append(op, a, b, op.apply(values[a], values[b]), dependences[a] | dependences[b]);
    }

    /** Whether the node is the given constant. */
    public boolean is(int node, double constant) {
        return ops[node] == Op.CONSTANT && values[node] == constant;
    }

    /** Marks the given nodes and all that they are computed from. */
    public boolean[] ancestry(int[] roots) {
        boolean[] marked = new boolean[size];
        for (int root : roots) {
            marked[root] = true;
        }
        for (int node = size - 1; node >= 0; node--) {
            if (marked[node] && firsts[node] >= 0) {
                marked[firsts[node]] = true;
                marked[seconds[node]] = true;
            }
        }
        return marked;
    }

    /** Recomputes the entries of {@code into} that are not leaves, from those that are. */
    public void evaluate(double[] into) {
        for (int node = 0; node < into.length; node++) {
            if (firsts[node] >= 0) {
                into[node] = ops[node].apply(into[firsts[node]], into[seconds[node]]);
            }
        }
    }

    /** An equal and simpler node, or -1. */
    private int simplify(Op op, int a, int b) {
        return switch (op) {
            case ADD -> simplifySum(a, b);
            case SUBTRACT -> simplifyDifference(a, b);
            case MULTIPLY -> simplifyProduct(a, b);
            case NEGATE -> ops[a] == Op.NEGATE ? firsts[a] : -1;
            case SQUARE -> ops[a] == Op.NEGATE ? apply(Op.SQUARE, firsts[a]) : -1;
            case LOG -> ops[a] == Op.EXP ? firsts[a] : -1;
            default -> -1;
        };
    }

    private int simplifySum(int a, int b) {
        if (is(a, 0) || is(b, 0)) {
            return is(a, 0) ? b : a;
        }
        if (ops[b] == Op.NEGATE) {
            return apply(Op.SUBTRACT, a, firsts[b]);
        }
        return ops[a] == Op.NEGATE ? apply(Op.SUBTRACT, b, firsts[a]) : -1;
    }

    private int simplifyDifference(int a, int b) {
        if (a == b) {
            return constant(0);
        }
        if (is(b, 0)) {
            return a;
        }
        if (is(a, 0)) {
            return apply(Op.NEGATE, b);
        }
        return ops[b] == Op.NEGATE ? apply(Op.ADD, a, firsts[b]) : -1;
    }

    private int simplifyProduct(int a, int b) {
        if (ops[b] == Op.CONSTANT) {
            return simplifyScaling(b, a);
        }
        if (ops[a] == Op.CONSTANT) {
            return simplifyScaling(a, b);
        }
        if (a == b) {
            return apply(Op.SQUARE, a);
        }
        // Signs move outwards, where sums absorb them.
        if (ops[a] == Op.NEGATE) {
            return apply(Op.NEGATE, apply(Op.MULTIPLY, firsts[a], b));
        }
        return ops[b] == Op.NEGATE ? apply(Op.NEGATE, apply(Op.MULTIPLY, a, firsts[b])) : -1;
    }

    private int simplifyScaling(int factor, int x) {
        if (values[factor] == 0 || values[factor] == 1) {
            return values[factor] == 0 ? factor : x;
        }
        return values[factor] == -1 ? apply(Op.NEGATE, x) : -1;
    }

    private int append(Op op, int a, int b, double value, int dependence) {
        if (size == ops.length) {
            ops = Arrays.copyOf(ops, 2 * size);
            firsts = Arrays.copyOf(firsts, 2 * size);
            seconds = Arrays.copyOf(seconds, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            dependences = Arrays.copyOf(dependences, 2 * size);
        }
        ops[size] = op;
        firsts[size] = a;
        seconds[size] = b;
        values[size] = value;
        dependences[size] = (byte) dependence;
        return size++;
    }
}
