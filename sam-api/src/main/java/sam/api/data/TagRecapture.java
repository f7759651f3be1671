package sam.api.data;

/**
 * The tags of one year class and release year that were found in one later year.
 *
 * @param scanned how many fish were scanned for tags
 * @param type from 1; each type has its own survival at release and its own dispersion
 */
public record TagRecapture(
        int releaseYear,
        int recaptureYear,
        int yearClass,
        double scanned,
        double released,
        double recaptured,
        int type) {
    public TagRecapture {
        if (!(scanned > 0 && released > 0 && recaptured >= 0 && Double.isFinite(scanned + released + recaptured))) {
            throw new IllegalArgumentException(
                    "the numbers scanned and released must be above 0, and the number recaptured at least 0");
        }
        if (type < 1 || recaptureYear < releaseYear || releaseYear < yearClass) {
            throw new IllegalArgumentException(
                    "the type must be at least 1, and the year class, release and recapture in that order");
        }
    }

    /** The age at release. */
    public int age() {
        return releaseYear - yearClass;
    }

    public TagRecapture withRecaptured(double recaptured) {
        return new TagRecapture(releaseYear, recaptureYear, yearClass, scanned, released, recaptured, type);
    }
}
