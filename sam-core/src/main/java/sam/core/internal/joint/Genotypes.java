package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.Realiser;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;

/**
 * The chance of a fish's genotypes in each group, with independent loci in Hardy-Weinberg proportions.
 *
 * <p>At a locus with K alleles, each group gets 1/K of an extra copy of each (Rannala and Mountain 1997). So an allele
 * that its baseline lacks is rare there, and not impossible.
 */
final class Genotypes {
    /** By group, locus and allele. */
    private final Map<String, List<Map<String, Var>>> logFrequencies = new HashMap<>();

    /** Declares the frequencies, and states their extra copies. */
    Genotypes(Composition samples, GroupTraits traits, Realiser realiser) {
        List<Fish> all = Mixture.allFish(samples);
        samples.baseline().keySet().forEach(group -> logFrequencies.put(group, new ArrayList<>()));
        for (int locus = 0; locus < samples.loci().size(); locus++) {
            Set<String> alleles = counts(all, locus).keySet();
            for (Map.Entry<String, List<Fish>> group : samples.baseline().entrySet()) {
                Map<String, Long> counts = counts(group.getValue(), locus);
                String name = samples.loci().get(locus);
                if (counts.isEmpty()) {
                    throw InputException.at(
                            samples.place(),
                            "the baseline group " + group.getKey() + " has no genotype at the locus " + name);
                }
                Map<String, Var> logs =
                        declare(Parameters.name("allele", group.getKey(), name), alleles, counts, traits);
                logs.values().forEach(log -> realiser.add(log.dividedBy(-alleles.size())));
                of(group.getKey()).add(logs);
            }
        }
    }

    Var logChance(String group, Fish fish) {
        Var sum = Var.ZERO;
        double orders = 0;
        for (int locus = 0; locus < fish.genotypes().size(); locus++) {
            Fish.Genotype genotype = fish.genotypes().get(locus);
            if (!genotype.equals(Fish.Genotype.MISSING)) {
                Map<String, Var> logs = of(group).get(locus);
                sum = sum.plus(Objects.requireNonNull(logs.get(genotype.first()))
                        .plus(Objects.requireNonNull(logs.get(genotype.second()))));
                orders += genotype.first().equals(genotype.second()) ? 0 : Math.log(2);
            }
        }
        return sum.plus(orders);
    }

    /** Random genotypes of a group, at the loci where this fish has one. */
    List<Fish.Genotype> draw(String group, Fish fish, RandomGenerator random) {
        List<Fish.Genotype> drawn = new ArrayList<>();
        for (Fish.Genotype given : fish.genotypes()) {
            Map<String, Var> logs = of(group).get(drawn.size());
            drawn.add(
                    given.equals(Fish.Genotype.MISSING)
                            ? given
                            : new Fish.Genotype(
                                    Mixture.pick(logs, log -> Math.exp(log.value()), random),
                                    Mixture.pick(logs, log -> Math.exp(log.value()), random)));
        }
        return drawn;
    }

    private List<Map<String, Var>> of(String group) {
        return Objects.requireNonNull(logFrequencies.get(group));
    }

    /** Each allele but the last has a parameter: its share among itself and the alleles after it. */
    private static Map<String, Var> declare(
            String name, Set<String> alleles, Map<String, Long> counts, GroupTraits traits) {
        double extra = 1.0 / alleles.size();
        double left =
                1 + (double) counts.values().stream().mapToLong(Long::longValue).sum();
        Var logRest = Var.ZERO;
        Map<String, Var> logs = new LinkedHashMap<>();
        for (String allele : alleles) {
            if (logs.size() == alleles.size() - 1) {
                logs.put(allele, logRest);
                break;
            }
            double own = counts.getOrDefault(allele, 0L) + extra;
            Var share = traits.declare(
                    Parameters.name(name, allele), Scale.PROPORTION, own / left, Math.sqrt(1 / own + 1 / (left - own)));
            logs.put(allele, logRest.plus(share.log()));
            logRest = logRest.plus(Var.ONE.minus(share).log());
            left -= own;
        }
        return logs;
    }

    private static Map<String, Long> counts(List<Fish> fish, int locus) {
        return fish.stream()
                .map(each -> each.genotypes().get(locus))
                .flatMap(genotype -> Stream.of(genotype.first(), genotype.second()))
                .filter(allele -> !allele.isEmpty())
                .collect(Collectors.groupingBy(allele -> allele, TreeMap::new, Collectors.counting()));
    }
}
