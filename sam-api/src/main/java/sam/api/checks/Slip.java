package sam.api.checks;

import java.util.List;

/**
 * Something in the data that is allowed, but is probably not meant.
 *
 * @param sheets the table at fault, and any that it is set against
 * @param years those at fault, rising; empty if it is the whole table
 * @param finding what was seen, and where
 * @param advice what is probably right
 */
public record Slip(List<Sheet> sheets, List<Integer> years, String finding, String advice) {
    Slip(Sheet sheet, List<Integer> years, String finding, String advice) {
        this(List.of(sheet), years, finding, advice);
    }

    public String text() {
        return finding + "; " + advice;
    }
}
