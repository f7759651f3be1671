package sam.io.internal.cfg;

import java.util.Collections;
import java.util.List;
import sam.io.internal.data.Problems;
import sam.io.internal.tree.Origin;

/** One key of model.cfg, with its values line by line. */
record CfgEntry(Origin origin, List<List<CfgValue>> rows) {
    List<CfgValue> values() {
        return rows.stream().flatMap(List::stream).toList();
    }

    List<CfgValue> exactly(int count) {
        if (values().size() != count) {
            throw origin.error(
                    "expected " + count + (count == 1 ? " value" : " values") + ", but found " + values().size());
        }
        return values();
    }

    CfgValue single() {
        return exactly(1).get(0);
    }

    /** One value for each of so many things. A single value holds for all. */
    List<CfgValue> oneEach(int count, String things) {
        List<CfgValue> values = values();
        if (values.size() != 1 && values.size() != count) {
            throw origin.error("there are " + values.size() + " values, but the data have " + count + " " + things);
        }
        return values.size() == 1 ? Collections.nCopies(count, values.get(0)) : values;
    }

    /** Like {@link #oneEach}, where spare values may follow. */
    List<CfgValue> oneEachOrMore(int count, String things) {
        return values().size() > count ? values().subList(0, count) : oneEach(count, things);
    }

    /** Rows of keys. They must be equally long, and may have spare columns. */
    List<List<CfgValue>> matrix(int count, String rowsAre, int columns, String columnsAre) {
        if (rows.size() != count) {
            throw origin.error("there are " + rows.size() + " rows, but " + count + " " + rowsAre);
        }
        Problems.each(rows, row -> {
            Problems.each(row, CfgValue::key);
            if (row.size() < columns) {
                throw row.get(0)
                        .origin()
                        .error("this row has " + row.size() + " values, but there are " + columns + " " + columnsAre);
            }
        });
        for (List<CfgValue> row : rows) {
            if (row.size() != rows.get(0).size()) {
                throw row.get(0)
                        .origin()
                        .error("this row has " + row.size() + " values, but the first has "
                                + rows.get(0).size());
            }
        }
        return rows;
    }
}
