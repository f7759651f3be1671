package sam.forecast.internal.refpoints;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import sam.api.Range;
import sam.api.observation.StockYear;
import sam.api.result.Fit;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.projection.Dynamics;
import sam.core.projection.SteadyState;
import sam.forecast.refpoints.LongTerm;

/**
 * The deterministic points, by name, at one draw of a fit's parameters and states.
 *
 * @param fbar that draw's, in the last year with catches
 * @param ssb that draw's, in the last year
 */
public record PointsOfDraw(Map<String, LongTerm> points, double fbar, double ssb) {
    public static PointsOfDraw of(Fit fit, RandomGenerator random) {
        FittedModel whole = FittedModel.of(fit);
        ReferencePointSettings settings = fit.assessment().settings().referencePoints();
        Averaging averaging = Averaging.of(whole.nameOf(fit), fit);
        SteadyState steady = averaging.steadyState(Dynamics.of(whole).draw(random));
        Equilibrium drawn = averaging.equilibrium(steady, Var.ONE);
        Map<String, LongTerm> points = new LinkedHashMap<>();
        new DeterministicPoints(drawn, drawn, expression -> 0)
                .all(settings.sprPercents(), settings.ssbPercents())
                .forEach(point -> points.put(point.name(), point.stock()));
        int last = averaging.years().last();
        return new PointsOfDraw(
                points,
                steady.mean(Range.of(Math.min(last, fit.stock().catchYears().last())), StockYear::fbar)
                        .value(),
                steady.mean(Range.of(last), StockYear::ssb).value());
    }

    public LongTerm at(String name) {
        return Objects.requireNonNull(points.get(name));
    }
}
