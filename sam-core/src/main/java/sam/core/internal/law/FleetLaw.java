package sam.core.internal.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.distribution.Distribution;
import sam.api.observation.ObservationLaw;
import sam.api.observation.ObservationModel;
import sam.api.plugin.ChosenComponent;
import sam.autodiff.Model;
import sam.autodiff.Var;

/** The law of one fleet's log observations in one year, from its observation model. That of a zero is minus infinity. */
public record FleetLaw(Observing observing, FleetYear year) implements Law {
    /**
     * What holds for all of a fleet's years.
     *
     * @param logLimit that of the detection limit; minus infinity for none
     */
    public record Observing(
            ChosenComponent plugin,
            ObservationModel.Formula formula,
            Set<ObservationModel.Feature> features,
            boolean hasHeavyTails,
            double logLimit) {}

    /** One part of the year's observations, with its distribution given the earlier ones. */
    public record Term(Var value, ObservationLaw.Part part) {}

    /** Whether the parts are normal or nearly so, and none can be censored. */
    public boolean isNormal() {
        return observing.features().contains(ObservationModel.Feature.NORMAL) && !isCensored();
    }

    public boolean isComposition() {
        return observing.features().contains(ObservationModel.Feature.COMPOSITION);
    }

    private boolean isCensored() {
        return Double.isFinite(observing.logLimit());
    }

    /** Whether a value stands for any below the detection limit. */
    public boolean isBelowLimit(double value) {
        return isCensored() && value == Double.NEGATIVE_INFINITY;
    }

    /** The law of some of the ages, given by their places. */
    public FleetLaw among(List<Integer> indices) {
        return new FleetLaw(observing, year.among(indices));
    }

    /** The law to state where only some ages are observed. A normal one keeps the others, as missing. */
    public FleetLaw observedAt(List<Integer> ages) {
        return isNormal()
                ? this
                : among(IntStream.range(0, year.ages().size())
                        .filter(i -> ages.contains(year.ages().get(i)))
                        .boxed()
                        .toList());
    }

    /** One for each age. */
    public List<Term> terms(List<Var> values) {
        return values.isEmpty()
                ? List.of()
                : observing.plugin().call(() -> {
                    ObservationLaw law = observing.formula().law(year);
                    List<Var> parts = law.toParts(values);
                    return IntStream.range(0, values.size())
                            .mapToObj(i -> new Term(parts.get(i), law.next(parts.subList(0, i))))
                            .toList();
                });
    }

    @Override
    public void addDensity(List<Var> values, Model model) {
        addDensity(values, model, Joining.AS_IT_IS);
    }

    @Override
    public void addDensity(List<Var> values, Model model, Joining joining) {
        List<Term> terms = terms(values);
        for (int i = 0; i < terms.size(); i++) {
            Var value = joining.join(i, terms.get(i).value());
            Distribution distribution = terms.get(i).part().distribution();
            List<Var> arguments = terms.get(i).part().arguments();
            model.addEach(observing.plugin().call(() -> {
                if (isBelowLimit(model.start(value))) {
                    return distribution
                            .logProbability(Var.of(observing.logLimit()), arguments)
                            .negate();
                }
                distribution
                        .standardise(value, arguments)
                        .ifPresent(near -> model.guide(near.residual(), near.logScale()));
                return distribution.negativeLogDensity(value, arguments);
            }));
        }
    }

    @Override
    public List<Var> draw(RandomGenerator random) {
        return sampler(UnaryOperator.identity()).apply(random);
    }

    /** Draws from a law that is made of variables whose values are known. */
    public Function<RandomGenerator, List<Var>> sampler(UnaryOperator<List<Var>> toConstants) {
        FleetYear known = year.at(toConstants);
        ObservationLaw law = observing.plugin().call(() -> observing.formula().law(known));
        return random -> draw(law, toConstants, random);
    }

    private List<Var> draw(ObservationLaw law, UnaryOperator<List<Var>> toConstants, RandomGenerator random) {
        List<Var> parts = new ArrayList<>();
        while (parts.size() < year.ages().size()) {
            ObservationLaw.Part part = observing.plugin().call(() -> law.next(parts));
            List<Var> arguments = part.arguments().stream().allMatch(Var::isConstant)
                    ? part.arguments()
                    : toConstants.apply(part.arguments());
            parts.add(Var.of(observing.plugin().call(() -> part.distribution().draw(arguments, random))));
        }
        return observing.plugin().call(() -> law.toLogObservations(parts)).stream()
                .map(log -> isCensored() && log.value() < observing.logLimit() ? Var.of(Double.NEGATIVE_INFINITY) : log)
                .toList();
    }

    @Override
    public Var centre(int index) {
        return year.logPredictions().get(index);
    }

    /** Only a normal law is stated with missing observations. */
    @Override
    public Optional<Law> marginal(List<Integer> indices, Predicate<Var> isRandom) {
        return isComposition() || observing.hasHeavyTails() || year.hasRandomSpread(isRandom)
                ? Optional.empty()
                : Optional.of(among(indices));
    }
}
