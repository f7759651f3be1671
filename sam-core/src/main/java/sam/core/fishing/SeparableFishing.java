package sam.core.fishing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.AgeSet;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/**
 * Log F is a level V, the mean of the n states, plus a selection U for each state. V and the first n - 1 of the U are
 * independent autoregressions, each with an intercept; the last U makes them sum to zero.
 */
public final class SeparableFishing implements FishingProcess<SeparableFishing.Options> {
    private static final double START_RHO = 0.8;
    private static final double START_SD = 0.25;

    /** The states. */
    public record Options(@Option(AgeStates.HELP) List<AgeSet> states) {
        public Options {
            states = List.copyOf(states);
            AgeSet.requireDisjoint(states);
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "separable",
                "Log F is an autoregressive level plus an autoregressive selection at age",
                "Aanes (2016), working document 4 for ICES WKPELA",
                new Options(List.of()));
    }

    @Override
    public Dynamics define(Options options, Context context) {
        List<AgeSet> states = AgeStates.choose(options.states(), context);
        Autoregression level = declare(context, "level", List.of("level-intercept"));
        List<String> intercepts = states.subList(0, states.size() - 1).stream()
                .map(state -> "selection-intercept." + state)
                .toList();
        Autoregression selection = intercepts.isEmpty()
                ? new Autoregression(Var.ZERO, Var.ZERO, List.of())
                : declare(context, "selection", intercepts);
        return new Separable(states, level, selection);
    }

    @Override
    public Optional<Options> withStatePerAge(Options options, List<Integer> ages) {
        return AgeStates.perAge(options.states(), ages).map(Options::new);
    }

    private static Autoregression declare(Context context, String name, List<String> intercepts) {
        return new Autoregression(
                context.parameter(name + "-rho", Scale.CORRELATION, START_RHO),
                context.parameter(name + "-sd", Scale.POSITIVE, START_SD),
                intercepts.stream()
                        .map(intercept -> context.parameter(intercept, Scale.REAL, 0))
                        .toList());
    }

    /** Series that differ only in their intercepts. */
    private record Autoregression(Var rho, Var sd, List<Var> intercepts) {
        Var mean(int series, Var previous) {
            return rho.times(previous).plus(intercepts.get(series));
        }
    }

    /** The process in the log F states themselves: V + U(j) for all but the last, which is V less the sum of the U. */
    private static final class Separable extends AgeStates {
        private final Autoregression level;
        private final Autoregression selection;
        private final List<Var> sds;
        private final Correlation correlation;

        Separable(List<AgeSet> states, Autoregression level, Autoregression selection) {
            super(states);
            this.level = level;
            this.selection = selection;
            int last = states.size() - 1;
            Var shared = level.sd().square();
            Var own = selection.sd().square();
            Var sd = shared.plus(own).sqrt();
            Var lastSd = shared.plus(own.times(last)).sqrt();
            sds = Stream.concat(Collections.nCopies(last, sd).stream(), Stream.of(lastSd))
                    .toList();
            Var withLast = shared.minus(own).dividedBy(sd.times(lastSd));
            Var amongOthers = shared.dividedBy(shared.plus(own));
            correlation = Correlation.of(states.size(), (i, j) -> i == last ? withLast : amongOthers);
        }

        @Override
        public MultivariateNormal next(int year, List<Var> previous) {
            Var previousLevel = Var.sum(previous).dividedBy(previous.size());
            Var v = level.mean(0, previousLevel);
            List<Var> u = IntStream.range(0, previous.size() - 1)
                    .mapToObj(j -> selection.mean(j, previous.get(j).minus(previousLevel)))
                    .toList();
            List<Var> means = Stream.concat(u.stream().map(v::plus), Stream.of(v.minus(Var.sum(u))))
                    .toList();
            return new MultivariateNormal(means, sds, correlation);
        }

        /** The first year is flat in U and V, whose Jacobian in the states is 1/n. */
        @Override
        public double logFlatDensity() {
            return -Math.log(sds.size());
        }
    }
}
