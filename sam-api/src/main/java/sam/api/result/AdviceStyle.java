package sam.api.result;

/** How the tables of an advice sheet give their numbers. A model without {@code units} keeps those of its data in every style. */
public enum AdviceStyle {
    /** Rounded as ICES prints them, in the units of the data. The CSV files have this style. */
    ROUNDED,
    /** Rounded as ICES prints them, in tonnes and thousands of fish. */
    ICES,
    /** Not rounded, in tonnes and thousands of fish. */
    ICES_UNROUNDED
}
