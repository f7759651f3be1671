package sam.forecast.internal.refpoints;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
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

    private final PerRecruit perRecruit;
    private final BinaryOperator<Var> formula;
    private final PerRecruit estimatedPerRecruit;
    private final RecruitmentCurve estimatedCurve;
    private final Optional<Replacement> replacement;

    private Equilibrium(
            PerRecruit perRecruit,
            BinaryOperator<Var> formula,
            PerRecruit estimatedPerRecruit,
            RecruitmentCurve estimatedCurve,
            Optional<Replacement> replacement) {
        this.perRecruit = perRecruit;
        this.formula = formula;
        this.estimatedPerRecruit = estimatedPerRecruit;
        this.estimatedCurve = estimatedCurve;
        this.replacement = replacement;
    }

    /** A stock of constants, whose curve may have latent states that settle nowhere. */
    static Equilibrium of(PerRecruit perRecruit, RecruitmentCurve curve, boolean latentsSettle) {
        return new Equilibrium(
                perRecruit,
                curve.formula(),
                perRecruit,
                curve,
                latentsSettle && curve.settles() ? Optional.of(new Replacement(curve)) : Optional.empty());
    }

    /** The same stock in variables, whose estimates are this one's constants. */
    Equilibrium linearised(PerRecruit variablePerRecruit, BinaryOperator<Var> variableCurve) {
        return new Equilibrium(variablePerRecruit, variableCurve, perRecruit, estimatedCurve, replacement);
    }

    RecruitmentCurve curve() {
        return estimatedCurve;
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
        return perRecruit.ssb(fbar);
    }

    @Override
    public Var yieldPerRecruit(double fbar) {
        return perRecruit.caught(fbar);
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
        Var growth = productivity(logSsb).plus(perRecruit.ssb(fbar).log());
        if (growth.isConstant()) {
            return Var.of(Math.exp(logSsb));
        }
        double slope =
                (replacement().productivity(logSsb + STEP) - replacement().productivity(logSsb - STEP)) / (2 * STEP);
        return growth.dividedBy(-slope).plus(logSsb).exp();
    }

    Var recruits(double fbar) {
        Var ssb = ssb(fbar);
        return ssb.isConstant() && ssb.value() == 0 ? Var.ZERO : ssb.dividedBy(perRecruit.ssb(fbar));
    }

    @Override
    public Var longTermYield(double fbar) {
        return recruits(fbar).times(perRecruit.caught(fbar));
    }

    /** log(R / S) at a log SSB that is held. */
    Var productivity(double logSsb) {
        double ssb = Math.exp(logSsb);
        double steady = estimatedCurve.steadyLogRecruits(logSsb);
        Var excess = formula.apply(Var.of(ssb), Var.of(steady)).minus(steady);
        return excess.dividedBy(1 - estimatedCurve.memory(ssb, steady)).plus(steady - logSsb);
    }

    @Override
    public LongTerm at(double fbar) {
        double recruits = obstacle().isEmpty() ? recruits(fbar).value() : Double.NaN;
        double ssb = perRecruit.ssb(fbar).value();
        double caught = perRecruit.caught(fbar).value();
        return new LongTerm(fbar, recruits * ssb, recruits * caught, recruits, ssb, caught);
    }

    private double estimatedLogSsb(double fbar) {
        return replacement().logSsb(Math.log(estimatedPerRecruit.ssb(fbar).value()));
    }
}
