package sam.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import sam.api.InputException;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.forecast.internal.ices.Adopted;

/** The reference points that a forecast's targets rest on. */
final class Needs {
    private Needs() {}

    /** Refuses settings that lack one. */
    static void check(ForecastSettings settings, ReferencePointSettings points) {
        settings.catchTable()
                .filter(table -> table.values().get(CatchTableKeys.PLAN).isEmpty() || table.managementPlan())
                .ifPresent(table -> of(table).forEach(point -> require(points, point, "the catch table")));
        if (years(settings).stream()
                .flatMap(year -> year.total().stream())
                .anyMatch(total -> total.kind() == Target.Kind.F_RULE)) {
            require(points, AgreedPoint.MSY_BTRIGGER, "the target fRule");
        }
    }

    /** Those of the scenarios and of the catch table. */
    static List<YearTargets> years(ForecastSettings settings) {
        List<YearTargets> years = new ArrayList<>();
        settings.scenarios().values().forEach(years::addAll);
        settings.catchTable().ifPresent(table -> {
            years.addAll(table.interim());
            years.addAll(table.rows().values());
        });
        return years;
    }

    /** The points that the advice rule cannot do without. */
    static List<AgreedPoint> of(CatchTableSettings settings) {
        return settings.managementPlan()
                ? List.of(AgreedPoint.FMSY, AgreedPoint.FMSY_LOWER, AgreedPoint.FMSY_UPPER, AgreedPoint.MSY_BTRIGGER)
                : List.of(AgreedPoint.FMSY, AgreedPoint.MSY_BTRIGGER);
    }

    private static void require(ReferencePointSettings points, AgreedPoint point, String user) {
        if (points.given(point).isEmpty()) {
            String remedy = points.ices().isEmpty()
                    ? ""
                    : Adopted.isAsked(points)
                            ? ", which the EqSim procedure did not find; sam refpoints says why"
                            : ", which the EqSim procedure finds only with a given Blim";
            throw new InputException(user + " needs " + point.key() + remedy
                    + ". Give it under referencePoints, as in given: {" + point.key() + ": VALUE}");
        }
    }
}
