package sam.io.internal.saved;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.InputException;
import sam.io.internal.rdata.RValue;
import sam.io.internal.tree.Origin;

/**
 * What sam.fit was given, and what it returned. An object that was not saved is NULL.
 *
 * @param inputs the items of the data and of the configuration, in one list
 * @param values the parameters and states
 */
record SavedObjects(
        String place,
        RValue inputs,
        List<String> fleetNames,
        RValue values,
        RValue map,
        RValue lower,
        RValue upper,
        RValue fit) {
    /** The digits that a number keeps through its log. They also make 1 of a proportion that R's arithmetic left just above it. */
    private static final MathContext DIGITS = new MathContext(14);

    /** The objective function has what was really fitted, whatever became of the fit's other parts. */
    static SavedObjects ofFit(String place, RValue fit) {
        RValue environment = fit.get("obj").get("env");
        RValue used = environment.get("data");
        if (used.isNull() && fit.get("conf").isNull()) {
            throw InputException.at(place, "this fit has lost both its obj and its conf, so its model is not known");
        }
        return new SavedObjects(
                place,
                used.isNull() ? inputs(fit.get("data"), fit.get("conf")) : used,
                fit.get("data").attribute("fleetNames").texts(),
                fit.get("pl"),
                environment.get("map"),
                fit.get("low"),
                fit.get("hig"),
                fit);
    }

    static RValue inputs(RValue data, RValue conf) {
        Map<String, RValue> all = new LinkedHashMap<>(data.named());
        conf.named().forEach(all::putIfAbsent);
        return RValue.ofNamed(all);
    }

    /** A name from the file, as it can stand on one line of a message or a file. */
    static String printable(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
    }

    static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : value;
    }

    RValue get(String name) {
        return inputs.get(name);
    }

    /** An item of the data that no model can do without. */
    RValue numbers(String name) {
        RValue value = get(name);
        if (value.kind() != RValue.Kind.NUMBERS) {
            throw error(
                    name,
                    switch (value.kind()) {
                        case NULL -> "the data lack this item";
                        case TOO_LONG -> "it has more values than can be read";
                        default -> "it must hold numbers";
                    });
        }
        return value;
    }

    /** The objective function's own variables. */
    RValue environment() {
        return fit.get("obj").get("env");
    }

    /** NaN if there was no search. */
    double objective() {
        return fit.get("opt").get("objective").number(0);
    }

    Origin origin(String name) {
        return new Origin(place, printable(name));
    }

    InputException error(String name, String cause) {
        return origin(name).error(cause);
    }
}
