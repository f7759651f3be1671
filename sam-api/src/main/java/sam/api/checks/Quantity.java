package sam.api.checks;

/** What a table by year and age holds. */
public enum Quantity {
    CATCH("catch in numbers"),
    INDEX("index"),
    STOCK_WEIGHT("stock weight"),
    CATCH_WEIGHT("catch weight"),
    LANDING_WEIGHT("landing weight"),
    DISCARD_WEIGHT("discard weight"),
    NATURAL_MORTALITY("natural mortality"),
    MATURITY("maturity"),
    LANDED_FRACTION("landed fraction"),
    F_BEFORE_SPAWNING("fraction of F before spawning"),
    M_BEFORE_SPAWNING("fraction of M before spawning");

    private final String label;

    Quantity(String label) {
        this.label = label;
    }

    /** Its name in messages. */
    public String label() {
        return label;
    }

    public boolean isFraction() {
        return this == MATURITY || this == LANDED_FRACTION || this == F_BEFORE_SPAWNING || this == M_BEFORE_SPAWNING;
    }

    boolean isWeight() {
        return this == STOCK_WEIGHT || this == CATCH_WEIGHT || this == LANDING_WEIGHT || this == DISCARD_WEIGHT;
    }

    boolean isObservation() {
        return this == CATCH || this == INDEX;
    }
}
