package sam.api.observation;

import java.util.List;
import sam.api.data.Fleet;
import sam.api.plugin.Component;
import sam.api.plugin.ModelContext;
import sam.api.settings.Smoothing;
import sam.autodiff.Var;

/** The spread of one fleet's log observations, which are normal about their predictions. */
public interface ObservationVariance<O extends Record> extends Component<O> {
    /** Declares the parameters, once for each fleet, and returns the formula. */
    Spread define(O options, Context context);

    /** The quantities whose curves it shapes with {@link Context#sd}. Age groups for standard SAM are cut from these. */
    default List<String> sdQuantities() {
        return List.of(Context.SD);
    }

    /** Whether the sd depends on nothing but the age. Only such an sd can serve the log ratios of a logistic-normal fleet. */
    default boolean dependsOnAgeAlone() {
        return false;
    }

    /** The formula for one observation. */
    @FunctionalInterface
    interface Spread {
        /** The sd of the log observation, before any weight. */
        Var sd(Observation observation);
    }

    /** What one observation's sd can depend on. The framework implements this. */
    interface Observation {
        int year();

        int age();

        Var logPrediction();

        /** Whether the framework needs the plain sd, to which it applies a weight, an extra factor or a sum. */
        boolean isWeighted();
    }

    /** The model and the fleet. The framework implements this. */
    interface Context extends ModelContext {
        /** The name of the quantity that an observation sd by age goes by. */
        String SD = "observation-sd";

        Fleet fleet();

        /** The ages that the fleet observes, ascending. */
        List<Integer> ages();

        /** How the user wants this fleet's sd to vary by age. */
        Smoothing sd();
    }
}
