package sam.core.observation;

import sam.autodiff.Var;

/** Levels off a parameter that runs to the end of its scale, where rounding swamps the gradient and no fit converges. */
final class Levelling {
    private static final double LOG_MOST_CONCENTRATION = Math.log(1e5);

    private Levelling() {}

    /** (x⁴ + floor⁴) to the power 1/4. A fixed value stays as it is. */
    static Var above(double logFloor, Var x) {
        return x.isConstant()
                ? x
                : Var.of(logFloor)
                        .minus(x.log())
                        .times(4)
                        .softplus()
                        .dividedBy(4)
                        .plus(x.log())
                        .exp();
    }

    /** That of a Dirichlet, whose log gamma functions cancel when it is large. */
    static Var concentration(Var k) {
        return k.isConstant()
                ? k
                : above(-LOG_MOST_CONCENTRATION, k.log().negate().exp())
                        .log()
                        .negate()
                        .exp();
    }
}
