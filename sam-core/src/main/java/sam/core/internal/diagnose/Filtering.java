package sam.core.internal.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.autodiff.Evaluation;
import sam.autodiff.Evaluator;
import sam.autodiff.Var;
import sam.core.Innovations;
import sam.core.internal.joint.ErrorBlock;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.Sum;
import sam.core.internal.law.FleetLaw;
import sam.core.internal.law.Site;
import sam.core.internal.model.Observed;

/**
 * One-step-ahead residuals. The model is compiled once for each run of observations, which are switched off from the last to
 * the first, so that each mode is found from the one before.
 */
public final class Filtering implements Innovations {
    private static final double TOLERANCE = 2e-3;
    /** In the first years the states are barely determined, so a small share of their sd is a long way. */
    private static final double FIRST_TOLERANCE = 1e-6;

    /** An observation, with its site as the whole model names it. */
    private record Cell(Observation observation, Site site, Observed own) {}

    private final StatedModel fitted;
    private final Catalogue catalogue;
    private final Map<String, Double> values;
    private final Function<RandomGenerator, Map<String, Double>> draws;
    private final List<Cell> steps;
    /** How many years past an observation the states must reach. */
    private final int reach;

    /** Takes the variables by name: as they were fitted, and in a joint draw. */
    public Filtering(
            StatedModel fitted,
            Catalogue catalogue,
            Map<String, Double> values,
            Function<RandomGenerator, Map<String, Double>> draws) {
        this.fitted = fitted;
        this.catalogue = catalogue;
        this.values = values;
        this.draws = draws;
        steps = cells(fitted);
        reach = reach(fitted);
    }

    @Override
    public List<Observation> observations() {
        return steps.stream().map(Cell::observation).toList();
    }

    @Override
    public List<Step> steps(RandomGenerator random) {
        return ProcessSteps.of(withoutHauls(), catalogue, values, draws.apply(random));
    }

    @Override
    public double[] oneStepAhead(int from, int to, RandomGenerator random) {
        if (from == to) {
            return new double[0];
        }
        int lastYear = steps.get(to - 1).observation().year();
        Map<String, Boolean> needed = steps.stream()
                .collect(Collectors.toMap(
                        step -> step.site().name(), step -> step.observation().year() <= lastYear));
        SwitchedModel sequence = new SwitchedModel(values, needed, lastYear + reach);
        // A haul counts while its year's states do. Where those reach ahead, it would bring in the fit of later years.
        List<Cell> cells =
                cells(StatedModel.state(reach == 0 ? fitted.assessment() : withoutHauls(), catalogue, sequence));
        Evaluator evaluator = sequence.compile().evaluator(from == 0 ? FIRST_TOLERANCE : TOLERANCE);
        Evaluation with = evaluator.move(Map.of());
        for (int k = steps.size() - 1; k >= to; k--) {
            Optional<SwitchedModel.Handle> later = sequence.handle(steps.get(k).site());
            if (steps.get(k).observation().year() == lastYear && later.isPresent()) {
                with = evaluator.move(Map.of(later.get().weight(), 0.0));
            }
        }
        double[] residuals = new double[to - from];
        for (int k = to - 1; k >= from; k--) {
            Cell step = steps.get(k);
            int year = step.observation().year();
            if (k + 1 < to && year < steps.get(k + 1).observation().year()) {
                with = evaluator.move(sequence.yearWeights().entrySet().stream()
                        .filter(entry -> entry.getKey() > year + reach)
                        .collect(Collectors.toMap(Map.Entry::getValue, entry -> 0.0)));
            }
            SwitchedModel.Handle handle = sequence.handle(step.site()).orElse(null);
            if (handle == null) {
                residuals[k - from] = Double.POSITIVE_INFINITY;
                continue;
            }
            Evaluation without = evaluator.move(Map.of(handle.weight(), 0.0));
            if (handle.count().isPresent()) {
                Var logMean = cells.get(k).own().logPrediction();
                PredictedCount predicted = new PredictedCount(
                        without.value(logMean),
                        evaluator.variance(logMean),
                        handle.count().get().dispersion().value());
                residuals[k - from] = predicted.residual(step.site().value(), random.nextDouble());
            } else if (handle.other().isPresent()) {
                residuals[k - from] =
                        residual(step.own().law().orElseThrow(), handle.other().get(), evaluator, without, random);
            } else {
                residuals[k - from] = handle.observed()
                        ? residual(with.objective() - without.objective(), with.slope(handle.shift()))
                        : Double.POSITIVE_INFINITY;
            }
            with = without;
        }
        return residuals;
    }

