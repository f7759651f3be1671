package sam.api.settings;

import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.words;

/**
 * The units of the data. They label the results, and play no part in the fit.
 *
 * @param numbers of the catches at age, and so of the stock and its recruits
 * @param weights of one fish
 */
public record Units(Numbers numbers, Weights weights) {
    private static final SettingTable TABLE = new SettingTable("units");
    private static final Setting<Numbers> NUMBERS =
            TABLE.required("numbers", words(Numbers.class), "The unit of the catches at age");
    private static final Setting<Weights> WEIGHTS =
            TABLE.required("weights", words(Weights.class), "The unit of a fish's weight");

    static final ValueType<Units> TYPE = converted(
            TABLE,
            values -> new Units(values.get(NUMBERS), values.get(WEIGHTS)),
            units -> TABLE.defaults().with(NUMBERS, units.numbers).with(WEIGHTS, units.weights));

    /** How many fish a 1 in the catches stands for. */
    public enum Numbers {
        ONES,
        THOUSANDS,
        MILLIONS,
        BILLIONS
    }

    /** The unit of a fish's weight. */
    public enum Weights {
        G,
        KG,
        TONNES
    }

    /** A 1 among numbers is ten to this power of fish. */
    public int numbersExponent() {
        return switch (numbers) {
            case ONES -> 0;
            case THOUSANDS -> 3;
            case MILLIONS -> 6;
            case BILLIONS -> 9;
        };
    }

    /** A 1 in SSB or in a catch in weight is ten to this power of tonnes. */
    public int biomassExponent() {
        return numbersExponent()
                + switch (weights) {
                    case G -> -6;
                    case KG -> -3;
                    case TONNES -> 0;
                };
    }
}
