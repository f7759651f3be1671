package sam.io.internal.data;

/** Sizes well above real use, beyond which input is refused before memory is set aside for it. */
public final class Limits {
    public static final int YEARS = 1000;
    public static final int LAST_YEAR = 9999;
    public static final int AGES = 200;
    public static final int FLEETS = 200;
    public static final int CELLS_IN_A_LINE = 1000;
    public static final int CELLS_IN_A_TABLE = 1_000_000;

    /** The values in all of a stock's tables together. */
    public static final int VALUES = 5_000_000;

    private Limits() {}
}
