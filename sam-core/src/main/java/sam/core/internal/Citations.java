package sam.core.internal;

/** The publications that several standard components follow. */
public final class Citations {
    public static final String NIELSEN_BERG = "Nielsen and Berg (2014), Fisheries Research 158: 96-101";

    public static final String STOCK_MILLER = "Stock and Miller (2021), Fisheries Research 240: 105967";

    public static final String ALBERTSEN =
            "Albertsen, Nielsen and Thygesen (2017), Canadian Journal of Fisheries and Aquatic Sciences 74: 779-789";

    private Citations() {}
}
