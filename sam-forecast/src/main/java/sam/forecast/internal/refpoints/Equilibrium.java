package sam.forecast.internal.refpoints;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import sam.autodiff.Var;
import sam.forecast.refpoints.LongTerm;

/**
 * A stock without process errors, as a function of Fbar. Its SSB solves S = R(S) × SSB per recruit.
 *
 * <p>Equations are solved on constants. A {@link #linearised} stock adds one Newton step in the fit's variables to each
 * solution. That leaves its value as it is, and gives it the derivatives of the implicit function.
 */
final class Equilibrium implements LongRun {
    private static final double STEP = 1e-5;

    private final Schedule schedule;
    private final RecruitmentCurve curve;
    private final Schedule estimatedSchedule;
    private final RecruitmentCurve estimatedCurve;
    private final Optional<Replacement> replacement;

    private Equilibrium(
            Schedule schedule,
            RecruitmentCurve curve,
            Schedule estimatedSchedule,
            RecruitmentCurve estimatedCurve,
            Optional<Replacement> replacement) {
        this.schedule = schedule;
        this.curve = curve;
        this.estimatedSchedule = estimatedSchedule;
        this.estimatedCurve = estimatedCurve;
        this.replacement = replacement;
    }

    /** A stock of constants. */
    static Equilibrium of(Schedule schedule, RecruitmentCurve curve) {
        return new Equilibrium(
                schedule,
                curve,
                schedule,
                curve,
                curve.settles() ? Optional.of(new Replacement(curve)) : Optional.empty());
    }

    /** The same stock in variables, whose estimates are this one's constants. */
    Equilibrium linearised(Schedule variableSchedule, RecruitmentCurve variableCurve) {
        return new Equilibrium(variableSchedule, variableCurve, schedule, curve, replacement);
    }

    Schedule schedule() {
        return schedule;
    }

    RecruitmentCurve curve() {
        return curve;
    }

    /** Only a curve that settles has one. */
    Replacement replacement() {
        return replacement.orElseThrow();
    }

    @Override
    public List<Equilibrium> stocks() {
        return List.of(this);
    }

    @Override
    public Var ssbPerRecruit(double fbar) {
        return schedule.ssbPerRecruit(fbar);
    }

    @Override
    public Var yieldPerRecruit(double fbar) {
        return schedule.yieldPerRecruit(fbar);
    }

    @Override
    public OptionalDouble peak(BiFunction<LongRun, Double, Var> caught) {
        return Search.firstPeak(f -> caught.apply(this, f).value());
    }

    @Override
    public Optional<String> obstacle() {
        if (replacement.isEmpty()) {
            return Optional.of("does not exist: recruitment is a random walk, or otherwise returns to no level, so the"
                    + " stock has no equilibrium and no MSY. Fit a stock-recruitment curve, constant or ar1");
        }
        double unfished = estimatedLogSsb(0);
        if (Double.isFinite(unfished)) {
            return Optional.empty();
        }
        return Optional.of("does not exist: by the fitted recruitment curve, an unfished stock "
                + (unfished > 0 ? "grows without limit" : "dies out"));
    }

    @Override
    public Var ssb(double fbar) {
        double logSsb = estimatedLogSsb(fbar);
        if (!Double.isFinite(logSsb)) {
            return Var.of(Math.exp(logSsb));
        }
        Var growth = productivity(logSsb).plus(schedule.ssbPerRecruit(fbar).log());
        if (growth.isConstant()) {
            return Var.of(Math.exp(logSsb));
        }
        double slope =
                (replacement().productivity(logSsb + STEP) - replacement().productivity(logSsb - STEP)) / (2 * STEP);
        return growth.dividedBy(-slope).plus(logSsb).exp();
    }

    Var recruits(double fbar) {
        Var ssb = ssb(fbar);
        return ssb.isConstant() && ssb.value() == 0 ? Var.ZERO : ssb.dividedBy(schedule.ssbPerRecruit(fbar));
    }

    @Override
    public Var longTermYield(double fbar) {
        return recruits(fbar).times(schedule.yieldPerRecruit(fbar));
    }

    /** log(R / S) at a log SSB that is held. */
    Var productivity(double logSsb) {
        double ssb = Math.exp(logSsb);
        double steady = estimatedCurve.steadyLogRecruits(logSsb);
        Var excess = curve.formula().apply(Var.of(ssb), Var.of(steady)).minus(steady);
        return excess.dividedBy(1 - estimatedCurve.memory(ssb, steady)).plus(steady - logSsb);
    }

    @Override
    public LongTerm at(double fbar) {
        double recruits = obstacle().isEmpty() ? recruits(fbar).value() : Double.NaN;
        double ssb = schedule.ssbPerRecruit(fbar).value();
        double caught = schedule.yieldPerRecruit(fbar).value();
        return new LongTerm(fbar, recruits * ssb, recruits * caught, recruits, ssb, caught);
    }

    private double estimatedLogSsb(double fbar) {
        return replacement()
                .logSsb(Math.log(estimatedSchedule.ssbPerRecruit(fbar).value()));
    }
}
