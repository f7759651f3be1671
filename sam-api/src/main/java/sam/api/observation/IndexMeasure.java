package sam.api.observation;

import java.util.function.Function;
import sam.api.data.Fleet;
import sam.api.plugin.Component;
import sam.api.plugin.ModelContext;
import sam.autodiff.Var;

/**
 * The quantity X that an aggregated index follows: its log prediction is log Q + b log X. A measure that has parameters implements
 * {@link Estimated}.
 */
public interface IndexMeasure<O extends Record> extends Component<O> {
    /**
     * X in one year.
     *
     * @param time the fraction of the year that has passed when the index is taken
     */
    Var value(O options, StockYear year, double time);

    /** Declares the parameters, once for each index, and returns X by year. */
    default Function<StockYear, Var> define(O options, Context context) {
        return year -> value(options, year, context.fleet().time());
    }

    /** A measure with parameters, which has no value apart from a model. */
    interface Estimated<O extends Record> extends IndexMeasure<O> {
        @Override
        Function<StockYear, Var> define(O options, Context context);

        @Override
        default Var value(O options, StockYear year, double time) {
            throw new UnsupportedOperationException("this measure has parameters, so its value comes from define");
        }
    }

    /** The model and the index. The framework implements this. */
    interface Context extends ModelContext {
        Fleet fleet();
    }
}
