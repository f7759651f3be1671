package sam.forecast.internal;

import java.util.List;
import java.util.Map;

/**
 * What a scenario brings into a year. Arrays hold one value for each draw, and are never changed.
 *
 * @param logNumbers by age; the first holds the year before's recruits, except in the base year
 * @param logSsb by year, as far back as this year's and later recruits were spawned
 * @param fbar the year before's median; NaN in the base year
 */
record Start(List<double[]> logNumbers, Map<Integer, double[]> logSsb, List<Start.Fleet> fleets, double fbar) {
    /** How far one catch fleet has been scaled. */
    static final class Fleet {
        /** The log of the factor on the F of its process, as it last was when the fleet fished. */
        final double[] offset;
        /** Whether its own target last stopped it. */
        final boolean closed;
        /** The year before's median of its level of F; NaN in the base year. */
        final double level;

        Fleet(double[] offset, boolean closed, double level) {
            this.offset = offset;
            this.closed = closed;
            this.level = level;
        }
    }
}
