package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.model.Observed;
import sam.core.internal.model.Timing;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;

/**
 * States stock-composition samples. A fish of unknown origin has the density Σ p(g) f(x | g) over the groups g, where
 *
 * <pre>p(g) ∝ exp(u(haul, g)) Σ share(stock, g) C(stock)</pre>
 *
 * and C is what the haul's fleet is predicted to take at the fish's age, or at all ages.
 */
public final class Mixture {
    private static final double START_HAUL_SD = 0.3;
    private static final double START_UNASSESSED = 0.1;

    /**
     * One group in one haul, averaged over its fish.
     *
     * @param predicted the proportion that the stocks give, without the haul's effect
     * @param assigned the mean chance that a fish is of this group, given its traits
     */
    public record Part(Haul haul, String group, Var predicted, Var assigned) {}

    private final Composition samples;
    private final List<Sum> sums;
    private final Realiser realiser;
    private final GroupMap map;
    private final GroupTraits traits;
    private final Genotypes genotypes;
    private final Measurements measurements;
    private final Map<String, Var> unassessed = new HashMap<>();
    private final Optional<Var> haulSd;

    /** By haul, fish and group. */
    private final List<List<Map<String, Var>>> proportions = new ArrayList<>();

    private final List<Part> parts = new ArrayList<>();

    Mixture(Composition samples, Roster roster, List<Sum> sums, Declaring joint) {
        this.samples = samples;
        this.sums = sums;
        realiser = joint.realiser();
        check(samples);
        map = new GroupMap(samples, roster);
        traits = new GroupTraits(realiser, samples.fixedBaseline());
        genotypes = new Genotypes(samples, traits, realiser);
        measurements = new Measurements(samples, traits);
        samples.unassessed().stream()
                .distinct()
                .forEach(group -> unassessed.put(
                        group,
                        joint.parameters().natural("unassessed-ratio." + group, Scale.POSITIVE, START_UNASSESSED)));
        haulSd = samples.haulEffect()
                ? Optional.of(joint.parameters().natural("haul-sd", Scale.POSITIVE, START_HAUL_SD))
                : Optional.empty();
        samples.baseline()
                .forEach((group, fish) -> fish.forEach(
                        each -> realiser.add(logDensity(group, each).negate())));
        samples.hauls().forEach(this::state);
    }

    public List<Parameters.Declared> traits() {
        return traits.all();
    }

    public List<Part> parts() {
        return List.copyOf(parts);
    }

    public GroupMap map() {
        return map;
    }

    /** New fish in place of each sampled one. The model must have been stated on constants. */
    public Composition draw(RandomGenerator random) {
        Map<String, List<Fish>> baseline = new LinkedHashMap<>();
        samples.baseline()
                .forEach((group, fish) -> baseline.put(
                        group,
                        fish.stream().map(each -> draw(group, each, random)).toList()));
        List<Haul> hauls = new ArrayList<>();
        for (Haul haul : samples.hauls()) {
            List<Fish> fish = new ArrayList<>();
            for (Map<String, Var> chances : proportions.get(hauls.size())) {
                fish.add(draw(pick(chances, Var::value, random), haul.fish().get(fish.size()), random));
            }
            hauls.add(new Haul(haul.name(), haul.fleet(), haul.year(), fish, haul.place()));
        }
        return samples.withSamples(baseline, hauls);
    }

    static List<Fish> allFish(Composition samples) {
        return Stream.concat(
                        samples.baseline().values().stream(),
                        samples.hauls().stream().map(Haul::fish))
                .flatMap(List::stream)
                .toList();
    }

    /** A random key, where the chances add up to 1. */
    static String pick(Map<String, Var> choices, ToDoubleFunction<Var> chance, RandomGenerator random) {
        double left = random.nextDouble();
        String picked = "";
        for (Map.Entry<String, Var> choice : choices.entrySet()) {
            picked = left >= 0 ? choice.getKey() : picked;
            left -= chance.applyAsDouble(choice.getValue());
        }
        return picked;
    }

    private Fish draw(String group, Fish fish, RandomGenerator random) {
        return new Fish(fish.age(), genotypes.draw(group, fish, random), measurements.draw(group, fish, random));
    }

    private Var logDensity(String group, Fish fish) {
        return genotypes.logChance(group, fish).plus(measurements.logDensity(group, fish));
    }

    private void state(Haul haul) {
        Sum sum = source(haul);
        Map<String, Var> effects = new HashMap<>();
        Map<Integer, Map<String, Var>> expected = new HashMap<>();
        Map<Integer, Map<String, Var>> inHaul = new HashMap<>();
        Map<String, Var> predicted = new LinkedHashMap<>();
        Map<String, Var> assigned = new HashMap<>();
        List<Map<String, Var>> byFish = new ArrayList<>();
        for (Fish fish : haul.fish()) {
            Map<String, Var> plain = expected.computeIfAbsent(fish.age(), age -> normalised(weights(sum, haul, age)));
            Map<String, Var> chances = inHaul.computeIfAbsent(
                    fish.age(),
                    age -> haulSd.isEmpty()
                            ? plain
                            : normalised(each(
                                    plain,
                                    (group, share) ->
                                            share.times(effects.computeIfAbsent(group, none -> effect(haul, group))
                                                    .exp()))));
            // The densities are scaled to add up to 1, since many loci make each too small to hold.
            Map<String, Var> logs = each(chances, (group, chance) -> logDensity(group, fish));
            Var logScale = logs.values().stream().reduce(Var::logPlus).orElseThrow();
            Map<String, Var> terms = each(
                    chances,
                    (group, chance) -> chance.times(Objects.requireNonNull(logs.get(group))
                            .minus(logScale)
                            .exp()));
            realiser.add(Var.sum(terms.values()).log().negate());
            realiser.add(logScale.negate());
            plain.forEach((group, share) -> predicted.merge(group, share, Var::plus));
            normalised(terms).forEach((group, share) -> assigned.merge(group, share, Var::plus));
            byFish.add(chances);
        }
        proportions.add(byFish);
        int count = haul.fish().size();
        predicted.forEach((group, share) -> parts.add(new Part(
                haul,
                group,
                share.dividedBy(count),
                Objects.requireNonNull(assigned.get(group)).dividedBy(count))));
    }

