package sam.io.internal.cfg;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Numerals;
import sam.io.internal.tree.Origin;

/** One value of model.cfg, without its quotes. */
record CfgValue(String text, Origin origin) {
    /** What {@link #key} gives for -1 and NA. */
    static final int NONE = -1;

    boolean isNa() {
        return text.equals("NA");
    }

    int integer() {
        return Numerals.integer(text).orElseThrow(() -> origin.error("'" + text + "' is not a whole number"));
    }

    double number() {
        return Numerals.number(text).orElseThrow(() -> origin.error("'" + text + "' is not a number"));
    }

    /** The number of a parameter, or {@link #NONE}. */
    int key() {
        return isNa() ? NONE : Math.max(NONE, integer());
    }

    /** Whether a value that must be 0 or 1 is 1. */
    boolean flag() {
        return code(2) == 1;
    }

    /** A value that must be one of so many codes, from 0. */
    int code(int count) {
        if (integer() < 0 || integer() >= count) {
            throw notOneOf(
                    IntStream.range(0, count - 1).mapToObj(Integer::toString).collect(Collectors.joining(", ")) + " or "
                            + (count - 1));
        }
        return integer();
    }

    /** The share of a mixture. */
    double share() {
        if (number() < 0 || number() > 1) {
            throw notOneOf("between 0 and 1");
        }
        return number();
    }

    Node node() {
        return Node.printed(text).at(origin);
    }

    InputException notBuilt(String meaning) {
        return origin.error("the value " + text + " asks for " + meaning + ", which is not built yet");
    }

    InputException notOneOf(String choices) {
        return origin.error("the value must be " + choices + ", not " + text);
    }
}
