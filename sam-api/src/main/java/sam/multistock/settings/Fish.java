package sam.multistock.settings;

import java.util.List;

/**
 * One sampled fish.
 *
 * @param age {@link sam.api.data.Fleet#NO_AGE} if it is not known
 * @param genotypes one for each of the composition's loci
 * @param measurements one for each of the composition's measurements; NaN for a missing one
 */
public record Fish(int age, List<Genotype> genotypes, List<Double> measurements) {
    public Fish {
        genotypes = List.copyOf(genotypes);
        measurements = List.copyOf(measurements);
    }

    /** The two alleles at one locus, in any order. */
    public record Genotype(String first, String second) {
        public static final Genotype MISSING = new Genotype("", "");

        public Genotype {
            if (first.isEmpty() != second.isEmpty()) {
                throw new IllegalArgumentException("a genotype needs both of its alleles, or neither");
            }
        }
    }
}
