package sam.api.observation;

import java.util.function.Function;
import sam.api.data.Fleet;
import sam.api.plugin.Component;
import sam.api.plugin.ModelContext;
import sam.autodiff.Var;

/**
 * The quantity X that an aggregated index follows: its log prediction is log Q + b log X. Implement {@link #value}, or
 * {@link #define} if the measure has parameters.
 */
public interface IndexMeasure<O extends Record> extends Component<O> {
    /**
     * X in one year.
     *
     * @param time the fraction of the year that has passed when the index is taken
     */
    default Var value(O options, StockYear year, double time) {
        throw new UnsupportedOperationException("a measure must implement value or define");
    }

    /** Declares the parameters, once for each index, and returns X by year. */
    default Function<StockYear, Var> define(O options, Context context) {
        return year -> value(options, year, context.fleet().time());
    }

    /** The model and the index. The framework implements this. */
    interface Context extends ModelContext {
        Fleet fleet();
    }
}
