package sam.io.internal.saved;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sam.api.data.TagRecapture;
import sam.io.internal.rdata.RValue;

/** The rows of the long table that are recaptures of tags. */
final class SavedTags {
    /** The numbers, from 1, of the two parameters that a recapture has. Some versions let them differ. */
    record Type(int survival, int dispersion) {}

    private static final int RECAPTURE_YEAR = 0;
    private static final int YEAR_CLASS = 1;
    private static final int SCANNED = 2;
    private static final int RELEASED = 3;
    private static final int TYPE = 4;
    private static final int SPLIT_DISPERSION = 5;

    private final SavedObjects saved;
    private final List<Integer> rows;
    private final RValue table;
    /** The tags' columns follow the year, fleet and age, or have a table of their own. */
    private final int first;

    SavedTags(SavedObjects saved, List<Integer> rows) {
        this.saved = saved;
        this.rows = rows;
        boolean apart = saved.get("auxData").length() > 0;
        table = saved.get(apart ? "auxData" : "aux");
        first = apart ? 0 : 3;
    }

    private double value(int row, int column) {
        return table.number(row, first + column);
    }

    private Type type(int row) {
        double split = value(row, SPLIT_DISPERSION);
        return new Type((int) value(row, TYPE), (int) (Double.isNaN(split) ? value(row, TYPE) : split));
    }

    /** In the order of their numbers here. */
    List<Type> types() {
        return rows.stream()
                .map(this::type)
                .distinct()
                .sorted(Comparator.comparingInt(Type::survival).thenComparingInt(Type::dispersion))
                .toList();
    }

    List<TagRecapture> recaptures() {
        List<Type> types = types();
        List<TagRecapture> all = new ArrayList<>();
        for (int row : rows) {
            try {
                all.add(new TagRecapture(
                        (int) saved.get("aux").number(row, 0),
                        (int) value(row, RECAPTURE_YEAR),
                        (int) value(row, YEAR_CLASS),
                        value(row, SCANNED),
                        value(row, RELEASED),
                        SavedObjects.rounded(saved.get("logobs").number(row)),
                        types.indexOf(type(row)) + 1));
            } catch (IllegalArgumentException e) {
                throw saved.error("aux", "row " + (row + 1) + " is a recapture, but " + e.getMessage());
            }
        }
        return all;
    }
}
