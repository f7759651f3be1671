package sam.autodiff;

import java.util.Arrays;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;

/** The objective at one value of the parameters, with the latent variables at their mode. */
public final class Evaluation {
    private final Problem problem;
    private final Point point;
    private double[] values = {};

    Evaluation(Problem problem, Point point) {
        this.problem = problem;
        this.point = point;
    }

    /** The negative log likelihood; NaN if the mode was not found. */
    public double objective() {
        return point.value;
    }

    /** The objective's derivative in a parameter; zero for one that it does not use. */
    public double slope(Var parameter) {
        int number = number(problem, parameter);
        return number < 0 ? 0 : point.gradient[number];
    }

    /** A parameter's number; below zero if the objective does not use it. */
    static int number(Problem problem, Var parameter) {
        if (parameter.isConstant() || problem.graph.op(parameter.node(problem.graph)) != Op.PARAMETER) {
            throw new IllegalArgumentException("this needs a parameter, not a " + parameter);
        }
        return Arrays.binarySearch(problem.parameters, parameter.node(problem.graph));
    }

    /** The value of an expression in the model's variables. */
    public synchronized double value(Var expression) {
        if (expression.isConstant()) {
            return expression.value();
        }
        int node = expression.node(problem.graph);
        if (node >= values.length) {
            values = problem.values(point);
        }
        return values[node];
    }
}
