package sam.forecast.internal.refpoints;

import sam.api.result.Estimate;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;

/** Gives points their notes. */
final class Notes {
    private Notes() {}

    static ReferencePoint absent(String name, String why) {
        double none = Double.NaN;
        return new ReferencePoint(name, Estimate.NONE, new LongTerm(none, none, none, none, none, none), why);
    }

    static ReferencePoint noting(ReferencePoint point, String more) {
        return new ReferencePoint(
                point.name(), point.fbar(), point.stock(), point.note().isEmpty() ? more : point.note() + "; " + more);
    }
}