    private Var effect(Haul haul, String group) {
        Site site = new Site(
                "the effect on " + group + " of the haul " + haul.name() + " of " + haul.fleet() + " in " + haul.year(),
                0,
                haul.year() + Timing.MISSING);
        return realiser.states(List.of(site), self -> NormalLaw.of(Var.ZERO, haulSd.orElseThrow(), 0))
                .get(0);
    }

    /** How many fish of each group the fleet takes, up to a common factor. A group that it cannot take is left out. */
    private Map<String, Var> weights(Sum sum, Haul haul, int age) {
        int wanted = Math.min(age, sum.sums().ages().last());
        List<Observed> cells = sum.observed().stream()
                .filter(cell -> cell.year() == haul.year() && (age == Fleet.NO_AGE || cell.age() == wanted))
                .toList();
        if (cells.isEmpty()) {
            throw InputException.at(
                    haul.place(),
                    "the haul " + haul.name() + " has fish " + (age == Fleet.NO_AGE ? "" : "of age " + age + " ")
                            + "in " + haul.year() + ", but the summed fleet " + haul.fleet()
                            + " has no prediction there. Its sums are for "
                            + sum.sums().years() + " and ages " + sum.sums().ages());
        }
        Map<String, Var> byStock = new LinkedHashMap<>();
        for (Observed cell : cells) {
            Var catchability = cells.size() == 1
                    ? Var.ONE
                    : cell.logPrediction()
                            .minus(sum.abundance(cell.year(), cell.age()).log())
                            .exp();
            sum.stocks()
                    .forEach(stock -> byStock.merge(
                            stock, sum.abundance(stock, cell.year(), cell.age()).times(catchability), Var::plus));
        }
        Map<String, Var> weights = new LinkedHashMap<>();
        for (String group : samples.baseline().keySet()) {
            Var ratio = unassessed.get(group);
            Var weight = ratio != null
                    ? Var.sum(byStock.values()).times(ratio)
                    : Var.sum(byStock.entrySet().stream()
                            .filter(stock -> map.share(stock.getKey(), group) > 0)
                            .map(stock -> stock.getValue().times(map.share(stock.getKey(), group)))
                            .toList());
            if (!weight.isConstant() || weight.value() > 0) {
                weights.put(group, weight);
            }
        }
        return weights;
    }

    private Sum source(Haul haul) {
        Sum sum = sums.stream()
                .filter(each -> each.setting().fleet().equals(haul.fleet()))
                .findFirst()
                .orElseThrow(() -> InputException.at(
                        haul.place(),
                        "the haul " + haul.name() + " is from '" + haul.fleet() + "', but the summed fleets are "
                                + sums.stream()
                                        .map(each -> each.setting().fleet())
                                        .toList()));
        if (sum.sums().kind() == Fleet.Kind.INDEX) {
            throw InputException.at(
                    haul.place(),
                    "the haul " + haul.name() + " is from " + haul.fleet() + ", which is no fleet of numbers at age");
        }
        sum.stocks().stream().filter(stock -> !map.has(stock)).findFirst().ifPresent(stock -> {
            throw InputException.at(
                    samples.place(),
                    haul.fleet() + " takes fish of " + stock
                            + ", which has no baseline group. Give it one under 'groups'");
        });
        return sum;
    }

    private static void check(Composition samples) {
        if (samples.baseline().size() < 2
                || samples.loci().size() + samples.measurements().size() == 0) {
            throw InputException.at(
                    samples.place(),
                    "composition samples need two or more baseline groups, and a locus or a measurement");
        }
        if (Set.copyOf(samples.loci()).size() < samples.loci().size()
                || Set.copyOf(samples.measurements()).size()
                        < samples.measurements().size()) {
            throw InputException.at(samples.place(), "two loci or two measurements have the same name");
        }
        for (Fish fish : allFish(samples)) {
            if (fish.genotypes().size() != samples.loci().size()
                    || fish.measurements().size() != samples.measurements().size()
                    || fish.measurements().stream().anyMatch(value -> Double.isInfinite(value))) {
                throw InputException.at(
                        samples.place(),
                        "each fish needs a genotype for each locus and a finite number for each measurement, or a missing one");
            }
        }
        Set<List<String>> seen = new HashSet<>();
        for (Haul haul : samples.hauls()) {
            if (!seen.add(List.of(haul.name(), haul.fleet(), Integer.toString(haul.year())))) {
                throw InputException.at(
                        haul.place(),
                        "the haul " + haul.name() + " of " + haul.fleet() + " in " + haul.year() + " is given twice");
            }
        }
    }

    private static Map<String, Var> normalised(Map<String, Var> weights) {
        Var total = Var.sum(weights.values());
        return each(weights, (group, weight) -> weight.dividedBy(total));
    }

    private static Map<String, Var> each(Map<String, Var> values, BiFunction<String, Var, Var> change) {
        Map<String, Var> changed = new LinkedHashMap<>();
        values.forEach((group, value) -> changed.put(group, change.apply(group, value)));
        return changed;
    }
}
