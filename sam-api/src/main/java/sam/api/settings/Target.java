package sam.api.settings;

/** What one year's F is scaled to meet. In a stochastic forecast the median meets it, unless its kind says otherwise. */
public record Target(Kind kind, double value) {
    /** The same F as in the year before. */
    public static final Target STATUS_QUO = new Target(Kind.F_SCALE, 1);

    /** What the value stands for. */
    public enum Kind {
        F("f", "Fbar"),
        F_SCALE("fScale", "A multiple of the year before's Fbar or, in the base year, of that year's own"),
        F_RULE("fRule", "The Fbar of the advice rule, which is this value times min(1, SSB / MSY Btrigger)"),
        CATCH("catch", "The catch in weight"),
        EXACT_CATCH("exactCatch", "The catch in weight, in every draw"),
        LANDINGS("landings", "The landings in weight"),
        NEXT_SSB("nextSsb", "Next year's SSB"),
        F_STATUS_QUO("fStatusQuo", "A multiple of the F that statusQuo defines");

        private final String key;
        private final String meaning;

        Kind(String key, String meaning) {
            this.key = key;
            this.meaning = meaning;
        }

        String meaning() {
            return meaning;
        }

        /** Its name in model.yaml. */
        public String key() {
            return key;
        }

        /** Whether a single fleet can have such a target. */
        public boolean suitsFleet() {
            return this != F_RULE && this != NEXT_SSB;
        }
    }

    public Target {
        if (!(value >= 0 && Double.isFinite(value)) || (kind == Kind.NEXT_SSB && value == 0)) {
            throw new IllegalArgumentException(kind.key() + " must be "
                    + (kind == Kind.NEXT_SSB ? "above zero" : "zero or more") + ", not " + value);
        }
        value += 0.0;
    }
}
