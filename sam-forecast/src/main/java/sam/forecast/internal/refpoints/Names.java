package sam.forecast.internal.refpoints;

import java.math.BigDecimal;
import sam.api.settings.AgreedPoint;

/** The names of the points, and the reasons that deterministic and simulated ones share for not existing. */
final class Names {
    static final String FMSY = AgreedPoint.FMSY.key();
    static final String FMSY_LOWER = AgreedPoint.FMSY_LOWER.key();
    static final String FMSY_UPPER = AgreedPoint.FMSY_UPPER.key();
    static final String FMAX = "Fmax";
    static final String F01 = "F0.1";
    static final String FCRASH = "Fcrash";
    static final String FP05 = "Fp05";

    static final String NO_MSY = never("yield has no peak");
    static final String NO_FMAX = never("yield per recruit has no peak");
    static final String NO_F01 = never("the slope of yield per recruit does not fall to a tenth");
    static final String NO_RANGE = never("yield does not fall to 95% of its peak");

    private Names() {}

    static String spr(double percent) {
        return "F" + plain(percent) + "spr";
    }

    static String ssb(double percent) {
        return "F" + plain(percent) + "ssb";
    }

    static String noSpr(double percent) {
        return never("SSB per recruit does not fall to " + plain(percent) + "%");
    }

    static String noSsb(double percent) {
        return never("SSB does not fall to " + plain(percent) + "%");
    }

    static String never(String what) {
        return "does not exist: " + what + " for Fbar from " + plain(Search.LOWEST_F) + " to "
                + plain(Search.HIGHEST_F);
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
