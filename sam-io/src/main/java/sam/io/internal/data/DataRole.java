package sam.io.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.checks.Quantity;
import sam.api.data.Trait;

/** What a data file is for, with its key in the {@code data} map and the names by which it is found. */
public enum DataRole {
    CATCH("catch", "catch in numbers", "cn", "canum"),
    CATCH_SUMS("catchSums", "sums of catch fleets", "cn_sum"),
    LANDINGS("landingsAtAge", "landings in numbers", "latage", "lanum"),
    DISCARDS("discardsAtAge", "discards in numbers", "datage", "disnum"),
    SURVEYS("surveys", "surveys", "survey", "fleet", "tun"),
    STOCK_WEIGHT("stockWeight", "stock weight", "sw", "west"),
    CATCH_WEIGHT("catchWeight", "catch weight", "cw", "weca"),
    MATURITY("maturity", "maturity", "mo", "matprop"),
    NATURAL_MORTALITY("naturalMortality", "natural mortality", "nm", "natmor"),
    LANDING_WEIGHT("landingWeight", "landing weight", "lw", "weland"),
    DISCARD_WEIGHT("discardWeight", "discard weight", "dw", "wedis"),
    LANDED_FRACTION("landedFraction", "landed fraction", "lf"),
    F_BEFORE_SPAWNING("fBeforeSpawning", "fraction of F before spawning", "pf", "fprop"),
    M_BEFORE_SPAWNING("mBeforeSpawning", "fraction of M before spawning", "pm", "mprop"),
    TAGS("tags", "tag data", "tag");

    private final String key;
    private final String label;
    private final String stem;
    private final String vpaNames;

    DataRole(String key, String label, String stem, String... vpaNames) {
        this.key = key;
        this.label = label;
        this.stem = stem;
        this.vpaNames = String.join(" ", vpaNames);
    }

    /** The key of the {@code data} map for one file that holds or lists several tables. */
    public static final String BUNDLE_KEY = "file";

    /** Every key of the {@code data} map but {@code folder}. */
    public static List<String> keys() {
        return Stream.concat(Arrays.stream(values()).map(DataRole::key), Stream.of(BUNDLE_KEY))
                .toList();
    }

    public String key() {
        return key;
    }

    /** What the file holds, for messages. */
    public String label() {
        return label;
    }

    /** The usual name without {@code .dat}. */
    public String stem() {
        return stem;
    }

    public List<String> vpaNames() {
        return Cells.words(vpaNames, " ");
    }

    /** Every name by which its file is found. */
    public List<String> fileNames() {
        return Stream.of(List.of(stem), vpaNames(), tafNames())
                .flatMap(List::stream)
                .toList();
    }

    /** What the checks of the data call its table, if the stock keeps it. */
    public Optional<Quantity> quantity() {
        return Arrays.stream(Quantity.values())
                .filter(each -> each.name().equals(name()))
                .findFirst();
    }

    /** The trait that the file holds, if a random field can stand in for it. */
    public Optional<Trait> trait() {
        return Arrays.stream(Trait.values()).filter(trait -> of(trait) == this).findFirst();
    }

    public static DataRole of(Trait trait) {
        return switch (trait) {
            case STOCK_WEIGHT -> STOCK_WEIGHT;
            case CATCH_WEIGHT -> CATCH_WEIGHT;
            case MATURITY -> MATURITY;
            case NATURAL_MORTALITY -> NATURAL_MORTALITY;
        };
    }

    /** The names in ICES's Transparent Assessment Framework, without {@code .csv}. */
    public List<String> tafNames() {
        return switch (this) {
            case CATCH -> List.of("catage");
            case STOCK_WEIGHT -> List.of("wstock");
            case CATCH_WEIGHT -> List.of("wcatch");
            case MATURITY -> List.of("maturity");
            case NATURAL_MORTALITY -> List.of("natmort");
            case LANDING_WEIGHT -> List.of("wlandings");
            case DISCARD_WEIGHT -> List.of("wdiscards");
            case LANDED_FRACTION -> List.of("landfrac", "lfrac");
            case F_BEFORE_SPAWNING -> List.of("propf");
            case M_BEFORE_SPAWNING -> List.of("propm");
            default -> List.of();
        };
    }

    public boolean isRequired() {
        return switch (this) {
            case CATCH, SURVEYS, STOCK_WEIGHT, CATCH_WEIGHT, MATURITY, NATURAL_MORTALITY -> true;
            default -> false;
        };
    }

    /** Whether each catch fleet, or each sum of them, can have a numbered file of its own. */
    public boolean isByFleet() {
        return switch (this) {
            case CATCH, CATCH_SUMS, CATCH_WEIGHT, LANDING_WEIGHT, DISCARD_WEIGHT, LANDED_FRACTION, F_BEFORE_SPAWNING ->
                true;
            default -> false;
        };
    }

    /** Whether the table is needed only in the years that have a catch. */
    public boolean isOfCatch() {
        return this == CATCH_WEIGHT || this == LANDING_WEIGHT || this == DISCARD_WEIGHT || this == LANDED_FRACTION;
    }

    public boolean isFraction() {
        return quantity().filter(Quantity::isFraction).isPresent();
    }
}
