package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lines up columns of text. */
final class TextTable {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table with one letter for each column: l to align it left, r to align it right. */
    TextTable(String alignment, String... header) {
        this.alignment = alignment;
        add(header);
    }

    void add(String... cells) {
        rows.add(Stream.of(cells).map(Terminal::printable).toList());
    }

    List<String> lines() {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i == 0 ? "" : "  ");
                line.append(alignment.charAt(i) == 'l' ? row.get(i) + padding : padding + row.get(i));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
