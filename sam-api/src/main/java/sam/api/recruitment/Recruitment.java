package sam.api.recruitment;

import java.util.function.Supplier;
import sam.api.plugin.Component;
import sam.api.plugin.ModelContext;
import sam.autodiff.Var;

/** Predicts each year's recruits. Log recruitment is normal about the prediction, with the model's recruitment sd. */
public interface Recruitment<O extends Record> extends Component<O> {
    /** Declares the parameters, once for a model, and returns the formula. */
    Curve define(O options, Context context);

    /** The formula for one year. */
    @FunctionalInterface
    interface Curve {
        Var logRecruits(Spawning spawning);
    }

    /** What one year's recruitment can depend on. The framework implements this. */
    interface Spawning {
        /** The year in which the fish recruit. */
        int year();

        /** The SSB of the year in which they were spawned, or of the first year if that is earlier. */
        Var ssb();

        Var previousLogRecruits();

        /** A year whose SSB is worked out only for a curve that asks for it. */
        static Spawning of(int year, Supplier<Var> ssb, Var previousLogRecruits) {
            return new Spawning() {
                @Override
                public int year() {
                    return year;
                }

                @Override
                public Var ssb() {
                    return ssb.get();
                }

                @Override
                public Var previousLogRecruits() {
                    return previousLogRecruits;
                }
            };
        }
    }

    /** The model, with rough values from the catches to take starts from. The framework implements this. */
    interface Context extends ModelContext {
        /** The geometric mean of a rough estimate of recruitment. */
        double typicalRecruits();

        /** The geometric mean of a rough estimate of SSB. */
        double typicalSsb();
    }
}
