package sam.io.internal.data.headed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.data.TagRecapture;
import sam.io.internal.data.Cells;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;

/** The table of tag recaptures. Its columns may come in any order, and others are ignored. */
public final class TagFile {
    private static final List<String> COLUMNS =
            List.of("ReleaseY", "RecaptureY", "Yearclass", "Nscan", "R", "r", "Type");

    private TagFile() {}

    /** The rows in file order. Each release must fall in the stock's years, and not below its ages. */
    public static List<TagRecapture> read(TextFile file, Stock stock) {
        HeadedTable table = new HeadedTable(file, COLUMNS.get(0));
        int[] columns = COLUMNS.stream()
                .mapToInt(name -> table.column(name, String.join(" ", COLUMNS)))
                .toArray();
        Range years = stock.years();
        int youngest = stock.ages().first();
        List<TagRecapture> tags = new ArrayList<>();
        for (HeadedTable.Row row : table.rows()) {
            for (int column : columns) {
                if (Cells.isMissing(row.cells().get(column))) {
                    throw file.error(
                            row.line(),
                            "the value of " + table.header().get(column) + " is missing; give it, or remove the row");
                }
            }
            TagRecapture tag;
            try {
                tag = new TagRecapture(
                        table.whole(row, columns[0]),
                        table.whole(row, columns[1]),
                        table.whole(row, columns[2]),
                        table.number(row, columns[3]),
                        table.number(row, columns[4]),
                        table.number(row, columns[5]),
                        table.whole(row, columns[6]));
            } catch (IllegalArgumentException e) {
                throw new InputException(file.place(row.line()) + ": " + e.getMessage(), e);
            }
            if (!years.contains(tag.releaseYear())) {
                throw file.error(
                        row.line(),
                        "the tags were released in " + tag.releaseYear() + ", outside the years " + years
                                + " of the catches and surveys");
            }
            if (tag.age() < youngest) {
                throw file.error(
                        row.line(),
                        "the tags were released at age " + tag.age()
                                + ", but the youngest age of the catches and surveys is " + youngest);
            }
            tags.add(tag);
        }
        table.finish();
        return tags;
    }

    public static String text(List<TagRecapture> tags) {
        StringBuilder text = new StringBuilder(String.join("\t", COLUMNS)).append('\n');
        for (TagRecapture tag : tags) {
            text.append(DoubleStream.of(
                            tag.releaseYear(),
                            tag.recaptureYear(),
                            tag.yearClass(),
                            tag.scanned(),
                            tag.released(),
                            tag.recaptured(),
                            tag.type())
                    .mapToObj(NumberText::of)
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        return text.toString();
    }
}
