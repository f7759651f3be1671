package sam.multistock.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Samples that tell the stocks apart.
 *
 * @param baseline the fish of known origin, by group
 * @param groups by stock, the share of its fish that belongs to each group; empty where each stock is the group of its name
 * @param unassessed the groups that belong to no stock of the model
 * @param haulEffect whether each haul's proportions have a random effect
 * @param fixedBaseline whether the groups' traits are taken from the baseline alone, as known
 */
public record Composition(
        List<String> loci,
        List<String> measurements,
        Map<String, List<Fish>> baseline,
        List<Haul> hauls,
        Map<String, Map<String, Double>> groups,
        List<String> unassessed,
        boolean haulEffect,
        boolean fixedBaseline,
        String place) {
    public Composition {
        loci = List.copyOf(loci);
        measurements = List.copyOf(measurements);
        baseline = copy(baseline, List::copyOf);
        hauls = List.copyOf(hauls);
        groups = copy(groups, shares -> copy(shares, share -> share));
        unassessed = List.copyOf(unassessed);
    }

    /** The same settings, with other fish. */
    public Composition withSamples(Map<String, List<Fish>> baseline, List<Haul> hauls) {
        return new Composition(
                loci, measurements, baseline, hauls, groups, unassessed, haulEffect, fixedBaseline, place);
    }

    private static <T> Map<String, T> copy(Map<String, T> map, UnaryOperator<T> each) {
        Map<String, T> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(key, each.apply(value)));
        return Collections.unmodifiableMap(copy);
    }
}
