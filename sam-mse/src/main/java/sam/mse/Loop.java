package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.settings.MseSettings;
import sam.autodiff.Optimum;
import sam.core.internal.fit.Simulating;
import sam.core.internal.fit.StockFit;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** The closed loop. A run depends only on the two fits, the settings, its rule and its luck. Safe to share between threads. */
final class Loop {
    /**
     * What one run gave.
     *
     * @param years from the first intermediate year on
     * @param data as the next assessment would find them
     */
    record Run(List<SimulatedYear> years, Assessment data) {}

    /** A year's quota, and how it came about. */
    private record Decision(double quota, double expectedSsb, boolean failed) {}

    private final MseSettings settings;
    private final Catalogue catalogue;
    private final Continuation assessed;
    private final OperatingModel operating;
    private final Sampling sampling;
    private final Optimum optimum;
    private final Map<String, Double> estimates;
    private final ValuedModel first;
    private final Range years;
    private final double firstQuota;

    Loop(Fit fit, Fit operatingFit, MseSettings settings, Catalogue catalogue) {
        this.settings = settings;
        this.catalogue = catalogue;
        assessed = new Continuation(fit, settings.years());
        operating = new OperatingModel(operatingFit, settings, catalogue);
        sampling = new Sampling(assessed, settings.surveyIntervals());
        operating.checkServes(assessed, sampling);
        StockFit.Source source = StockFit.of(fit).source();
        optimum = source.optimum();
        synchronized (source.optimum()) {
            estimates = assessed.values(source.variables(), optimum::value);
        }
        first = ValuedModel.of(new Simulating(assessed.assessment(), catalogue, estimates).restate());
        years = new Range(assessed.lastCatchYear() + 1, assessed.lastCatchYear() + 1 + settings.years());
        YearState last = first.model()
                .years()
                .get(assessed.lastCatchYear() - first.model().stock().years().first());
        firstQuota = settings.firstQuota().orElse(last.totalCatch().value() - first.hiddenCatch(last));
    }

    /** The first intermediate year, and then those whose quotas the rules set. */
    Range years() {
        return years;
    }

    /**
     * Tries all but the fits, so that a mistake is reported once and at the start.
     *
     * @return what the user should know of the set-up
     * @throws InputException if the models or a rule cannot go through the years
     */
    List<String> check(List<Rule> rules) {
        TrueStock truth =
                new TrueStock(operating, settings.toBuilder().chances(Set.of()).build(), new Luck(0, 0));
        Sampling.Log log = sampling.log();
        for (int year : years) {
            truth.fish(0);
            log.sample(year, truth::observe);
        }
        if (rules.stream().anyMatch(Rule::needsAssessment)) {
            StockModel.state(data(log, years.last() - 1), catalogue, new Tracer());
        }
        rules.forEach(rule -> decide(rule, years.first(), firstQuota, log, assessor()));
        return Stream.concat(
                        sampling.warnings().stream(),
                        operating.warnings(settings.chances().contains(MseSettings.Chance.START)).stream())
                .toList();
    }

    Run run(Rule rule, Luck luck) {
        TrueStock truth = new TrueStock(operating, settings, luck);
        Sampling.Log log = sampling.log();
        Assessor assessor = assessor();
        Decision decision = new Decision(firstQuota, Double.NaN, false);
        List<SimulatedYear> rows = new ArrayList<>();
        for (int year : years) {
            OpenYear.Fished fished = truth.fish(decision.quota());
            log.sample(year, truth::observe);
            rows.add(new SimulatedYear(
                    year,
                    fished.ssb(),
                    fished.fbar(),
                    fished.recruitment(),
                    fished.totalCatch(),
                    decision.quota(),
                    decision.expectedSsb(),
                    decision.failed(),
                    fished.fbar() == settings.maxF()));
            if (year < years.last()) {
                decision = decide(rule, year, decision.quota(), log, assessor);
            }
        }
        return new Run(rows, data(log, years.last()));
    }

    /** Sets the quota that follows an intermediate year, from the data alone. */
    private Decision decide(Rule rule, int year, double quota, Sampling.Log log, Assessor assessor) {
        Stock data = log.knownIn(year);
        Optional<ShortTerm> forecast = Optional.empty();
        if (rule.needsAssessment()) {
            forecast = (year == years.first() ? Optional.of(first) : assessor.assess(data))
                    .map(estimated -> new ShortTerm(
                            estimated, year, quota, assessed.selectivityYears().size(), settings));
            if (forecast.isEmpty()) {
                return new Decision(quota, Double.NaN, true);
            }
        }
        double next = rule.quota(new Rule.Known(
                year + 1, quota, data, assessed.assessment().settings().referencePoints(), forecast));
        return new Decision(next, forecast.map(each -> each.ssbTaking(next)).orElse(Double.NaN), false);
    }

    private Assessor assessor() {
        return new Assessor(assessed, optimum, estimates, settings.refitsParameters(), catalogue);
    }

    private Assessment data(Sampling.Log log, int year) {
        return new Assessment(log.knownIn(year), assessed.assessment().settings());
    }
}
