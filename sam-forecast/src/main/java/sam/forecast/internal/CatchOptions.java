package sam.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import sam.api.InputException;
import sam.api.result.CatchOption;
import sam.api.result.CatchTable;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;

/** Makes the ICES catch scenario table. A standard row whose reference point is not given is left out. */
final class CatchOptions {
    private static final int MOST_ROUNDS = 100;

    private final ForecastStock stock;
    private final CatchTableSettings settings;
    private final int adviceYear;
    private final List<CatchOption> rows = new ArrayList<>();

    private CatchOptions(ForecastStock stock, CatchTableSettings settings) {
        this.stock = stock;
        this.settings = settings;
        adviceYear = stock.plan().baseYear() + settings.interim().size();
    }

    static CatchTable table(ForecastStock stock, CatchTableSettings settings) {
        return new CatchOptions(stock, settings).build();
    }

    /** The points that the advice basis cannot do without. */
    static List<AgreedPoint> needs(CatchTableSettings settings) {
        return settings.managementPlan()
                ? List.of(AgreedPoint.FMSY, AgreedPoint.FMSY_LOWER, AgreedPoint.FMSY_UPPER, AgreedPoint.MSY_BTRIGGER)
                : List.of(AgreedPoint.FMSY, AgreedPoint.MSY_BTRIGGER);
    }

    private CatchTable build() {
        if (settings.managementPlan()) {
            advise("Management plan: FMSY", AgreedPoint.FMSY);
            advise("Management plan: FMSY lower", AgreedPoint.FMSY_LOWER);
            advise("Management plan: FMSY upper", AgreedPoint.FMSY_UPPER);
        } else {
            advise("MSY approach", AgreedPoint.FMSY);
        }
        other("F = 0", YearTargets.of(Target.Kind.F, 0));
        other("F = FMSY", Target.Kind.F, AgreedPoint.FMSY);
        other("F = FMSY lower", Target.Kind.F, AgreedPoint.FMSY_LOWER);
        other("F = FMSY upper", Target.Kind.F, AgreedPoint.FMSY_UPPER);
        other("F = Fpa", Target.Kind.F, AgreedPoint.FPA);
        other("F = Flim", Target.Kind.F, AgreedPoint.FLIM);
        String ssb = "SSB (" + (adviceYear + 1) + ") = ";
        other(ssb + "Blim", Target.Kind.NEXT_SSB, AgreedPoint.BLIM);
        other(ssb + "Bpa", Target.Kind.NEXT_SSB, AgreedPoint.BPA);
        other(ssb + "MSY Btrigger", Target.Kind.NEXT_SSB, AgreedPoint.MSY_BTRIGGER);
        other("F = F (" + (adviceYear - 1) + ")", ForecastPlan.STATUS_QUO);
        add(ssb + "SSB (" + adviceYear + ")", false, steadySsb(), "");
        settings.rows().forEach(this::other);
        return new CatchTable(adviceYear, Scenario.run(stock, settings.interim()), rows);
    }

    /** The advice rule, cut further where it would leave next year's SSB below Blim. */
    private void advise(String name, AgreedPoint point) {
        Run run = run(YearTargets.of(
                Target.Kind.F_RULE, stock.plan().points().given(point).orElseThrow()));
        double blim = stock.plan().points().given(AgreedPoint.BLIM).orElse(0);
        String note = "";
        if (run.next().ssb().value() < blim) {
            run = run(YearTargets.of(Target.Kind.NEXT_SSB, blim));
            note = "The advice rule would leave SSB below Blim in " + (adviceYear + 1)
                    + ", so the catch is cut to reach Blim.";
            if (!run.year().reachable()) {
                run = run(YearTargets.of(Target.Kind.F, 0));
                note = "Even with no catch SSB stays below Blim in " + (adviceYear + 1) + ", so the catch is zero.";
            }
        } else if (run.year().ssb().value()
                < stock.plan().points().given(AgreedPoint.MSY_BTRIGGER).orElseThrow()) {
            note = "F is scaled by SSB (" + adviceYear + ") / MSY Btrigger.";
        }
        add(name, true, run, note);
    }

    /** Keeps SSB as it is. Where F comes before spawning, the SSB that is to be kept moves with the answer. */
    private Run steadySsb() {
        Run run = run(ForecastPlan.STATUS_QUO);
        for (int round = 0; run.year().reachable(); round++) {
            double ssb = run.year().ssb().value();
            if (ssb == 0 || Math.abs(run.next().ssb().value() / ssb - 1) < 1e-8) {
                break;
            }
            if (round == MOST_ROUNDS) {
                throw new InputException("no F was found that keeps the SSB of " + adviceYear);
            }
            run = run(YearTargets.of(Target.Kind.NEXT_SSB, ssb));
        }
        return run;
    }

    private void other(String name, Target.Kind kind, AgreedPoint point) {
        stock.plan().points().given(point).ifPresent(value -> other(name, YearTargets.of(kind, value)));
    }

    private void other(String name, YearTargets targets) {
        add(name, false, run(targets), "");
    }

    private void add(String name, boolean advised, Run run, String note) {
        Fished taken = run.year().total();
        String why = run.interimMet()
                ? "No F from 0 to " + (int) TargetSearch.LARGEST_F + " meets this target."
                : "A target before " + adviceYear + " cannot be met.";
        rows.add(new CatchOption(
                name,
                advised,
                run.year(),
                run.next(),
                change(run.next().ssb().value(), run.year().ssb().value()),
                change(
                        (settings.tacIsLandings() ? taken.landings() : taken.totalCatch()).value(),
                        settings.tac().orElse(0)),
                change(taken.totalCatch().value(), settings.previousAdvice().orElse(0)),
                run.year().reachable() ? note : why));
    }

    /** In percent. One that is within the searches' precision is none. */
    private static double change(double value, double before) {
        double percent = before > 0 ? 100 * (value / before - 1) : Double.NaN;
        return Math.abs(percent) < 1e-5 ? 0 : percent;
    }

    private Run run(YearTargets targets) {
        List<YearTargets> all = new ArrayList<>(settings.interim());
        all.addAll(List.of(targets, ForecastPlan.STATUS_QUO));
        List<ForecastYear> years = Scenario.run(stock, all);
        int index = settings.interim().size();
        return new Run(years.get(index - 1).reachable(), years.get(index), years.get(index + 1));
    }

    private record Run(boolean interimMet, ForecastYear year, ForecastYear next) {}
}
