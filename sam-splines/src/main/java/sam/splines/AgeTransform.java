package sam.splines;

/** The axis x along which a spline is smooth. */
public enum AgeTransform {
    /** x = log(age + 1), which lets the curve change faster between young ages. */
    LOG,
    /** x = the square root of age. */
    SQRT,
    /** x = age. */
    IDENTITY;

    double apply(int age) {
        return switch (this) {
            case LOG -> Math.log1p(age);
            case SQRT -> Math.sqrt(age);
            case IDENTITY -> age;
        };
    }
}
