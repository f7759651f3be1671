package sam.api.settings;

import java.util.List;

/**
 * What an upload to the ICES standard graphs needs, and the data do not say. Codes are those of the ICES vocabularies.
 *
 * @param purpose one of {@link #PURPOSES}
 */
public record StandardGraphsSettings(
        String stockCode, int assessmentYear, String contactPerson, String stockCategory, String purpose) {
    public static final List<String> PURPOSES = List.of("Advice", "Bench", "InitAdvice");

    public StandardGraphsSettings {
        if (!PURPOSES.contains(purpose)) {
            throw new IllegalArgumentException("the purpose must be one of " + PURPOSES + ", not " + purpose);
        }
        for (String text : List.of(stockCode, contactPerson, stockCategory)) {
            if (text.isBlank() || text.codePoints().anyMatch(StandardGraphsSettings::isUnprintable)) {
                throw new IllegalArgumentException("each of these needs one line of text");
            }
        }
    }

    private static boolean isUnprintable(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL || type == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    }
}
