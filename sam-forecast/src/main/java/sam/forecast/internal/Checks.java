package sam.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sam.api.InputException;
import sam.api.Range;
import sam.api.Spelling;
import sam.api.data.Trait;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.YearTargets;
import sam.forecast.internal.ices.Adopted;

/** Finds the assumptions that are impossible, and those that a forecast would leave unused. */
final class Checks {
    private Checks() {}

    /** Refuses settings that name other fleets than these, contradict each other, or lack what they need. */
    static void settings(List<String> names, ForecastSettings settings, ReferencePointSettings points) {
        if (!Adopted.isAsked(points)) {
            Needs.check(settings, points);
        }
        settings.catchTable().ifPresent(Checks::catchTable);
        for (YearTargets year : Needs.years(settings)) {
            if (!names.containsAll(year.fleets().keySet())) {
                throw new InputException("the forecast has targets for "
                        + year.fleets().keySet() + ", but the catch fleets are " + names);
            }
            refuse(
                    year.total().isPresent() && year.fleets().size() == names.size(),
                    "a forecast year has a target for every fleet, so none is left to meet the total");
        }
        refuse(
                settings.recruitsFromModel() && settings.recruitmentYears().isPresent(),
                "recruitmentYears does not apply where the forecast's recruits come from the model");
        refuse(
                settings.deterministic() && settings.get(ForecastKeys.DRAWS_POOL),
                "a deterministic forecast draws no pool of recruits; leave out recruitmentPool or deterministic");
        boolean rho = settings.get(ForecastKeys.RHO_SSB).isPresent();
        refuse(
                rho && settings.get(ForecastKeys.RHO_PEELS).isPresent(),
                "rhoAdjustment takes peels or the rho of ssb, not both");
        refuse(
                !rho && settings.get(ForecastKeys.RHO_FBAR).isPresent(),
                "rhoAdjustment takes the rho of fbar only with that of ssb");
        refuse(
                settings.get(ForecastKeys.STATUS_QUO_SCALED)
                        && settings.get(ForecastKeys.STATUS_QUO_YEARS).isEmpty(),
                "statusQuo needs the years whose mean is scaled, as in {years: 2022-2024, scaled: true}");
        settings.get(ForecastKeys.INDUSTRIAL_FLEET)
                .ifPresent(fleet -> refuse(
                        !names.contains(fleet) || names.size() == 1,
                        "the industrialFleet, " + fleet + ", must be one of several catch fleets, but those are "
                                + names));
    }

    private static void catchTable(CatchTableSettings table) {
        boolean plan = table.values().get(CatchTableKeys.PLAN).isPresent();
        refuse(
                table.tac().isEmpty()
                        && (plan
                                || !table.values()
                                        .get(CatchTableKeys.TAC_CHANGES)
                                        .isEmpty()),
                "the catch table's " + (plan ? "plan needs" : "tacChanges need")
                        + " its tac, which is that of the year before the advice year");
        refuse(
                !plan && table.values().get(CatchTableKeys.CARRIED_OVER) != 0,
                "the catch table's carriedOver applies only with a plan");
    }

    /** Refuses assumptions for years that the forecast does not have. */
    static void years(ForecastPlan plan) {
        ForecastSettings settings = plan.settings();
        Range years = plan.years();
        refuse(
                settings.get(ForecastKeys.RHO_PEELS).isPresent(),
                "rhoAdjustment has peels, so the forecast must be given the rho of a retrospective analysis");
        settings.get(ForecastKeys.RECRUITS)
                .keySet()
                .forEach(year -> refuse(
                        !years.contains(year),
                        "the forecast has recruits for " + year + ", which is outside its years, " + years));
        Range ages = plan.fit().stock().ages();
        settings.get(ForecastKeys.SCALE_NUMBERS)
                .keySet()
                .forEach(age -> refuse(
                        !ages.contains(age),
                        "the forecast's scaleNumbers has age " + age + ", which is outside the stock's ages, " + ages));
        refuse(
                settings.get(ForecastKeys.RECRUITS).containsKey(years.first())
                        && settings.get(ForecastKeys.SCALE_NUMBERS).containsKey(ages.first()),
                "the recruits of " + years.first()
                        + " are both given and scaled; leave that year out of recruits, or age " + ages.first()
                        + " out of scaleNumbers");
        settings.tables().forEach((trait, table) -> {
            refuse(
                    !years.contains(table.years().first()),
                    tableOf(trait) + " has a row for " + table.years().first()
                            + ", which is outside the forecast's years, " + years);
            refuse(
                    !ages.contains(table.ages()),
                    tableOf(trait) + " has the ages " + table.ages() + ", but the model's are " + ages);
        });
    }

    static List<String> warnings(ForecastPlan plan) {
        List<String> warnings = new ArrayList<>();
        Range years = plan.years();
        plan.settings().tables().forEach((trait, table) -> {
            if (table.years().last() > years.last()) {
                warnings.add(tableOf(trait) + " is not used for "
                        + new Range(years.last() + 1, table.years().last()) + ", outside the forecast's years, "
                        + years);
            }
        });
        plan.settings()
                .catchTable()
                .ifPresent(table -> table.values().get(CatchTableKeys.HISTORY).stream()
                        .filter(past ->
                                past.year() == years.first() + table.interim().size() - 1)
                        .forEach(past -> {
                            differs("tac", table.tac(), past.tac(), past.year()).ifPresent(warnings::add);
                            differs("previousAdvice", table.previousAdvice(), past.advice(), past.year())
                                    .ifPresent(warnings::add);
                        }));
        return warnings;
    }

    private static Optional<String> differs(String key, OptionalDouble given, OptionalDouble past, int year) {
        return given.isEmpty() || past.isEmpty() || given.equals(past)
                ? Optional.empty()
                : Optional.of("the catch table's " + key + " is " + Assumptions.text(given.getAsDouble())
                        + ", but its history has " + Assumptions.text(past.getAsDouble()) + " for " + year);
    }

    private static String tableOf(Trait trait) {
        return "the forecast's table of " + Spelling.word(trait).replace('-', ' ');
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InputException(message);
        }
    }
}
