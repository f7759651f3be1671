package sam.mse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.projection.ChosenRule;
import sam.core.projection.Dynamics;
import sam.core.projection.RandomStreams;

/** The closed loop. A run depends only on the two fits, the name of its rules and its random numbers. Safe to share between threads. */
final class Loop {
    /**
     * What one run gave for one stock.
     *
     * @param years from the first intermediate year on
     * @param data as the next assessment would find them
     * @param keptParameters how many refits found no minimum, and estimated only the states
     */
    record Run(List<SimulatedYear> years, Assessment data, int keptParameters) {}

    /**
     * A year's quota, and how it came about.
     *
     * @param allowed the quota, with what is carried over to its year and without what is banked
     */
    private record Decision(double quota, double allowed, double banked, double expectedSsb, boolean failed) {}

    private final Sam sam;
    private final List<ManagedStock> stocks = new ArrayList<>();
    private final MseSettings common;
    private final OperatingModel operating;
    private final Dynamics first;
    private final Range years;
    private final int lag;
    private final List<List<Decision>> firstQuotas;

    /** Each stock of the assessment has {@code mse} settings. */
    Loop(FittedModel fit, FittedModel operatingFit, Sam sam) {
        this(
                fit,
                operatingFit,
                sam,
                fit.model().stocks().values().stream()
                        .map(own -> own.settings().mse().orElseThrow())
                        .toList());
    }

    /** With other settings, for each stock in the model's order. */
    Loop(FittedModel fit, FittedModel operatingFit, Sam sam, List<MseSettings> settings) {
        this.sam = sam;
        AssessmentModel continued = fit.model().withEach((name, own) -> {
            stocks.add(ManagedStock.of(name, fit.stock(name), settings.get(stocks.size()), sam.catalogue()));
            return stocks.get(stocks.size() - 1).continuation().assessment();
        });
        Mixing mixing = new Mixing(
                fit.model(), stocks.stream().map(ManagedStock::continuation).toList());
        first = Dynamics.of(fit).with(mixing.continued(continued));
        common = stocks.get(0).settings();
        int lastCatchYear = stocks.get(0).continuation().lastCatchYear();
        if (stocks.stream().anyMatch(stock -> stock.continuation().lastCatchYear() != lastCatchYear)) {
            throw new InputException(
                    "an evaluation needs the catches of all the stocks to end in the same year. Set 'years'");
        }
        operating = new OperatingModel(
                operatingFit, stocks.stream().map(ManagedStock::settings).toList());
        operating
                .mixing()
                .checkServes(mixing, stocks.stream().map(ManagedStock::sampling).toList());
        lag = common.get(MseKeys.INTERMEDIATE_YEARS);
        years = new Range(lastCatchYear + 1, stocks.get(0).continuation().lastYear());
        firstQuotas = each(i -> {
            operating.checkServes(i, stocks.get(i).continuation(), stocks.get(i).sampling());
            double quota = stocks.get(i).firstQuota(first);
            List<Decision> set =
                    new ArrayList<>(Collections.nCopies(lag - 1, new Decision(quota, quota, 0, Double.NaN, false)));
            set.add(new Decision(quota, quota, stocks.get(i).assumptions().carriedOver(), Double.NaN, false));
            return set;
        });
    }

    /** The first intermediate years, and then those whose quotas the rules set. */
    Range years() {
        return years;
    }

    Range managedYears() {
        return new Range(years.first() + lag, years.last());
    }

    /**
     * Tries all but the fits, so that a mistake is reported once and at the start.
     *
     * @return for each stock, what the user should know of the set-up
     * @throws InputException if the models or a rule cannot go through the years
     */
    List<List<String>> check() {
        List<TrueStock> truths = operating.trueStocks(false, false, new RandomStreams(0));
        List<Sampling.Log> logs = each(i -> stocks.get(i).sampling().log());
        for (int year : years) {
            fish(truths, year, each(i -> new Decision(0, 0, 0, Double.NaN, false)), logs);
        }
        if (common.rules().keySet().stream().anyMatch(this::needsAssessment)) {
            sam.outline(data(logs, years.last() - lag));
        }
        common.rules()
                .keySet()
                .forEach(rule ->
                        each(i -> decide(i, rule, years.first(), firstQuotas.get(i), logs.get(i), Optional.of(first))));
        return each(i -> Stream.of(
                        stocks.get(i).sampling().warnings(),
                        stocks.get(i).assumptions().warnings(),
                        operating.warnings(i, common.get(MseKeys.START_ERROR)),
                        Caveats.ofHauls(first.model()).stream().toList())
                .flatMap(List::stream)
                .toList());
    }

