package sam.autodiff;

import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.graph.Special;

/**
 * A number in a model's formula. Arithmetic on it is recorded, and the engine differentiates the record.
 *
 * <p>Arithmetic on constants alone is done at once, so a formula written for fitting also serves for simulation.
 * Java's {@code if} cannot see a variable's value; {@link #min}, {@link #max} and {@link #abs} can.
 */
public final class Var {
    public static final Var ZERO = of(0);
    public static final Var ONE = of(1);

    private final @Nullable Graph graph;
    private final int node;
    private final double constant;

    private Var(@Nullable Graph graph, int node, double constant) {
        this.graph = graph;
        this.node = node;
        this.constant = constant;
    }

    /** A constant. */
    public static Var of(double value) {
        return new Var(null, -1, value);
    }

    static Var of(Graph graph, int node) {
        return graph.op(node) == Op.CONSTANT ? of(graph.value(node)) : new Var(graph, node, Double.NaN);
    }

    /** The sum of the terms; zero if there are none. */
    public static Var sum(Iterable<Var> terms) {
        Var sum = ZERO;
        for (Var term : terms) {
            sum = sum.plus(term);
        }
        return sum;
    }

    public boolean isConstant() {
        return graph == null;
    }

    /**
     * The value of a constant.
     *
     * @throws IllegalStateException for a variable, whose value changes during the fit
     */
    public double value() {
        if (graph != null) {
            throw new IllegalStateException("a variable has no value while the model is being written");
        }
        return constant;
    }

    public Var plus(Var other) {
        return apply(Op.ADD, other);
    }

    public Var plus(double other) {
        return plus(of(other));
    }

    public Var minus(Var other) {
        return apply(Op.SUBTRACT, other);
    }

    public Var minus(double other) {
        return minus(of(other));
    }

    public Var times(Var other) {
        return apply(Op.MULTIPLY, other);
    }

    public Var times(double other) {
        return times(of(other));
    }

    public Var dividedBy(Var other) {
        return times(other.reciprocal());
    }

    public Var dividedBy(double other) {
        return times(1 / other);
    }

    public Var negate() {
        return apply(Op.NEGATE, this);
    }

    public Var reciprocal() {
        return apply(Op.RECIPROCAL, this);
    }

    public Var square() {
        return apply(Op.SQUARE, this);
    }

    public Var sqrt() {
        return apply(Op.SQRT, this);
    }

    public Var exp() {
        return apply(Op.EXP, this);
    }

    /** The natural logarithm. That of {@code x.exp()} is x itself, at no cost. */
    public Var log() {
        return apply(Op.LOG, this);
    }

    /** This number, which must be positive, to a power. */
    public Var pow(Var exponent) {
        return log().times(exponent).exp();
    }

    /** This number, which must be positive, to a power. */
    public Var pow(double exponent) {
        return pow(of(exponent));
    }

    /** log(1 + exp(x)), without overflow. */
    public Var softplus() {
        return apply(Op.SOFTPLUS, this);
    }

    /** 1 / (1 + exp(-x)). */
    public Var logistic() {
        return apply(Op.LOGISTIC, this);
    }

    /** The log of the gamma function of this number, which must be positive. */
    public Var logGamma() {
        return apply(Op.LOG_GAMMA, this);
    }

    /** The probability that a standard normal variable is below this number. */
    public Var normalProbability() {
        return apply(Op.NORMAL_PROBABILITY, this);
    }

    /** The log of {@link #normalProbability}, which keeps its precision in both tails. */
    public Var logNormalProbability() {
        return apply(Op.LOG_NORMAL_PROBABILITY, this);
    }

    /** The log of the probability that Student's t is below this number. */
    public Var logStudentProbability(double degreesOfFreedom) {
        return apply(Op.LOG_STUDENT_PROBABILITY, of(degreesOfFreedom));
    }

    /** The log of the probability that the logit of a beta variable is below a number. It has no derivatives. */
    public static Var logBetaProbability(double logit, double firstShape, double secondShape) {
        return of(Special.logBetaProbability(logit, firstShape, secondShape));
    }

    /** The inverse of {@link #normalProbability}. */
    public Var normalQuantile() {
        return apply(Op.NORMAL_QUANTILE, this);
    }

    /** log(exp(x) + exp(other)), without overflow. */
    public Var logPlus(Var other) {
        return plus(other.minus(this).softplus());
    }

    /**
     * The larger of two numbers. To get past the kink, a fit first rounds it off over a width of about 0.1 and then
     * sharpens it, so this works best on a log scale.
     */
    public Var max(Var other) {
        Graph in = graph != null ? graph : other.graph;
        if (in == null || node(in) == other.node(in)) {
            return in == null ? of(Math.max(constant, other.constant)) : this;
        }
        Var distance =
                minus(other).square().plus(of(in, in.kinkWidth()).square()).sqrt();
        return plus(other).plus(distance).times(0.5);
    }

    /** The smaller of two numbers; see {@link #max}. */
    public Var min(Var other) {
        return negate().max(other.negate()).negate();
    }

    public Var abs() {
        return max(negate());
    }

    /** One value where this number is above zero, and another elsewhere. Both must be finite everywhere. */
    public Var ifPositive(Var then, Var otherwise) {
        Var step = apply(Op.STEP, this);
        return step.times(then).plus(ONE.minus(step).times(otherwise));
    }

    @Override
    public String toString() {
        return graph == null ? Double.toString(constant) : "variable starting at " + graph.value(node);
    }

    /** This number's node in the given graph. */
    int node(Graph in) {
        if (graph == null) {
            return in.constant(constant);
        }
        if (graph != in) {
            throw new IllegalArgumentException("a variable of one model was used in another");
        }
        return node;
    }

    private Var apply(Op op, Var other) {
        Graph in = graph != null ? graph : other.graph;
        return in == null ? of(op.apply(constant, other.constant)) : of(in, in.apply(op, node(in), other.node(in)));
    }
}
