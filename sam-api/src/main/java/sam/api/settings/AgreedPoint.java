package sam.api.settings;

/** A reference point that the user can give, as a benchmark agreed it. Advice rests on these. */
public enum AgreedPoint {
    FMSY("Fmsy"),
    FMSY_LOWER("FmsyLower"),
    FMSY_UPPER("FmsyUpper"),
    FPA("Fpa"),
    FLIM("Flim"),
    BLIM("Blim"),
    BPA("Bpa"),
    MSY_BTRIGGER("MSYBtrigger");

    private final String key;

    AgreedPoint(String key) {
        this.key = key;
    }

    /** Its name in model.yaml and in the results. */
    public String key() {
        return key;
    }
}
