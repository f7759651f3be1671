package sam.core.smoothing;

import java.util.List;
import java.util.function.IntFunction;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.settings.Prior;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** A level, with departures at the youngest and the oldest ages that fade inwards. Priors keep an sd away from zero. */
public final class BathtubSmoother implements NonlinearSmoother<BathtubSmoother.Options> {
    private static final double LEVEL_SD = 0.7;
    private static final double YOUNG_FADE = 0.4;
    private static final double OLD_FADE = 0.5;

    /** The priors. */
    public record Options(
            @Option("The centre of the level's prior") double typical,

            @Option("The sd of the prior on the youngest age's departure; 0 for no departure")
            double young,

            @Option("The same for the oldest age") double old) {
        public Options {
            if (!(typical > 0 && young >= 0 && old >= 0 && Double.isFinite(typical + young + old))) {
                throw new IllegalArgumentException("typical must be above 0, and young and old at least 0");
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "bathtub",
                "A level with departures at the youngest and oldest ages, all with weak priors",
                "Extends " + Citations.NIELSEN_BERG,
                new Options(0.35, 0.7, 0.7));
    }

    @Override
    public IntFunction<Var> define(Options options, NonlinearSmoother.Context context) {
        List<Integer> ages = context.ages();
        int last = ages.size() - 1;
        Scale scale = context.scale();
        Var level = scale.toWorking(
                context.parameter("level", scale, options.typical(), new Prior(options.typical(), LEVEL_SD)));
        Var young = departure(context, "young", last >= 2 ? options.young() : 0);
        Var old = departure(context, "old", last >= 3 ? options.old() : 0);
        return age -> level.plus(young.times(Math.pow(YOUNG_FADE, ages.indexOf(age))))
                .plus(old.times(Math.pow(OLD_FADE, last - ages.indexOf(age))));
    }

    private static Var departure(NonlinearSmoother.Context context, String name, double sd) {
        return sd > 0 ? context.parameter(name, Scale.REAL, 0, new Prior(0, sd)) : Var.ZERO;
    }
}
