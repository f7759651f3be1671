package sam.core.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sam.api.InputException;
import sam.api.Range;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.declare.Parameters;

/** Estimated factors, each on a block of years and ages. The first block that holds a cell applies to it. */
public final class Factors {
    private record Block(Range years, Range ages, Var factor) {}

    private final Parameters parameters;
    private final String kind;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    Factors(Parameters parameters, String kind) {
        this.parameters = parameters;
        this.kind = kind;
    }

    /** The name of a block's factor. */
    public static String name(String kind, String fleet, Range years, Range ages) {
        return Parameters.name(kind, fleet, years.toString(), ages.toString());
    }

    /** Adds a block. Those of one kind with the same label share their factor. */
    void add(String fleet, Range years, Range ages, String label, String place) {
        String name = name(kind, fleet, years, ages);
        if (!names.add(name)) {
            throw InputException.at(place, "the " + kind + " for " + years + " and ages " + ages + " is given twice");
        }
        blocks.add(new Block(
                years,
                ages,
                parameters.shared(
                        label.isEmpty() ? "" : kind + ":" + label, () -> parameters.natural(name, Scale.POSITIVE, 1))));
    }

    Optional<Var> at(int year, int age) {
        for (Block block : blocks) {
            if (block.years().contains(year) && block.ages().contains(age)) {
                return Optional.of(block.factor());
            }
        }
        return Optional.empty();
    }
}
