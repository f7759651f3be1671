package sam.autodiff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.kernel.RowRunner;

/**
 * Runs formulas over many rows of numbers, such as random draws. A formula is written once, in variables that each stand
 * for a column, and is then computed in flat loops. For one thread.
 */
public final class Columns {
    private final Graph graph = new Graph();
    private final Map<Integer, double[]> columns = new HashMap<>();
    private final int rows;

    public Columns(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("there must be at least one row, not " + rows);
        }
        this.rows = rows;
    }

    /** A variable that stands for these values. They are not copied, so each evaluation sees them as they are then. */
    public Var of(double[] column) {
        if (column.length != rows) {
            throw new IllegalArgumentException("a column has " + column.length + " rows, not " + rows);
        }
        int node = graph.variable(Op.INPUT, column[0]);
        columns.put(node, column);
        return Var.of(graph, node);
    }

    /** A new column for each expression. */
    public double[][] evaluate(List<Var> expressions) {
        int[] roots = expressions.stream().mapToInt(each -> each.node(graph)).toArray();
        return RowRunner.run(graph, roots, columns, rows);
    }

    public double[] evaluate(Var expression) {
        return evaluate(List.of(expression))[0];
    }
}
