package sam.core.fishing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.AgeSet;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** Log F is a random walk with correlated normal steps. Several ages can share one state. */
public final class RandomWalkFishing implements FishingProcess<RandomWalkFishing.Options> {
    private static final double START_SD = 0.25;

    /** The states and their steps. */
    public record Options(
            @Option(AgeStates.HELP) List<AgeSet> states,

            @Option("The sd of a state's steps, taken at its first age")
            Smoothing sd,

            @Option("Between the states' steps: ar1, compound, independent or a fixed number")
            StepCorrelation correlation) {
        public Options {
            states = List.copyOf(states);
            AgeSet.requireDisjoint(states);
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "random-walk",
                "Log F at age is a random walk with correlated steps",
                Citations.NIELSEN_BERG,
                new Options(List.of(), Choice.of("constant"), StepCorrelation.AR1));
    }

    @Override
    public Dynamics define(Options options, Context context) {
        List<AgeSet> states = AgeStates.choose(options.states(), context);
        List<Integer> firstAges = states.stream().map(AgeSet::first).sorted().toList();
        AgeCurve sd = context.byAge("fishing-sd", options.sd(), firstAges, Scale.POSITIVE, START_SD);
        List<Var> sds = states.stream().map(state -> sd.at(state.first())).toList();
        return new Walk(states, sds, options.correlation().define(states.size(), context));
    }

    @Override
    public Map<String, Options> correlations(Options options) {
        Map<String, Options> each = new LinkedHashMap<>();
        Stream.of(StepCorrelation.AR1, StepCorrelation.COMPOUND, StepCorrelation.INDEPENDENT)
                .forEach(form -> each.put(form.toString(), new Options(options.states(), options.sd(), form)));
        return each;
    }

    @Override
    public Optional<Options> withStatePerAge(Options options, List<Integer> ages) {
        return AgeStates.perAge(options.states(), ages)
                .map(states -> new Options(states, options.sd(), options.correlation()));
    }

    private static final class Walk extends AgeStates {
        private final List<Var> sds;
        private final Correlation correlation;

        Walk(List<AgeSet> states, List<Var> sds, Correlation correlation) {
            super(states);
            this.sds = sds;
            this.correlation = correlation;
        }

        @Override
        public MultivariateNormal next(int year, List<Var> previous) {
            return new MultivariateNormal(previous, sds, correlation);
        }
    }
}
