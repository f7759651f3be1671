package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ReferencePointSettings;

/**
 * How to find one simulated point.
 *
 * @param perRecruit whether it can be found without an equilibrium of recruitment
 * @param trigger of the advice rule that it refers to; zero for a constant F
 * @param tooHigh why it does not exist, if it lies above the range of F
 * @param tooLow the same, if it lies below
 * @param search gives 0 or infinity for a point beyond that end of the range
 */
record Target(
        String name,
        boolean perRecruit,
        double trigger,
        String tooHigh,
        String tooLow,
        ToDoubleFunction<SimulatedCurve> search) {
    private Target(
            String name, boolean perRecruit, double trigger, String whyNot, ToDoubleFunction<SimulatedCurve> search) {
        this(name, perRecruit, trigger, whyNot, whyNot, search);
    }

    /** The points that settings ask for, with a suffix on the names of those that depend on the curve's statistic. */
    static List<Target> all(ReferencePointSettings settings, String suffix) {
        double range = DeterministicPoints.RANGE;
        List<Target> all = new ArrayList<>();
        all.add(new Target(Names.FMSY + suffix, false, 0, Names.NO_MSY, SimulatedCurve::peak));
        all.add(new Target(
                Names.FMSY_LOWER + suffix, false, 0, Names.NO_RANGE, curve -> curve.flank(curve.peak(), -1, range)));
        all.add(new Target(
                Names.FMSY_UPPER + suffix, false, 0, Names.NO_RANGE, curve -> curve.flank(curve.peak(), 1, range)));
        all.add(new Target(Names.FMAX + suffix, true, 0, Names.NO_FMAX, SimulatedCurve::peak));
        all.add(new Target(Names.F01 + suffix, true, 0, Names.NO_F01, curve -> curve.flattening(0.1)));
        for (double percent : settings.sprPercents()) {
            all.add(new Target(Names.spr(percent) + suffix, true, 0, Names.noSpr(percent), depletion(percent)));
        }
        for (double percent : settings.ssbPercents()) {
            all.add(new Target(Names.ssb(percent) + suffix, false, 0, Names.noSsb(percent), depletion(percent)));
        }
        settings.given(AgreedPoint.BLIM)
                .ifPresent(blim -> all.add(new Target(
                        Names.FP05,
                        false,
                        settings.given(AgreedPoint.MSY_BTRIGGER).orElse(0),
                        Names.never("the chance that SSB is below Blim stays under 5%"),
                        "does not exist: the chance that SSB is below Blim is more than 5% even with no fishing",
                        curve -> curve.fall(SimulatedCurve.Level::lowSsb, blim))));
        return all;
    }

    private static ToDoubleFunction<SimulatedCurve> depletion(double percent) {
        return curve -> curve.fall(SimulatedCurve.Level::ssb, curve.at(0).ssb() * percent / 100);
    }

    /** NaN if the stock has no equilibrium and the point needs one. */
    double locate(SimulatedStock stock) {
        return perRecruit || stock.obstacle().isEmpty() ? search.applyAsDouble(curve(stock)) : Double.NaN;
    }

    /** Why the point does not exist, from what the search gave. */
    String whyNot(double fbar) {
        return fbar > 0 ? tooHigh : tooLow;
    }

    SimulatedCurve curve(SimulatedStock stock) {
        return perRecruit ? stock.perRecruit() : stock.whole(trigger);
    }

    static boolean isFound(double fbar) {
        return fbar > 0 && fbar < Double.POSITIVE_INFINITY;
    }
}
