package sam.api.smoothing;

import java.util.List;
import sam.api.plugin.Component;
import sam.api.plugin.Scale;

/** Turns ages into a design matrix X and penalties. A quantity's working values are then X beta. */
public interface AgeSmoother<O extends Record> extends Component<O> {
    /** The basis, with one row for each of the context's ages. */
    Basis basis(O options, Context context);

    /** Whether it gives values that the user assumes, and estimates nothing. A search for a model leaves those alone. */
    default boolean isAssumption() {
        return false;
    }

    /** What is being smoothed. The framework implements this. */
    interface Context {
        /** The name of the quantity that the surveys' catchability goes by. */
        String CATCHABILITY = "catchability";

        /** The ages, ascending. An aggregated index has the one age {@link sam.api.data.Fleet#NO_AGE}. */
        List<Integer> ages();

        /** The quantity's name, such as {@code catchability} or {@code observation-sd}. */
        String quantity();

        Scale scale();
    }
}
