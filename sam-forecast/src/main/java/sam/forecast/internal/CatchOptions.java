package sam.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sam.api.InputException;
import sam.api.result.CatchOption;
import sam.api.result.CatchTable;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.Choice;
import sam.api.settings.ForecastKeys;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.FittedModel;
import sam.core.projection.ChosenRule;
import sam.core.projection.Dynamics;
import sam.forecast.internal.AdviceYear.Run;

/** Makes the ICES catch scenario table. A standard row whose reference point is not given is left out. */
final class CatchOptions {
    private static final int MOST_ROUNDS = 100;
    private static final String PLAN = "Management plan";

    private final ForecastStock stock;
    private final CatchTableSettings settings;
    private final AdviceYear advice;
    private final int adviceYear;
    private final List<CatchOption> rows = new ArrayList<>();

    private final List<String> warnings;

    private CatchOptions(ForecastStock stock, CatchTableSettings settings, List<String> warnings) {
        this.warnings = warnings;
        this.stock = stock;
        this.settings = settings;
        advice = new AdviceYear(stock, settings);
        adviceYear = advice.year();
    }

    /** The table. Its warnings are added to those given. */
    static CatchTable table(ForecastStock stock, CatchTableSettings settings, List<String> warnings) {
        return new CatchOptions(stock, settings, warnings).build();
    }

    /** The table with only the rows of the advice. */
    static CatchTable basis(ForecastStock stock, CatchTableSettings settings) {
        CatchOptions options = new CatchOptions(stock, settings, new ArrayList<>());
        options.basis();
        return new CatchTable(options.adviceYear, options.advice.interim(), options.rows);
    }

    /** With a plan, the rows of the advice rule are other scenarios. */
    private void basis() {
        settings.values().get(CatchTableKeys.PLAN).ifPresent(this::plan);
        if (Needs.of(settings).stream()
                .anyMatch(point -> stock.plan().points().given(point).isEmpty())) {
            return;
        }
        if (settings.managementPlan()) {
            advise("Management plan: FMSY", AgreedPoint.FMSY);
            advise("Management plan: FMSY lower", AgreedPoint.FMSY_LOWER);
            advise("Management plan: FMSY upper", AgreedPoint.FMSY_UPPER);
        } else {
            advise("MSY approach", AgreedPoint.FMSY);
        }
    }

    private void plan(Choice choice) {
        if (!advice.isReachable()) {
            add(PLAN, true, run(ForecastPlan.STATUS_QUO), "");
            return;
        }
        ChosenRule rule =
                new ChosenRule(choice, Dynamics.of(FittedModel.of(stock.plan().fit())));
        double carried = settings.values().get(CatchTableKeys.CARRIED_OVER);
        ChosenRule.Known known = new ChosenRule.Known(
                adviceYear,
                settings.tac().orElseThrow(),
                carried,
                advice.data(),
                stock.plan().points(),
                Optional.of(advice).filter(assessed -> rule.needsAssessment()));
        double quota = rule.quota(known);
        quota(PLAN, quota, "The quota of the rule '" + choice.name() + "'.");
        double banked = rule.banked(known, quota);
        if (banked != 0 || carried != 0) {
            quota(
                    PLAN + ", with banking and borrowing",
                    Math.max(0, quota + carried - banked),
                    "The quota, with " + transfer(carried, "banked in ", "borrowed in ", adviceYear - 1) + " and "
                            + transfer(banked, "banked for ", "borrowed from ", adviceYear + 1) + ".");
        }
    }

    private static String transfer(double amount, String banked, String borrowed, int year) {
        return (amount == 0 ? "nothing" : Assumptions.text(Math.abs(amount))) + " " + (amount < 0 ? borrowed : banked)
                + year;
    }

    private void quota(String name, double quota, String note) {
        Run run = advice.orLeast(advice.taking(quota), year -> advice.taken(new Run(year, year)) >= quota);
        add(name, true, run, note);
        if (advice.isReachable() && !run.year().reachable()) {
            warnings.add("the stock cannot yield the " + Assumptions.text(quota) + " that the row '" + name
                    + "' allows in " + adviceYear);
        }
    }

    private CatchTable build() {
        basis();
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
        if (stock.plan().settings().get(ForecastKeys.STATUS_QUO_YEARS).isPresent()) {
            other("F = F status quo", YearTargets.of(Target.Kind.F_STATUS_QUO, 1));
        }
        add(ssb + "SSB (" + adviceYear + ")", false, steadySsb(), "");
        for (double percent : settings.values().get(CatchTableKeys.TAC_CHANGES)) {
            String change =
                    percent == 0 ? "" : (percent < 0 ? " - " : " + ") + Assumptions.text(Math.abs(percent)) + "%";
            add(
                    "TAC (" + (adviceYear - 1) + ")" + change,
                    false,
                    advice.taking(settings.tac().orElseThrow() * (1 + percent / 100)),
                    "");
        }
        settings.rows().forEach(this::other);
        settings.values().get(CatchTableKeys.F_GRID).stream()
                .flatMap(grid -> grid.values().stream())
                .filter(f -> f.signum() > 0)
                .forEach(f -> other("F = " + f.toPlainString(), YearTargets.of(Target.Kind.F, f.doubleValue())));
        return new CatchTable(
                adviceYear, advice.interim(), rows, Optional.of(stock.plan().points()), Optional.empty());
    }

    /** The advice rule, cut further where it would leave next year's SSB below Blim. */
    private void advise(String name, AgreedPoint point) {
        Run run = advice.orLeast(
                run(YearTargets.of(
                        Target.Kind.F_RULE, stock.plan().points().given(point).orElseThrow())),
                ForecastYear::reachable);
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
        add(name, settings.values().get(CatchTableKeys.PLAN).isEmpty(), run, note);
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
        String why = advice.isReachable()
                ? "No F from 0 to " + (int) TargetSearch.LARGEST_F + " meets this target."
                : "A target before " + adviceYear + " cannot be met.";
        rows.add(new CatchOption(
                name,
                advised,
                run.year(),
                run.next(),
                change(run.next().ssb().value(), run.year().ssb().value()),
                change(advice.taken(run), settings.tac().orElse(0)),
                change(taken.totalCatch().value(), settings.previousAdvice().orElse(0)),
                run.year().reachable() ? note : why));
    }

    /** In percent. One that is within the searches' precision is none. */
    private static double change(double value, double before) {
        double percent = before > 0 ? 100 * (value / before - 1) : Double.NaN;
        return Math.abs(percent) < 1e-5 ? 0 : percent;
    }

    private Run run(YearTargets targets) {
        return advice.run(targets);
    }
}
