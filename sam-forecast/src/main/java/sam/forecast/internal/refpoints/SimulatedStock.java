package sam.forecast.internal.refpoints;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sam.api.settings.StochasticSettings;
import sam.autodiff.Var;
import sam.core.projection.Draws;
import sam.core.projection.SteadyState;
import sam.forecast.refpoints.LongTerm;

/** The simulated curves of one set of parameters, each made when it is first asked for. For one thread. */
final class SimulatedStock {
    private final Equilibrium equilibrium;
    private final Optional<LongTermSimulation> whole;
    private final OptionalDouble quantile;
    private final SimulatedCurve perRecruit;
    private final Map<Double, SimulatedCurve> byTrigger = new HashMap<>();

    SimulatedStock(SteadyState steady, Averaging averaging, StochasticSettings settings, Draws draws) {
        equilibrium = averaging.equilibrium(steady, Var.ONE);
        quantile = settings.quantile();
        LongTermSimulation one = LongTermSimulation.perRecruit(steady, averaging, settings, draws);
        perRecruit = new SimulatedCurve(f -> one.run(f, 0), quantile);
        whole = equilibrium.obstacle().isPresent()
                ? Optional.empty()
                : Optional.of(LongTermSimulation.of(steady, equilibrium, averaging, settings, draws));
    }

    /** Why there is no curve but that per recruit; empty if there is. */
    Optional<String> obstacle() {
        return equilibrium.obstacle();
    }

    SimulatedCurve perRecruit() {
        return perRecruit;
    }

    /** Under the advice rule with this trigger, or at a constant F for a trigger of zero. */
    SimulatedCurve whole(double trigger) {
        return byTrigger.computeIfAbsent(
                trigger, each -> new SimulatedCurve(f -> whole.orElseThrow().run(f, each), quantile));
    }

    /** A stock that has not settled has only its amounts per recruit, which are those of a constant F. */
    LongTerm at(double fbar, double trigger) {
        SimulatedCurve.Level one = perRecruit.at(fbar);
        if (obstacle().isPresent() || !whole(trigger).at(fbar).settled()) {
            return new LongTerm(fbar, Double.NaN, Double.NaN, Double.NaN, one.ssb(), one.yield());
        }
        SimulatedCurve.Level all = whole(trigger).at(fbar);
        return trigger > 0
                ? new LongTerm(fbar, all.ssb(), all.yield(), all.recruits(), Double.NaN, Double.NaN)
                : new LongTerm(fbar, all.ssb(), all.yield(), all.recruits(), one.ssb(), one.yield());
    }
}
