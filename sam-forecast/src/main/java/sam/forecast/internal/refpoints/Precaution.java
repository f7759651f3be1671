package sam.forecast.internal.refpoints;

import java.util.List;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ReferencePointSettings;
import sam.forecast.refpoints.ReferencePoint;

/** Marks the MSY points that are not precautionary, since they lie above Fp05. */
final class Precaution {
    private static final List<AgreedPoint> MSY =
            List.of(AgreedPoint.FMSY, AgreedPoint.FMSY_LOWER, AgreedPoint.FMSY_UPPER);

    private Precaution() {}

    /**
     * The points, with a note on each such one. The note on a given value goes with Fp05.
     *
     * @param fp05 zero if no F is precautionary; infinite if all are; NaN if it is not known
     */
    static List<ReferencePoint> noted(List<ReferencePoint> points, double fp05, ReferencePointSettings settings) {
        List<String> given = MSY.stream()
                .filter(point -> settings.given(point).orElse(0) > fp05)
                .map(AgreedPoint::key)
                .toList();
        return points.stream()
                .map(point -> {
                    if (point.name().equals(Names.FP05) && !given.isEmpty()) {
                        return Notes.noting(
                                point,
                                "the given " + String.join(" and ", given) + (given.size() == 1 ? " is" : " are")
                                        + " not precautionary");
                    }
                    return isMsy(point) && point.fbar().value() > fp05
                            ? Notes.noting(
                                    point,
                                    "it is " + (fp05 > 0 ? "above Fp05, and so " : "")
                                            + "not precautionary: the chance that SSB is below Blim is more than 5%")
                            : point;
                })
                .toList();
    }

    /** Also a simulated one, whose name ends in its curve's. */
    private static boolean isMsy(ReferencePoint point) {
        return MSY.stream().anyMatch(each -> (point.name() + ".").startsWith(each.key() + "."));
    }
}
