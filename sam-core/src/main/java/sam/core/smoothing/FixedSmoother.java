package sam.core.smoothing;

import java.util.Collections;
import java.util.List;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.core.internal.Citations;

/** Known values, with nothing to estimate. */
public final class FixedSmoother implements AgeSmoother<FixedSmoother.Options> {
    /** The values. */
    public record Options(
            @Option("One value for all ages, or one for each age")
            List<Double> values) {
        public Options {
            values = List.copyOf(values);
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "fixed",
                "Known values; a plain number is short for this",
                Citations.NIELSEN_BERG,
                new Options(List.of()));
    }

    @Override
    public Basis basis(Options options, Context context) {
        int ages = context.ages().size();
        List<Double> values = options.values().size() == 1
                ? Collections.nCopies(ages, options.values().get(0))
                : options.values();
        if (values.size() != ages) {
            throw new InputException("give one value, or one for each of " + ages + " ages, not " + values.size());
        }
        return Basis.of(Matrix.of(ages, 0, (i, j) -> 0))
                .withOffset(
                        values.stream().map(value -> working(value, context)).toList());
    }

    @Override
    public boolean isAssumption() {
        return true;
    }

    /** The working value of one that the user gave. */
    static double working(double value, Context context) {
        try {
            return context.scale().toWorking(value);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }
}
