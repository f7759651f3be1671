package sam.core;

import java.util.List;
import java.util.function.Function;
import sam.autodiff.Var;

/** How estimates move with the data. It belongs to one thread. The framework implements this, and may add to it. */
public interface Sensitivity {
    /**
     * One observation or biological input.
     *
     * @param name tells it from all others of its stock
     * @param stock the name of the stock that has it, or of the first of those that it is a sum over
     * @param input {@code observation}, or the trait
     */
    record Datum(String name, String stock, String input, int fleet, int year, int age) {}

    /** An input that is zero is left out, as is M where it bounds the survival error. */
    List<Datum> data();

    /** For each datum x, the derivative of an estimate in log x. Parameters at a boundary stay there. */
    double[] slopes(Function<States, Var> estimate);
}
