package sam.api.settings;

/**
 * Finite numbers within limits.
 *
 * @param type Integer, Long or Double
 * @param noun what a refusal calls the number
 */
public record Numbers<N extends Number>(Class<N> type, Limit low, Limit high, String noun) implements ValueType<N> {
    static final Numbers<Integer> WHOLE = any(Integer.class);
    static final Numbers<Long> LONG = any(Long.class);
    static final Numbers<Double> REAL = any(Double.class);
    static final Numbers<Double> POSITIVE = REAL.above(0);
    static final Numbers<Double> AMOUNT = REAL.from(0);
    static final Numbers<Double> SHARE = AMOUNT.to(1).called("a share");
    static final Numbers<Double> CORRELATION = REAL.above(-1).below(1).called("a correlation");

    /** One end, which is infinite where there is none. */
    public record Limit(double value, boolean included) {
        public boolean exists() {
            return Double.isFinite(value);
        }
    }

    private static <N extends Number> Numbers<N> any(Class<N> type) {
        return new Numbers<>(
                type, new Limit(Double.NEGATIVE_INFINITY, false), new Limit(Double.POSITIVE_INFINITY, false), "this");
    }

    Numbers<N> from(double least) {
        return new Numbers<>(type, new Limit(least, true), high, noun);
    }

    Numbers<N> above(double limit) {
        return new Numbers<>(type, new Limit(limit, false), high, noun);
    }

    Numbers<N> to(double most) {
        return new Numbers<>(type, low, new Limit(most, true), noun);
    }

    Numbers<N> below(double limit) {
        return new Numbers<>(type, low, new Limit(limit, false), noun);
    }

    Numbers<N> called(String name) {
        return new Numbers<>(type, low, high, name);
    }

    /** The limits in words, such as {@code from 1 to 500}; empty if there are none. */
    public String limits() {
        if (low.included && high.included) {
            return type == Double.class
                    ? "between " + text(low.value) + " and " + text(high.value)
                    : "from " + text(low.value) + " to " + text(high.value);
        }
        if (low.value == 0 && !high.exists()) {
            return low.included ? "zero or more" : "above zero";
        }
        String least = low.exists() ? (low.included ? "at least " : "above ") + text(low.value) : "";
        String most = high.exists() ? (high.included ? "at most " : "below ") + text(high.value) : "";
        return least + (low.exists() && high.exists() ? " and " : "") + most;
    }

    @Override
    public N check(N value) {
        double x = value.doubleValue();
        if (!((low.included ? x >= low.value : x > low.value) && (high.included ? x <= high.value : x < high.value))) {
            String rule = low.included && low.value == 0 && !high.exists()
                    ? "cannot be below zero, but is "
                    : "must be " + limits() + ", not ";
            throw new IllegalArgumentException(
                    noun + " " + (Double.isFinite(x) ? rule : "must be finite, not ") + text(x));
        }
        return value;
    }

    static String text(double x) {
        return x == (int) x ? Integer.toString((int) x) : Double.toString(x);
    }
}
