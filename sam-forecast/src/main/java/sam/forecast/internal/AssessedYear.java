package sam.forecast.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import sam.api.result.Estimate;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.result.YearSummary;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.FittedModel;

/** A forecast's base year as advice shows it: with the assessment's own estimates, wherever the forecast does not change them. */
final class AssessedYear {
    private AssessedYear() {}

    /** That of one stock, under its first targets. */
    static ForecastYear of(ForecastPlan plan, YearTargets targets, ForecastYear drawn) {
        YearSummary own = plan.estimated(drawn.year());
        boolean ownF = plan.keepsBaseF(targets);
        if (!plan.adjustsBaseYear() || !drawn.reachable()) {
            return of(own, false, ownF, drawn);
        }
        // The adjusted estimates are those of a forecast without draws, and keep the limits of the draws.
        ForecastYear central = Scenario.run(
                        ForecastStock.of(List.of(plan.deterministic())).get(0),
                        List.of(
                                ownF
                                        ? targets
                                        : YearTargets.of(
                                                Target.Kind.F,
                                                drawn.total().fbar().value())))
                .get(0);
        BinaryOperator<Estimate> within = (value, limits) -> new Estimate(value.value(), limits.low(), limits.high());
        return of(
                new YearSummary(
                        own.year(),
                        within.apply(central.recruitment(), drawn.recruitment()),
                        within.apply(central.ssb(), drawn.ssb()),
                        within.apply(central.total().fbar(), own.fbar()),
                        within.apply(central.total().totalCatch(), drawn.total().totalCatch()),
                        within.apply(central.tsb(), drawn.tsb())),
                false,
                ownF,
                drawn);
    }

    /** That of the total of all the stocks, in a scenario. */
    static ForecastYear ofTotal(List<ForecastPlan> plans, String scenario, ForecastYear drawn) {
        return FittedModel.of(plans.get(0).fit()).total().stream()
                .filter(own -> own.year() == drawn.year())
                .map(own -> of(
                        own,
                        plans.stream().anyMatch(ForecastPlan::adjustsBaseYear),
                        plans.stream()
                                .allMatch(plan -> plan.keepsBaseF(Objects.requireNonNull(
                                                plan.settings().scenarios().get(scenario))
                                        .get(0))),
                        drawn))
                .findFirst()
                .orElse(drawn);
    }

    private static ForecastYear of(YearSummary own, boolean adjusted, boolean ownF, ForecastYear drawn) {
        if (!drawn.reachable()) {
            return drawn;
        }
        Fished taken = drawn.total();
        Estimate fbar = ownF ? own.fbar() : taken.fbar();
        Estimate caught =
                ownF && !adjusted && !Double.isNaN(own.totalCatch().value()) ? own.totalCatch() : taken.totalCatch();
        UnaryOperator<Estimate> ofF = partOf(taken.fbar(), fbar);
        UnaryOperator<Estimate> ofCatch = partOf(taken.totalCatch(), caught);
        return new ForecastYear(
                drawn.year(),
                true,
                adjusted ? drawn.recruitment() : own.recruitment(),
                adjusted ? drawn.ssb() : own.ssb(),
                adjusted ? drawn.tsb() : own.tsb(),
                new Fished(
                        fbar,
                        ofF.apply(taken.fbarLandings()),
                        ofF.apply(taken.fbarDiscards()),
                        caught,
                        ofCatch.apply(taken.landings()),
                        ofCatch.apply(taken.discards()),
                        taken.split()
                                .map(split -> new Fished.Split(
                                        ofF.apply(split.fbarBelowMinimumSize()),
                                                ofF.apply(split.fbarIndustrialBycatch()),
                                        ofCatch.apply(split.belowMinimumSize()),
                                                ofCatch.apply(split.industrialBycatch())))),
                Map.of(),
                drawn.belowBlim(),
                drawn.shortfall());
    }

    /** The parts keep their shares of the whole. */
    private static UnaryOperator<Estimate> partOf(Estimate drawn, Estimate own) {
        double factor = drawn.value() > 0 ? own.value() / drawn.value() : 1;
        return part -> new Estimate(factor * part.value(), factor * part.low(), factor * part.high());
    }
}