    /** From the distribution function. A value below a detection limit takes a random place in the probability of that. */
    private static double residual(
            FleetLaw law, FleetLaw.Term term, Evaluator evaluator, Evaluation without, RandomGenerator random) {
        double variance = evaluator.variance(term.part().arguments().get(0));
        if (Double.isNaN(variance)) {
            return Double.NaN;
        }
        PredictedPart predicted = PredictedPart.of(term.part(), without::value, variance);
        double value = without.value(term.value());
        return law.observing()
                .plugin()
                .call(() -> law.isBelowLimit(value)
                        ? PredictedPart.score(random.nextDouble()
                                * predicted.probability(law.observing().logLimit()))
                        : predicted.residual(value, random));
    }

    /**
     * For a normal prediction with sd s, the objective rises by r²/2 + log s + ½ log 2π with slope r/s. Eliminating s
     * gives r² exp(r²) = slope² exp(2 rise) / 2π, which Newton's method solves for log r².
     */
    static double residual(double rise, double slope) {
        double target = 2 * (Math.log(Math.abs(slope)) + rise) - Math.log(2 * Math.PI);
        if (!Double.isFinite(target)) {
            return slope == 0 && !Double.isNaN(rise) ? 0 : Double.NaN;
        }
        double logSquare = target > 1 ? Math.log(target) : target;
        for (int k = 0; k < 20; k++) {
            logSquare -= (logSquare + Math.exp(logSquare) - target) / (1 + Math.exp(logSquare));
        }
        return Math.copySign(Math.exp(logSquare / 2), slope);
    }

    private AssessmentModel withoutHauls() {
        AssessmentModel model = fitted.assessment();
        return model.toBuilder()
                .composition(model.composition()
                        .map(samples -> samples.withSamples(samples.baseline(), List.of()))
                        .orElse(null))
                .build();
    }

    /** The recruits of one year class can be stated given another stock's, which arrive years later. */
    private static int reach(StatedModel model) {
        int lead = 0;
        for (ErrorBlock block : model.errorBlocks()) {
            int latest = Integer.MIN_VALUE;
            for (ErrorBlock.Slot slot : block.slots()) {
                latest = Math.max(latest, slot.lag());
                lead = Math.max(lead, latest - slot.lag());
            }
        }
        boolean withinYear = model.assessment().stocks().values().stream()
                .anyMatch(own -> own.settings().withinYearSurvival());
        return lead + (withinYear ? 1 : 0);
    }

    private static List<Cell> cells(StatedModel model) {
        List<Cell> cells = new ArrayList<>();
        model.assessment().stocks().forEach((name, own) -> {
            Stock all = own.stock();
            Map<String, Integer> numbers = all.fleets().stream().collect(Collectors.toMap(Fleet::name, all::number));
            for (Observed each : model.stock(name).observed()) {
                cells.add(cell(
                        Optional.of(name),
                        numbers.getOrDefault(each.fleet(), all.tagNumber()),
                        each,
                        model.site(name, each.site())));
            }
        });
        for (Sum sum : model.sums()) {
            int number = model.sums().indexOf(sum) + 1;
            sum.observed()
                    .forEach(each -> cells.add(cell(
                            Optional.empty(),
                            number,
                            each,
                            model.site(sum.stocks().get(0), each.site()))));
        }
        cells.sort(Comparator.comparingInt(cell -> cell.observation().year()));
        return cells;
    }

    private static Cell cell(Optional<String> stock, int fleet, Observed own, Site site) {
        return new Cell(new Observation(stock, fleet, own.year(), own.age(), Double.isNaN(site.value())), site, own);
    }
}
