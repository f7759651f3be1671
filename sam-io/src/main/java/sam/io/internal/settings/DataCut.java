package sam.io.internal.settings;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Node;

/**
 * The years and ages that the model keeps of the data. They are read before the other keys, which refer to them.
 *
 * @param givenYears the value of {@code years}, if there is one
 * @param plusGroup the value of the top-level {@code plusGroup}, if there is one
 */
record DataCut(
        Stock stock, @Nullable Range givenYears, @Nullable Integer plusGroup) {
    /** A key that is wrong is noted, and cuts nothing. */
    static DataCut read(Node yaml, Stock stock, Problems problems) {
        Node years = yaml.entries().get(ModelKey.YEARS.key());
        Node plusGroup = yaml.entries().get(ModelKey.PLUS_GROUP.key());
        return new DataCut(
                stock,
                years == null
                        ? null
                        : problems.attempt(() -> years(years, stock)).orElse(null),
                plusGroup == null
                        ? null
                        : problems.attempt(() -> plusGroup(plusGroup, stock.ages()))
                                .orElse(null));
    }

    /** The value of {@code years} before the data are read. A mistake in it is reported once they are. */
    static Optional<Range> askedYears(Node yaml) {
        return Optional.ofNullable(yaml.entries().get(ModelKey.YEARS.key()))
                .flatMap(node -> new Problems().attempt(node::range));
    }

    static DataCut of(Assessment assessment) {
        ModelSettings settings = assessment.settings();
        return new DataCut(
                assessment.stock(),
                settings.years().orElse(null),
                settings.plusGroup().orElse(null));
    }

    Range years() {
        return givenYears == null ? stock.years() : givenYears;
    }

    Range ages() {
        Range all = stock.ages();
        return plusGroup == null ? all : new Range(all.first(), Math.min(plusGroup, all.last()));
    }

    /** A range within the data's years, of which the model keeps some. */
    Range someYears(Node node, Range limits, String what) {
        return kept(node, Values.within(node, limits, what), years(), ModelKey.YEARS);
    }

    /** A range within the data's ages, of which the model keeps some. */
    Range someAges(Node node, Range limits, String what) {
        return kept(node, Values.within(node, limits, what), ages(), ModelKey.PLUS_GROUP);
    }

    private static Range kept(Node node, Range range, Range model, ModelKey key) {
        if (Values.common(range, model).isEmpty()) {
            throw node.error(range + " is outside what '" + key.key() + "' leaves, " + model);
        }
        return range;
    }

    private static Range years(Node node, Stock stock) {
        Range years = Values.within(node, stock.years(), "the years of the data");
        if (Values.common(years, stock.catchYears()).isEmpty()) {
            throw node.error("there is no catch in " + years + "; the catches are from " + stock.catchYears());
        }
        if (years.size() < 2) {
            throw node.error("a model needs two or more years; give the first and the last, as in " + stock.years());
        }
        return years;
    }

    private static int plusGroup(Node node, Range ages) {
        int age = node.integer();
        if (age <= ages.first() || age > ages.last()) {
            throw node.error("this must be one of the stock's ages, " + ages + ", and above the youngest");
        }
        return age;
    }
}
