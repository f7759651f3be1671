package sam.diagnostics.tables;

import java.util.List;
import sam.api.result.ResultTable;
import sam.diagnostics.Profile;
import sam.diagnostics.Quantity;

/** The tables of a likelihood profile. */
public final class ProfileTables {
    private ProfileTables() {}

    /**
     * The points, and the limits.
     *
     * @param over what to call the quantity that was held
     */
    public static List<ResultTable> of(Profile profile, String over) {
        ResultTable.Builder<Profile.Point> points = ResultTable.of(
                        "profile.csv", "The profile over " + over, profile.points())
                .text("over", point -> over)
                .number("value", Profile.Point::value);
        Runs.verdict(points, Profile.Point::refit).number("rise", Profile.Point::rise);
        for (Quantity quantity : Quantity.values()) {
            points.number(quantity.toString(), point -> Runs.last(point.refit(), quantity));
        }
        return List.of(
                Runs.troubles(points, Profile.Point::refit).build(),
                ResultTable.of("profile-limits.csv", "The profile's 95% limits", List.of(profile.limits()))
                        .text("over", limits -> over)
                        .estimate("best", "low", "high", limits -> limits)
                        .build());
    }
}
