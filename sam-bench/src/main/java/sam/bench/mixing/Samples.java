package sam.bench.mixing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;

/** Simulates a baseline, and hauls from the catch. */
final class Samples {
    static final double HAUL_SD = 0.4;
    static final double UNASSESSED_RATIO = 0.15;
    static final double MEASUREMENT_RHO = 0.4;
    static final double MEASUREMENT_SD = 0.8;

    private static final int LOCI = 12;
    private static final int BASELINE_FISH = 100;
    private static final int HAULS_A_YEAR = 3;
    private static final int FISH_IN_A_HAUL = 25;
    private static final double FJORD_SHARE = 0.3;

    private final Populations truth;
    private final RandomGenerator random;
    private final boolean measured;
    private final boolean mapped;
    private final List<String> groups;

    Samples(MixingCase kind, Populations truth, RandomGenerator random) {
        this.truth = truth;
        this.random = random;
        measured = kind == MixingCase.MEASUREMENTS;
        mapped = kind == MixingCase.MAPPED;
        groups = mapped ? List.of("offshore", "coastal", "fjord", "visitors") : Populations.STOCKS;
    }

    /** The frequency of the allele A. */
    static double frequency(int group, int locus) {
        return 0.5 + 0.35 * Math.sin(1.3 * locus + group * (1.9 + 0.4 * locus));
    }

    static double meanVertebrae(int group) {
        return 56 + 1.8 * group;
    }

    Composition draw() {
        Map<String, List<Fish>> baseline = new LinkedHashMap<>();
        for (String name : groups) {
            baseline.put(
                    name,
                    Stream.generate(() -> fish(groups.indexOf(name), Fleet.NO_AGE))
                            .limit(BASELINE_FISH)
                            .toList());
        }
        List<Haul> hauls = new ArrayList<>();
        for (int year : Populations.YEARS) {
            for (int number = 1; number <= HAULS_A_YEAR; number++) {
                hauls.add(new Haul(year + "-" + number, MixedStocks.CATCH, year, haul(year), ""));
            }
        }
        return new Composition(
                measured
                        ? List.of()
                        : IntStream.rangeClosed(1, LOCI)
                                .mapToObj(locus -> "snp" + locus)
                                .toList(),
                measured ? List.of("vertebrae", "otolith") : List.of(),
                baseline,
                hauls,
                mapped
                        ? Map.of(
                                "offshore",
                                Map.of("offshore", 1.0),
                                "coastal",
                                Map.of("coastal", 1 - FJORD_SHARE, "fjord", FJORD_SHARE))
                        : Map.of(),
                mapped ? List.of("visitors") : List.of(),
                true,
                false,
                "");
    }

    private List<Fish> haul(int year) {
        double[] effects = groups.stream()
                .mapToDouble(group -> Math.exp(HAUL_SD * random.nextGaussian()))
                .toArray();
        List<Fish> fish = new ArrayList<>();
        while (fish.size() < FISH_IN_A_HAUL) {
            int age = 1
                    + pick(Populations.AGES.toList().stream()
                            .mapToDouble(each -> truth.caught(0, year, each) + truth.caught(1, year, each))
                            .toArray());
            double first = truth.caught(0, year, age);
            double second = truth.caught(1, year, age);
            double[] taken = mapped
                    ? new double[] {
                        first, second * (1 - FJORD_SHARE), second * FJORD_SHARE, (first + second) * UNASSESSED_RATIO
                    }
                    : new double[] {first, second};
            fish.add(fish(
                    pick(IntStream.range(0, taken.length)
                            .mapToDouble(group -> taken[group] * effects[group])
                            .toArray()),
                    age));
        }
        return fish;
    }

    private Fish fish(int group, int age) {
        if (measured) {
            double first = random.nextGaussian();
            double second =
                    MEASUREMENT_RHO * first + Math.sqrt(1 - MEASUREMENT_RHO * MEASUREMENT_RHO) * random.nextGaussian();
            return new Fish(
                    age,
                    List.of(),
                    List.of(meanVertebrae(group) + MEASUREMENT_SD * first, 420 - 30 * group + 25 * second));
        }
        return new Fish(
                age,
                IntStream.range(0, LOCI)
                        .mapToObj(locus -> new Fish.Genotype(allele(group, locus), allele(group, locus)))
                        .toList(),
                List.of());
    }

    private String allele(int group, int locus) {
        return random.nextDouble() < frequency(group, locus) ? "A" : "G";
    }

    private int pick(double[] weights) {
        double left = random.nextDouble() * Arrays.stream(weights).sum() - weights[0];
        int index = 0;
        while (left > 0 && index < weights.length - 1) {
            left -= weights[++index];
        }
        return index;
    }
}
