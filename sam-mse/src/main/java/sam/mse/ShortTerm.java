package sam.mse;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import sam.api.Range;
import sam.api.harvest.AssessedStock;
import sam.api.settings.MseSettings;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** An assessment's estimates, and its forecast through the intermediate year into the quota's. */
final class ShortTerm implements AssessedStock {

    private static final double F_TOLERANCE = 1e-9;

    private final ValuedModel estimated;
    private final StockModel model;
    private final ToDoubleFunction<Var> value;
    private final MseSettings settings;
    private final int year;
    private final Selectivity selectivity;
    private final Var usualRecruits;
    private final OpenYear.Fished intermediate;

    /**
     * @param year the intermediate year
     * @param selectivityYears how many of the last catch years the selectivity is averaged over
     */
    ShortTerm(ValuedModel estimated, int year, double quota, int selectivityYears, MseSettings settings) {
        this.estimated = estimated;
        model = estimated.model();
        value = estimated.value();
        this.settings = settings;
        this.year = year;
        Range ages = model.stock().ages();
        selectivity = Selectivity.of(model, lastYears(selectivityYears), value);
        usualRecruits = Var.of(lastYears(settings.recruitmentWindow()).toList().stream()
                .mapToDouble(each -> value.applyAsDouble(state(each).logNumbers(ages.first())))
                .average()
                .orElseThrow());
        boolean surveyed = model.stock().years().last() == year;
        YearState last = state(surveyed ? year : year - 1);
        List<Var> logNumbers = ages.toList().stream()
                .map(age -> constant(last.logNumbers(age)))
                .toList();
        IntFunction<Var> errors =
                age -> last.survivalError(age - 1).map(this::constant).orElse(Var.ZERO);
        Selectivity own = Selectivity.of(model, Range.of(last.year()), value);
        OpenYear open = new OpenYear(
                estimated, last.year(), surveyed ? selectivity : own, logNumbers, now -> logNumbers.get(0), errors);
        intermediate = take(surveyed ? open : after(open.at(Math.max(fbar(last), Double.MIN_NORMAL))), quota);
    }

    @Override
    public Range years() {
        return new Range(model.stock().years().first(), year);
    }

    @Override
    public double ssb(int wanted) {
        return wanted == year
                ? intermediate.ssb()
                : value.applyAsDouble(state(wanted).ssb());
    }

    @Override
    public double fbar(int wanted) {
        return wanted == year ? intermediate.fbar() : fbar(state(wanted));
    }

    @Override
    public double recruitment(int wanted) {
        return wanted == year
                ? intermediate.recruitment()
                : Math.exp(value.applyAsDouble(
                        state(wanted).logNumbers(model.stock().ages().first())));
    }

    @Override
    public double catchAt(double fbar) {
        return fbar == 0 ? 0 : fished(fbar).reportedCatch();
    }

    @Override
    public double ssbAt(double fbar) {
        return fished(fbar).ssb();
    }

    @Override
    public double nextSsbAt(double fbar) {
        return after(fished(fbar)).at(Math.max(fbar, Double.MIN_NORMAL)).ssb();
    }

    @Override
    public double fbarLeaving(double nextSsb) {
        double low = 0;
        double high = settings.maxF();
        if (nextSsbAt(high) >= nextSsb) {
            return high;
        }
        while (high - low > F_TOLERANCE) {
            double middle = (low + high) / 2;
            if (nextSsbAt(middle) >= nextSsb) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The SSB that is expected in the quota's year, if the quota is taken. */
    double ssbTaking(double quota) {
        return take(after(intermediate), quota).ssb();
    }

    private OpenYear.Fished fished(double fbar) {
        if (!(fbar >= 0 && Double.isFinite(fbar))) {
            throw new IllegalArgumentException("there is no forecast at an Fbar of " + fbar);
        }
        return after(intermediate).at(Math.max(fbar, Double.MIN_NORMAL));
    }

    private OpenYear.Fished take(OpenYear open, double quota) {
        return open.taking(quota, settings.minF(), settings.maxF());
    }

    private OpenYear after(OpenYear.Fished before) {
        return new OpenYear(
                estimated,
                before.state().year() + 1,
                selectivity,
                before.next(),
                now -> usualRecruits,
                age -> Var.ZERO);
    }

    private Range lastYears(int count) {
        return new Range(Math.max(model.stock().years().first(), year - count), year - 1);
    }

    private double fbar(YearState state) {
        return value.applyAsDouble(state.fbar());
    }

    private Var constant(Var expression) {
        return Var.of(value.applyAsDouble(expression));
    }

    private YearState state(int wanted) {
        if (!years().contains(wanted)) {
            throw new IllegalArgumentException(wanted + " is not among the assessed years, " + years());
        }
        return model.years().get(wanted - model.stock().years().first());
    }
}