    /** Runs each stock under its own rule of this name. */
    List<Run> run(String rule, RandomStreams streams) {
        List<TrueStock> truths =
                operating.trueStocks(common.get(MseKeys.START_ERROR), common.get(MseKeys.PROCESS_ERROR), streams);
        List<Sampling.Log> logs = each(i -> stocks.get(i).sampling().log());
        List<List<SimulatedYear>> rows = each(i -> new ArrayList<>());
        List<List<Decision>> decisions = each(i -> new ArrayList<>(firstQuotas.get(i)));
        Dynamics latest = first;
        int kept = 0;
        for (int year : years) {
            int passed = year - years.first();
            List<SimulatedYear> fished =
                    fish(truths, year, each(i -> decisions.get(i).get(passed)), logs);
            each(i -> rows.get(i).add(fished.get(i)));
            if (year + lag <= years.last()) {
                boolean refits = year > years.first() && needsAssessment(rule);
                Optional<Dynamics> assessed = refits ? assess(latest, data(logs, year)) : Optional.of(first);
                kept += refits
                                && common.refitsParameters()
                                && assessed.isPresent()
                                && assessed.get().keepsParametersOf(latest)
                        ? 1
                        : 0;
                latest = assessed.orElse(latest);
                each(i -> decisions
                        .get(i)
                        .add(decide(
                                i, rule, year, decisions.get(i).subList(passed, passed + lag), logs.get(i), assessed)));
            }
        }
        List<Assessment> data = List.copyOf(data(logs, years.last()).stocks().values());
        int keptParameters = kept;
        return each(i -> new Run(rows.get(i), data.get(i), keptParameters));
    }

    /** All the stocks are fished before any is sampled, since a fleet may sum them. */
    private List<SimulatedYear> fish(
            List<TrueStock> truths, int year, List<Decision> decisions, List<Sampling.Log> logs) {
        Map<Integer, SimulatedYear> rows = new TreeMap<>();
        for (Set<Integer> fishery : operating.mixing().fisheries()) {
            List<Integer> places = List.copyOf(fishery);
            Iterator<TrueStock.Fished> fished = first.model()
                    .naming(
                            stocks.get(places.get(0)).name(),
                            () -> TrueStock.fish(
                                    places.stream().map(truths::get).toList(),
                                    places.stream()
                                            .map(i -> decisions.get(i).allowed())
                                            .toList()))
                    .iterator();
            places.forEach(i -> rows.put(i, row(year, fished.next(), decisions.get(i))));
        }
        return each(i -> {
            logs.get(i).sample(year, truths.get(i));
            return Objects.requireNonNull(rows.get(i));
        });
    }

    private static SimulatedYear row(int year, TrueStock.Fished outcome, Decision decision) {
        FishedYear fished = outcome.year();
        return new SimulatedYear(
                year,
                fished.ssb(),
                fished.fbar(),
                fished.recruitment(),
                fished.totalCatch(),
                decision.quota(),
                decision.expectedSsb(),
                decision.failed(),
                outcome.capped());
    }

    /** Starts from the last assessment that converged. Empty if this one does not, or the data cannot be fitted at all. */
    private Optional<Dynamics> assess(Dynamics latest, AssessmentModel data) {
        try {
            return latest.refit(data, common.refitsParameters());
        } catch (InputException e) {
            // The settings were tried on data of this shape beforehand, so these values are at fault.
            return Optional.empty();
        }
    }

    /** Sets the quota that follows the intermediate years, from the data that are known in the first of them. */
    private Decision decide(
            int place, String name, int year, List<Decision> set, Sampling.Log log, Optional<Dynamics> assessed) {
        ManagedStock stock = stocks.get(place);
        ChosenRule rule = stock.rule(name);
        Decision last = set.get(lag - 1);
        Optional<ShortTerm> forecast = Optional.empty();
        if (rule.needsAssessment()) {
            forecast = assessed.map(estimated -> new ShortTerm(
                    estimated, stock, year, set.stream().map(Decision::allowed).toList()));
            if (forecast.isEmpty()) {
                return new Decision(last.quota(), Math.max(0, last.quota() + last.banked()), 0, Double.NaN, true);
            }
        }
        ChosenRule.Known known = new ChosenRule.Known(
                year + lag,
                last.quota(),
                last.banked(),
                log.knownIn(year),
                stock.continuation().assessment().settings().referencePoints(),
                forecast);
        double quota = rule.quota(known);
        double banked = rule.banked(known, quota);
        double allowed = Math.max(0, quota + last.banked() - banked);
        return new Decision(
                quota,
                allowed,
                banked,
                forecast.map(each -> each.ssbTaking(allowed)).orElse(Double.NaN),
                false);
    }

    private boolean needsAssessment(String rule) {
        return stocks.stream().anyMatch(stock -> stock.rule(rule).needsAssessment());
    }

    private AssessmentModel data(List<Sampling.Log> logs, int year) {
        Iterator<Sampling.Log> next = logs.iterator();
        return first.model().withEach((name, real) -> new Assessment(next.next().knownIn(year), real.settings()));
    }

    /** Something of each stock, by its place. A mistake is put down to its stock. */
    private <T> List<T> each(IntFunction<T> work) {
        return IntStream.range(0, stocks.size())
                .mapToObj(i -> first.model().naming(stocks.get(i).name(), () -> work.apply(i)))
                .toList();
    }
}
