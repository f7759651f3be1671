package sam.api.fishing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import sam.api.data.Fleet;
import sam.api.distribution.MultivariateNormal;
import sam.api.plugin.Component;
import sam.api.plugin.ModelContext;
import sam.autodiff.Var;

/** How one catch fleet's fishing mortality moves through time. */
public interface FishingProcess<O extends Record> extends Component<O> {
    /** Declares the parameters, once for each catch fleet, and returns the process. */
    Dynamics define(O options, Context context);

    /** These options with each correlation between the states that a search for a model should try, by name and in order. */
    default Map<String, O> correlations(O options) {
        return Map.of();
    }

    /** These options with a state for each of the ages, to fall back on; empty if the user chose the states. */
    default Optional<O> withStatePerAge(O options, List<Integer> ages) {
        return Optional.empty();
    }

    /** A vector of latent states for each year. The first year's have a flat prior. */
    interface Dynamics {
        /** The ages that the fleet catches, ascending. Elsewhere its F is zero and its catches are not used. */
        List<Integer> ages();

        /** One year's states to start from, given a rough log F by age. Its length is the number of states. */
        double[] start(IntToDoubleFunction roughLogF);

        /** Log F at one of the ages, from that year's states. */
        Var logF(int age, List<Var> states);

        /** The same in a given year. A process in which that matters implements {@link DynamicsByYear}. */
        default Var logF(int year, int age, List<Var> states) {
            return logF(age, states);
        }

        /** The distribution of a year's states, given those of the year before. */
        MultivariateNormal next(int year, List<Var> previous);

        /** The log of the flat prior's height in the states, for a process that is flat in other coordinates. */
        default double logFlatDensity() {
            return 0;
        }
    }

    /** Those of a process whose log F depends on the year as well as on the states. */
    interface DynamicsByYear extends Dynamics {
        @Override
        Var logF(int year, int age, List<Var> states);

        @Override
        default Var logF(int age, List<Var> states) {
            throw new UnsupportedOperationException("the log F of this process needs the year");
        }
    }

    /** The model and the fleet. The framework implements this. */
    interface Context extends ModelContext {
        Fleet fleet();

        /** The ages at which the fleet has any catch, ascending. */
        List<Integer> caughtAges();
    }
}
