package sam.autodiff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.kernel.RowRunner;

/**
 * Runs formulas over many rows of numbers, such as random draws. A formula is written once, in variables that each stand
 * for a column, and is then compiled to flat loops. For one thread, together with its branches.
 */
public final class Columns {
    private static final int FIRST_CAPACITY = 64;

    private final Graph graph;
    private final RowRunner runner;
    private final int rows;
    private final Map<Integer, double[]> shared;

    /** What is set in this branch: an open-addressed table of nodes plus one, since a branch is made for every projected year. */
    private int[] keys = new int[FIRST_CAPACITY];

    private double[][] own = new double[FIRST_CAPACITY][];
    private int size;

    public Columns(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("there must be at least one row, not " + rows);
        }
        this.rows = rows;
        graph = new Graph();
        runner = new RowRunner(graph, rows);
        shared = new HashMap<>();
    }

    private Columns(Columns other) {
        graph = other.graph;
        runner = other.runner;
        rows = other.rows;
        shared = other.shared;
    }

    /** The same formulas and columns, in which nothing is {@link #set} yet. */
    public Columns branch() {
        return new Columns(this);
    }

    /** A variable that stands for these values. They are not copied, so each evaluation sees them as they are then. */
    public Var of(double[] column) {
        if (column.length != rows) {
            throw new IllegalArgumentException("a column has " + column.length + " rows, not " + rows);
        }
        int node = graph.variable(Op.INPUT, column[0]);
        shared.put(node, column);
        return Var.of(graph, node);
    }

    /** A variable whose values each branch must {@link #set}. */
    public Var open(double start) {
        return Var.of(graph, graph.variable(Op.LATENT, start));
    }

    /**
     * Gives an expression its values in this branch, so that it is not computed.
     *
     * @param values one for each row, or one for all rows; they are not copied
     */
    public void set(Var expression, double[] values) {
        if (values.length != rows && values.length != 1) {
            throw new IllegalArgumentException("a column has " + values.length + " rows, not " + rows);
        }
        put(expression.node(graph), values);
    }

    private void put(int node, double[] values) {
        int place = place(node);
        size += keys[place] == 0 ? 1 : 0;
        keys[place] = node + 1;
        own[place] = values;
        if (2 * size > keys.length) {
            int[] oldKeys = keys;
            double[][] old = own;
            keys = new int[4 * old.length];
            own = new double[keys.length][];
            size = 0;
            for (int k = 0; k < old.length; k++) {
                if (oldKeys[k] != 0) {
                    put(oldKeys[k] - 1, old[k]);
                }
            }
        }
    }

    private int place(int node) {
        int mask = keys.length - 1;
        int place = ((node * 0x9E3779B9) >>> 12) & mask;
        while (keys[place] != 0 && keys[place] != node + 1) {
            place = (place + 1) & mask;
        }
        return place;
    }

    /** An expression's value where each variable is as it began: at its start, or at its column's first row. */
    public double start(Var expression) {
        return expression.isConstant() ? expression.value() : graph.value(expression.node(graph));
    }

    /** Whether an expression depends on an {@link #open} variable. */
    public boolean isOpen(Var expression) {
        return !expression.isConstant() && graph.dependsOnLatent(expression.node(graph));
    }

    /** Whether any of some expressions is computed from a variable. */
    public boolean dependsOn(List<Var> expressions, Var variable) {
        return runner.needed(nodes(expressions), node -> false).get(variable.node(graph));
    }

    /**
     * A new column for each expression.
     *
     * @throws IllegalStateException if one depends on an open variable that is not set
     */
    public double[][] evaluate(List<Var> expressions) {
        return runner.run(nodes(expressions), node -> {
            double[] values = own[place(node)];
            return values == null ? shared.get(node) : values;
        });
    }

    public double[] evaluate(Var expression) {
        return evaluate(List.of(expression))[0];
    }

    private List<Integer> nodes(List<Var> expressions) {
        List<Integer> nodes = new ArrayList<>(expressions.size());
        expressions.forEach(each -> nodes.add(each.node(graph)));
        return nodes;
    }
}
