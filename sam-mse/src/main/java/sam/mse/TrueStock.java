package sam.mse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.TagRecapture;
import sam.api.observation.StockYear;
import sam.api.recruitment.Recruitment;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.autodiff.Var;
import sam.core.projection.Future;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;
import sam.core.projection.RandomStreams;

/** One replicate's true stock, which goes on year by year under the operating model's own laws. For one thread. */
final class TrueStock {
    /** The operating model's laws, with the departures that the settings ask for. */
    record Truth(Continuation model, MseSettings settings) {
        Future future() {
            int baseYear = model.fittedYears().last();
            double shift = Math.log(settings.recruitmentFactor());
            // A curve that follows last year's recruits must not see their factor, or it would apply again every year.
            Future future = model.future(baseYear)
                    .withRecruitment(fitted -> parents -> fitted.logRecruits(Recruitment.Spawning.of(
                                    parents.year(),
                                    parents::ssb,
                                    parents.previousLogRecruits().minus(parents.year() - 1 > baseYear ? shift : 0)))
                            .plus(shift));
            return settings.selectivityMoves()
                    ? future.withFishing(Future.Fishing.PROCESS, Optional.empty(), baseYear)
                    : future;
        }
    }

    /** A year's fishing, and whether it stopped short of the quota. */
    record Fished(FishedYear year, boolean capped) {}

    private final Projection projection;
    private final Range selectivityYears;
    private final Function<String, Map<String, TrueStock>> summed;
    private final MseSettings settings;
    private final RandomStreams streams;
    private final Map<Integer, ProjectedYear> fished = new HashMap<>();
    private ProjectedYear projected;
    private int year;
    private double overshoot;

    /**
     * Starts at the end of the last year with catches.
     *
     * @param summed the stocks that one of its fleets sums, in the model's order; none if the fleet is its own
     */
    TrueStock(
            Projection projection,
            Truth truth,
            RandomStreams streams,
            Function<String, Map<String, TrueStock>> summed) {
        this.summed = summed;
        selectivityYears = truth.model().selectivityYears();
        this.projection = projection;
        this.streams = streams;
        settings = truth.settings();
        projected = projection.begin();
        year = truth.model().lastCatchYear();
        MseSettings.Implementation error = settings.implementation();
        overshoot = error.sd()
                / Math.sqrt(1 - error.correlation() * error.correlation())
                * streams.stream("catch", year).nextGaussian();
    }

    /** Moves the stocks of one fishery to the next year, and fishes the sum of their quotas. Their Fbar keep their ratios. */
    static List<Fished> fish(List<TrueStock> stocks, List<Double> quotas) {
        double wanted = 0;
        for (int i = 0; i < stocks.size(); i++) {
            wanted += stocks.get(i).advance(quotas.get(i));
        }
        List<FishedYear.Share> shares = stocks.stream().map(TrueStock::share).toList();
        boolean capped = FishedYear.take(shares, wanted);
        return shares.stream().map(share -> new Fished(share.year(), capped)).toList();
    }

    private FishedYear.Share share() {
        FishedYear open = new FishedYear(projected);
        double relativeF = settings.selectivityMoves()
                ? open.fbar()
                : selectivityYears.toList().stream()
                        .mapToDouble(past -> projection.fitted(past, StockYear::fbar))
                        .average()
                        .orElseThrow();
        return new FishedYear.Share(open, relativeF, settings.minF(), settings.maxF());
    }

    /** Moves to the next year, and gives the catch that its quota leads to. */
    private double advance(double quota) {
        year++;
        projected = projected.year() < year ? projected.next() : projected;
        fished.put(year, projected);
        MseSettings.Implementation error = settings.implementation();
        overshoot = error.correlation() * overshoot
                + error.sd() * streams.stream("catch", year).nextGaussian();
        return quota * error.factor() * Math.exp(overshoot) * (1 + settings.unreportedCatch());
    }

    /** What a fleet reports of the year that was last fished, by age. */
    Map<Integer, Double> observe(String name, List<Integer> ages) {
        Fleet fleet = projection.stock().fleet(name).orElseThrow();
        Map<String, TrueStock> together = summed.apply(name);
        Map<String, ProjectedYear> years = new HashMap<>();
        together.forEach((stock, truth) -> years.put(stock, truth.projected));
        Optional<RandomGenerator> random =
                together.values().stream().findFirst().orElse(this).errors("data of " + name);
        Map<Integer, Double> byAge = new HashMap<>(
                together.isEmpty()
                        ? projected.observe(fleet, ages, random)
                        : projected.observeSum(fleet, years, ages, random));
        double taken = projection.reportsCatch(fleet) ? 1 + settings.unreportedCatch() : 1;
        byAge.replaceAll((age, value) -> value / taken);
        return byAge;
    }

    /** Some data, with what is observed of the biology of the year that was last fished. */
    Stock observeBiology(Stock data) {
        return projection.observeBiology(data, year, errors("biology"));
    }

    /** These rows with their recaptures in the year that was last fished. */
    List<TagRecapture> recapture(List<TagRecapture> rows) {
        Optional<RandomGenerator> random = errors("tags");
        return rows.stream()
                .map(row -> {
                    Function<StockYear, Var> released = state ->
                            state.numbers(Math.min(row.age(), state.ages().last()));
                    ProjectedYear release = fished.get(row.releaseYear());
                    double numbers = release == null
                            ? projection.fitted(row.releaseYear(), released)
                            : release.values(released.apply(release.state()))[0];
                    return row.withRecaptured(projection.recaptures(row, numbers, random));
                })
                .toList();
    }

    private Optional<RandomGenerator> errors(String source) {
        return settings.get(MseKeys.OBSERVATION_ERROR) ? Optional.of(streams.stream(source, year)) : Optional.empty();
    }
}
