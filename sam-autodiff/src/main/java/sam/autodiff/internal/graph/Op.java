package sam.autodiff.internal.graph;

/** The primitives: each one's value and its partial derivatives, as numbers and as expressions. */
public enum Op {
    CONSTANT(0),
    INPUT(0),
    PARAMETER(0),
    LATENT(0),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    NEGATE(1),
    RECIPROCAL(1),
    SQUARE(1),
    SQRT(1),
    EXP(1),
    LOG(1),
    /** log(1 + exp(x)). */
    SOFTPLUS(1),
    /** 1 / (1 + exp(-x)). */
    LOGISTIC(1),
    /** 1 above zero, otherwise 0. Its derivative is zero. */
    STEP(1),
    LOG_GAMMA(1),
    DIGAMMA(1),
    TRIGAMMA(1),
    TETRAGAMMA(1),
    NORMAL_PROBABILITY(1),
    NORMAL_QUANTILE(1),
    LOG_NORMAL_PROBABILITY(1),
    /** The second operand is the degrees of freedom, which must be a constant. */
    LOG_STUDENT_PROBABILITY(2);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    /** The number of operands; 0 for a leaf. */
    public int arity() {
        return arity;
    }

    /** The value at operands a and b. A unary primitive ignores b. */
    public double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case NEGATE -> -a;
            case RECIPROCAL -> 1 / a;
            case SQUARE -> a * a;
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SOFTPLUS -> softplus(a);
            case LOGISTIC -> logistic(a);
            case STEP -> a > 0 ? 1 : 0;
            case LOG_GAMMA -> Special.logGamma(a);
            case DIGAMMA -> Special.logGammaDerivative(1, a);
            case TRIGAMMA -> Special.logGammaDerivative(2, a);
            case TETRAGAMMA -> Special.logGammaDerivative(3, a);
            case NORMAL_PROBABILITY -> Special.normalProbability(a);
            case NORMAL_QUANTILE -> Special.normalQuantile(a);
            case LOG_NORMAL_PROBABILITY -> Special.logNormalProbability(a);
            case LOG_STUDENT_PROBABILITY -> Special.logStudentProbability(a, b);
            case CONSTANT, INPUT, PARAMETER, LATENT -> throw leaf();
        };
    }

    /** The derivative in the first operand, where the primitive's own value is y. */
    public double firstPartial(double a, double b, double y) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case NEGATE -> -1;
            case RECIPROCAL -> -y * y;
            case SQUARE -> 2 * a;
            case SQRT -> 0.5 / y;
            case EXP -> y;
            case LOG -> 1 / a;
            case SOFTPLUS -> logistic(a);
            case LOGISTIC -> y * (1 - y);
            case STEP -> 0;
            case LOG_GAMMA -> Special.logGammaDerivative(1, a);
            case DIGAMMA -> Special.logGammaDerivative(2, a);
            case TRIGAMMA -> Special.logGammaDerivative(3, a);
            case TETRAGAMMA -> Special.logGammaDerivative(4, a);
            case NORMAL_PROBABILITY -> Special.normalDensity(a);
            case NORMAL_QUANTILE -> 1 / Special.normalDensity(y);
            case LOG_NORMAL_PROBABILITY -> Special.NORMAL_PEAK * Math.exp(-a * a / 2 - y);
            case LOG_STUDENT_PROBABILITY -> Math.exp(Special.logStudentDensity(a, b) - y);
            case CONSTANT, INPUT, PARAMETER, LATENT -> throw leaf();
        };
    }

    /** The derivative of a binary primitive in its second operand. */
    public double secondPartial(double a) {
        return this == MULTIPLY ? a : this == ADD ? 1 : -1;
    }

    /** The derivative of {@code node} in its first operand, as a node of the same graph. */
    int firstPartial(Graph graph, int node) {
        int a = graph.first(node);
        return switch (this) {
            case ADD, SUBTRACT -> graph.constant(1);
            case MULTIPLY -> graph.second(node);
            case NEGATE -> graph.constant(-1);
            case RECIPROCAL -> graph.apply(NEGATE, graph.apply(SQUARE, node));
            case SQUARE -> graph.apply(MULTIPLY, graph.constant(2), a);
            case SQRT -> graph.apply(MULTIPLY, graph.constant(0.5), graph.apply(RECIPROCAL, node));
            case EXP -> node;
            case LOG -> graph.apply(RECIPROCAL, a);
            case SOFTPLUS -> graph.apply(LOGISTIC, a);
            case LOGISTIC -> graph.apply(MULTIPLY, node, graph.apply(SUBTRACT, graph.constant(1), node));
            case STEP -> graph.constant(0);
            case LOG_GAMMA -> graph.apply(DIGAMMA, a);
            case DIGAMMA -> graph.apply(TRIGAMMA, a);
            case TRIGAMMA -> graph.apply(TETRAGAMMA, a);
            case TETRAGAMMA -> throw new IllegalStateException("derivatives go to third order only");
            case NORMAL_PROBABILITY -> normalDensity(graph, a, graph.constant(0));
            case LOG_NORMAL_PROBABILITY -> normalDensity(graph, a, node);
            case LOG_STUDENT_PROBABILITY -> studentDensity(graph, a, graph.second(node), node);
            case NORMAL_QUANTILE -> graph.apply(RECIPROCAL, normalDensity(graph, node, graph.constant(0)));
            case CONSTANT, INPUT, PARAMETER, LATENT -> throw leaf();
        };
    }

    /** The derivative of a binary {@code node} in its second operand, as a node of the same graph. */
    int secondPartial(Graph graph, int node) {
        return this == MULTIPLY ? graph.first(node) : graph.constant(this == ADD ? 1 : -1);
    }

    /** log(1 + exp(x)), with no overflow and with full relative accuracy far below zero. */
    public static double softplus(double x) {
        double small = Math.exp(-Math.abs(x));
        double sum = 1 + small;
        // The ratio cancels the rounding of the sum. Math.log1p is a native call on JDK 17, and much slower.
        return Math.max(x, 0) + (sum == 1 ? small : Math.log(sum) * small / (sum - 1));
    }

    /** 1 / (1 + exp(-x)). */
    public static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** The density at x, divided by a number whose log is given. */
    private static int normalDensity(Graph graph, int x, int logDivisor) {
        int exponent = graph.apply(MULTIPLY, graph.constant(-0.5), graph.apply(SQUARE, x));
        return graph.apply(
                MULTIPLY,
                graph.constant(Special.NORMAL_PEAK),
                graph.apply(EXP, graph.apply(SUBTRACT, exponent, logDivisor)));
    }

    /** The same for Student's t. */
    private static int studentDensity(Graph graph, int x, int degrees, int logDivisor) {
        int half = graph.apply(MULTIPLY, graph.constant(0.5), degrees);
        int power = graph.apply(ADD, half, graph.constant(0.5));
        int logPeak = graph.apply(
                SUBTRACT,
                graph.apply(SUBTRACT, graph.apply(LOG_GAMMA, power), graph.apply(LOG_GAMMA, half)),
                graph.apply(LOG, graph.apply(SQRT, graph.apply(MULTIPLY, graph.constant(Math.PI), degrees))));
        int base = graph.apply(
                ADD,
                graph.constant(1),
                graph.apply(MULTIPLY, graph.apply(SQUARE, x), graph.apply(RECIPROCAL, degrees)));
        int logDensity = graph.apply(SUBTRACT, logPeak, graph.apply(MULTIPLY, power, graph.apply(LOG, base)));
        return graph.apply(EXP, graph.apply(SUBTRACT, logDensity, logDivisor));
    }

    private IllegalStateException leaf() {
        return new IllegalStateException(this + " has no operands");
    }
}
