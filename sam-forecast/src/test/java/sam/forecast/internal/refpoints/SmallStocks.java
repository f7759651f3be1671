package sam.forecast.internal.refpoints;

import java.util.List;
import java.util.function.UnaryOperator;
import sam.autodiff.Var;

/** Stocks that are small enough to work by hand. */
final class SmallStocks {
    private SmallStocks() {}

    /** Fish of weight 1 that live one year without M, and spawn after the fishery: SSB per recruit is exp(-F), and the rest is yield. */
    static Schedule annual(Var selectivity) {
        return new Schedule(List.of(new Schedule.Age(Var.ZERO, Var.ONE, selectivity, selectivity, selectivity)), false);
    }

    /** An age that spawns before the fishery. */
    static Schedule.Age age(double m, double spawningWeight, double selectivity, double catchWeight) {
        return new Schedule.Age(
                Var.of(m), Var.of(spawningWeight), Var.of(selectivity), Var.ZERO, Var.of(selectivity * catchWeight));
    }

    static Equilibrium equilibrium(Schedule schedule, RecruitmentCurve curve) {
        return Equilibrium.of(schedule, curve, true);
    }

    static RecruitmentCurve curve(UnaryOperator<Var> logRecruits) {
        return new RecruitmentCurve((ssb, previous) -> logRecruits.apply(ssb), 1, 0, 0);
    }

    /** R = a S / (1 + S). */
    static RecruitmentCurve bevertonHolt(Var logA) {
        return curve(ssb -> logA.plus(ssb.log()).minus(ssb.plus(1).log()));
    }

    static RecruitmentCurve constant(double level) {
        return curve(ssb -> Var.of(Math.log(level)));
    }
}
