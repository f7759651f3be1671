package sam.api.settings;

import static sam.api.settings.Numbers.WHOLE;
import static sam.api.settings.Types.checked;
import static sam.api.settings.Types.converted;
import static sam.api.settings.Types.require;
import static sam.api.settings.Types.text;
import static sam.api.settings.Types.words;

import java.util.List;

/**
 * What an upload to the ICES standard graphs needs, and the data do not say. Codes are those of the ICES vocabularies.
 *
 * @param purpose one of {@link #PURPOSES}
 */
public record StandardGraphsSettings(
        String stockCode, int assessmentYear, String contactPerson, String stockCategory, String purpose) {
    public static final List<String> PURPOSES = List.of("Advice", "Bench", "InitAdvice");

    private static final ValueType<String> LINE = checked(
            text("text"),
            line -> require(
                    !line.isBlank() && line.codePoints().noneMatch(StandardGraphsSettings::isUnprintable),
                    "this needs one line of text"));

    private static final SettingTable TABLE = new SettingTable("standard graphs");
    private static final Setting<String> STOCK_CODE = TABLE.required("stockCode", LINE, "The stock's ICES code");
    private static final Setting<Integer> YEAR = TABLE.required("assessmentYear", WHOLE, "The year of the assessment");
    private static final Setting<String> CONTACT = TABLE.required("contactPerson", LINE, "Whom ICES can ask about it");
    private static final Setting<String> CATEGORY = TABLE.required("stockCategory", LINE, "The stock's ICES category");
    private static final Setting<String> PURPOSE = TABLE.add(
                    "purpose", words(PURPOSES), PURPOSES.get(0), "What the assessment is for")
            .always();

    static final ValueType<StandardGraphsSettings> TYPE = converted(
            TABLE,
            values -> new StandardGraphsSettings(
                    values.get(STOCK_CODE),
                    values.get(YEAR),
                    values.get(CONTACT),
                    values.get(CATEGORY),
                    values.get(PURPOSE)),
            graphs -> TABLE.defaults()
                    .with(STOCK_CODE, graphs.stockCode)
                    .with(YEAR, graphs.assessmentYear)
                    .with(CONTACT, graphs.contactPerson)
                    .with(CATEGORY, graphs.stockCategory)
                    .with(PURPOSE, graphs.purpose));

    public StandardGraphsSettings {
        STOCK_CODE.check(stockCode);
        CONTACT.check(contactPerson);
        CATEGORY.check(stockCategory);
        PURPOSE.check(purpose);
    }

    private static boolean isUnprintable(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL || type == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    }
}
