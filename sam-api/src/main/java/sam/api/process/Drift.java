package sam.api.process;

import java.util.List;
import sam.api.plugin.Component;
import sam.api.plugin.ModelContext;

/**
 * How a positive quantity changes over the years: catchability, natural mortality, or the sd of an observation or a
 * process. In a year and at an age, the quantity is its value by age times exp(d), where d is the surface given here.
 */
public interface Drift<O extends Record> extends Component<O> {
    /**
     * Declares what is estimated, once for each quantity that drifts, and returns d. It is asked for the context's ages,
     * in any year from the first on; projections ask for years beyond the data.
     */
    Surface define(O options, Context context);

    /** The model, and the quantity that drifts. The framework implements this. */
    interface Context extends ModelContext {
        /** The first year of the quantity's fleet, or of the model. */
        int firstYear();

        /** The ages, ascending. An aggregated index has the one age {@link sam.api.data.Fleet#NO_AGE}. */
        List<Integer> ages();
    }
}
