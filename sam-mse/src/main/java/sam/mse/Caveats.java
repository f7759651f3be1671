package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import sam.api.AssessmentModel;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;

/** The warnings of what, besides the rules, may have decided an evaluation's results. */
final class Caveats {
    /** Above this standard error of a log, the 95% limits are more than a factor of 50 apart. */
    private static final double LOOSE = 1;

    /** The share of failed assessments above which the results tell much of the fallback. */
    private static final double MANY_FAILURES = 0.05;

    /** The ratio of two models' SSB beyond which one Blim cannot serve both. */
    private static final double OTHER_SCALE = 1.1;

    private Caveats() {}

    static Optional<String> ofLosses(Performance rule) {
        return rule.firstLoss()
                .map(why -> "'" + rule.rule() + "' lost " + rule.lost() + " of " + (rule.replicates() + rule.lost())
                        + " replicates, which its results leave out and which may be its worst. The first: " + why);
    }

    static Optional<String> ofFailures(Performance rule) {
        return rule.years().stream()
                .map(Performance.Year::counts)
                .reduce(Performance.Counts::plus)
                .filter(all -> all.failed() > MANY_FAILURES * all.assessments())
                .map(all -> "under '" + rule.rule() + "', " + all.failed() + " of " + all.assessments()
                        + " assessments failed, and the quota then stayed as it was");
    }

    static Optional<String> ofKeptParameters(int refits) {
        return refits == 0
                ? Optional.empty()
                : Optional.of(
                        "in " + refits
                                + " of the assessments the Laplace approximation had no minimum, so they kept the last fit's parameters and estimated only the states");
    }

    static Optional<String> ofHauls(AssessmentModel model) {
        return model.composition()
                .map(samples ->
                        "no more hauls are simulated, so the assessments have only the real composition samples");
    }

    /** Another M, for one, gives another SSB from the same data. */
    static Optional<String> ofBlim(Fit assessment, Fit operating) {
        double ratio = Math.exp(assessment.stock().years().toList().stream()
                .filter(operating.stock().years()::contains)
                .mapToDouble(year -> Math.log(operating.year(year).ssb().value()
                        / assessment.year(year).ssb().value()))
                .average()
                .orElseThrow());
        boolean own = operating
                .assessment()
                .settings()
                .referencePoints()
                .given(AgreedPoint.BLIM)
                .isPresent();
        return own || !(Math.max(ratio, 1 / ratio) > OTHER_SCALE)
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the operating model's SSB is on average %.2f times the assessment's, but the risks refer to the"
                                + " assessment's Blim. Give the operating model its own",
                        ratio));
    }

    /** Tries the curve in the first year beyond the data. */
    static Optional<String> ofRecruitment(Dynamics dynamics, String stock, Continuation model) {
        List<Var> memory = new ArrayList<>();
        AtomicBoolean asksForSsb = new AtomicBoolean();
        Future trial = model.future(model.fittedYears().last()).withRecruitment(fitted -> parents -> {
            Supplier<Var> ssb = () -> {
                asksForSsb.set(true);
                return parents.ssb();
            };
            Var moved = fitted.logRecruits(Recruitment.Spawning.of(
                    parents.year(), ssb, parents.previousLogRecruits().plus(1)));
            memory.add(moved.minus(fitted.logRecruits(parents)));
            return fitted.logRecruits(parents);
        });
        ProjectedYear year = Projection.of(dynamics, Map.of(stock, trial), Draws.NO_ERRORS)
                .get(0)
                .begin()
                .next();
        if (year.values(memory)[0][0] > 1 - 1e-9) {
            return Optional.of(
                    "the operating model's recruitment is a random walk. It drifts without limit and whatever the SSB, so after a"
                            + " few years the catches and risks tell more of that drift than of the rules. Give it a recruitment curve");
        }
        return asksForSsb.get()
                ? Optional.empty()
                : Optional.of(
                        "the operating model's recruitment does not depend on SSB, so a depleted stock recruits as well as a large one");
    }

    /** A normal distribution on the log scale is far too wide for a parameter that the data limit on one side only. */
    static Optional<String> ofDraws(Fit fit, Set<String> ofProcesses) {
        List<ParameterRule> rules = fit.assessment().settings().parameterRules();
        List<String> loose = fit.parameters().stream()
                .filter(each -> each.status() == ParameterEstimate.Status.ESTIMATED
                        && each.scale() == Scale.POSITIVE
                        && each.workingSd() > LOOSE)
                .map(ParameterEstimate::name)
                .filter(ofProcesses::contains)
                .filter(name -> rules.stream().noneMatch(rule -> rule.name().equals(name) && rule.upper() != null))
                .toList();
        return loose.isEmpty()
                ? Optional.empty()
                : Optional.of("the operating model's data hardly determine " + String.join(", ", loose)
                        + ". The draws may then include stocks that the data rule out, and inflate the risks."
                        + " Under 'parameters', fix each or give it an upper bound");
    }
}
