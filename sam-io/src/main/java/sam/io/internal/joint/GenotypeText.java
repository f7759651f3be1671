package sam.io.internal.joint;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.io.internal.text.TextFile;
import sam.multistock.settings.Fish;

/** A genotype in one cell of a table. */
final class GenotypeText {
    private static final String ALLELE = "([A-Za-z\\d]++(?:\\.\\d++)?)";
    private static final Pattern PAIR = Pattern.compile(ALLELE + " ?[/|:] ?" + ALLELE);
    private static final Pattern LETTERS = Pattern.compile("([A-Za-z])([A-Za-z])");
    private static final Pattern MISSING = Pattern.compile("|(?i:NA|NaN|N/A)|([-.?N])[/|:]?\\1");

    private GenotypeText() {}

    /** Empty if the cell is neither a genotype nor a missing one. */
    static Optional<Fish.Genotype> parse(String cell) {
        if (MISSING.matcher(cell).matches()) {
            return Optional.of(Fish.Genotype.MISSING);
        }
        return Stream.of(PAIR.matcher(cell), LETTERS.matcher(cell))
                .filter(Matcher::matches)
                .findFirst()
                .map(pair -> new Fish.Genotype(allele(pair.group(1)), allele(pair.group(2))));
    }

    /** Throws an {@link InputException} if the text would not be read back as this genotype. */
    static String of(Fish.Genotype genotype) {
        String text = genotype.equals(Fish.Genotype.MISSING) ? "NA" : genotype.first() + "/" + genotype.second();
        if (!parse(text).equals(Optional.of(genotype))) {
            throw new InputException("the genotype " + TextFile.quote(text)
                    + " cannot be written: an allele must be letters and digits, not N, and without a leading zero");
        }
        return text;
    }

    /** One laboratory's length 098 is another's 98. */
    private static String allele(String text) {
        return text.replaceFirst("^0+(?=\\d)", "");
    }
}
