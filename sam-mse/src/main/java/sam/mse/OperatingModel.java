package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Biology;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.MseSettings;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.internal.fit.Simulating;
import sam.core.internal.fit.StockFit;
import sam.core.internal.model.StockModel;

/** The fit that true stocks are drawn from, with the departures that the settings ask for. */
final class OperatingModel {
    private static final int MOST_DRAWS = 1000;

    private final Fit fit;
    private final StockFit.Source source;
    private final Continuation continuation;
    private final Assessment assessment;
    private final Catalogue catalogue;

    OperatingModel(Fit fit, MseSettings settings, Catalogue catalogue) {
        this.fit = fit;
        this.catalogue = catalogue;
        source = StockFit.of(fit).source();
        source.model().processes().requireContinuable();
        continuation = new Continuation(fit, settings.years());
        Stock stock = continuation.assessment().stock();
        Biology old = stock.biology();
        Table m = old.naturalMortality();
        Table changed = Table.of(
                m.years(),
                m.ages(),
                (year, age) -> m.get(year, age)
                        * (year > continuation.lastCatchYear() ? settings.naturalMortalityFactor() : 1));
        Biology biology = new Biology(changed, old.stockWeight(), old.maturity(), old.mBeforeSpawning());
        assessment = new Assessment(
                new Stock(stock.name(), stock.fleets(), biology, stock.tags(), stock.covariates()),
                continuation.assessment().settings());
    }

    Continuation continuation() {
        return continuation;
    }

    /** The model in constants: at one joint draw of its parameters and states, or else at their estimates. */
    StockModel draw(Optional<RandomGenerator> random) {
        Map<String, Double> values;
        // Looking expressions up in the fit's graph is not safe for two threads at once.
        synchronized (source.optimum()) {
            values = continuation.values(
                    source.variables(), random.isPresent() ? withinBounds(random.get()) : source.optimum()::value);
        }
        return new Simulating(assessment, catalogue, values).restate();
    }

    /** What the user should know of the true stocks. */
    List<String> warnings(boolean drawn) {
        List<String> warnings = new ArrayList<>(
                Doubts.ofRecruitment(draw(Optional.empty())).stream().toList());
        if (drawn) {
            Doubts.ofDraws(fit).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Draws again until the bounds that the user set are kept. */
    private ToDoubleFunction<Var> withinBounds(RandomGenerator random) {
        for (int tried = 0; tried < MOST_DRAWS; tried++) {
            ToDoubleFunction<Var> draw = source.optimum().draw(random);
            if (fit.assessment().settings().parameterRules().stream().allMatch(rule -> keeps(rule, draw))) {
                return draw;
            }
        }
        throw new InputException(
                "none of " + MOST_DRAWS
                        + " draws from the operating model's fit kept to the bounds of its parameters. Fix those with narrow bounds");
    }

    private boolean keeps(ParameterRule rule, ToDoubleFunction<Var> draw) {
        return fit.parameters().stream()
                .filter(each -> each.name().equals(rule.name()) && each.status() == ParameterEstimate.Status.ESTIMATED)
                .mapToDouble(each -> each.scale()
                        .toNatural(Var.of(draw.applyAsDouble(
                                Objects.requireNonNull(source.variables().get(each.name())))))
                        .value())
                .allMatch(value -> (rule.lower() == null || value >= rule.lower())
                        && (rule.upper() == null || value <= rule.upper()));
    }

    /** Refuses an assessment whose data this model cannot simulate. */
    void checkServes(Continuation assessed, Sampling sampling) {
        Stock own = assessment.stock();
        Stock other = assessed.assessment().stock();
        same("ages", own.ages(), other.ages());
        same(
                "ages of Fbar",
                assessment.settings().fbar().orElseThrow(),
                assessed.assessment().settings().fbar().orElseThrow());
        same("last year of catches", continuation.lastCatchYear(), assessed.lastCatchYear());
        for (Sampling.Plan plan : sampling.plans()) {
            Fleet wanted = plan.fleet();
            Fleet found = own.fleets().stream()
                    .filter(fleet -> fleet.name().equals(wanted.name()) && fleet.kind() == wanted.kind())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "the operating model has no fleet like " + wanted + ", so it cannot simulate its data"));
            same("ages of " + wanted, found.ages(), wanted.ages());
            for (int age : plan.ages()) {
                if (Continuation.lastObserved(found, age) == 0) {
                    throw new InputException("the operating model was fitted to no data of " + wanted
                            + (age == Fleet.NO_AGE ? "" : " at age " + age) + ", so it cannot simulate them");
                }
            }
        }
    }

    private static void same(String what, Object own, Object assessed) {
        if (!own.equals(assessed)) {
            throw new InputException("the operating model and the assessment must have the same " + what + ", but have "
                    + own + " and " + assessed);
        }
    }
}
