package sam.forecast.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.checks.Wording;
import sam.api.observation.StockYear;
import sam.api.result.Assumption;
import sam.api.result.Assumption.Kind;
import sam.api.result.CatchTable;
import sam.api.result.Estimate;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.result.YearSummary;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Setting;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.States;

/** Says what a forecast assumes, and where each assumption comes from. */
final class Assumptions {
    private static final String PROJECTED = "From the forecast.";

    /** The normal quantile of 90% limits. */
    private static final double Z_90 = 1.6448536269514722;

    private final ForecastPlan plan;
    private final ForecastSettings settings;
    private final int base;
    private final YearSummary estimated;

    Assumptions(ForecastPlan plan) {
        this.plan = plan;
        settings = plan.settings();
        base = plan.baseYear();
        estimated = plan.estimated(base);
    }

    /** Sentences on the biology, the error in F, and any adjustment by rho. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        BiologySources.of(plan)
                .forEach((source, tables) ->
                        notes.add("For " + String.join(", ", tables) + ", the forecast takes " + source + "."));
        if (!hasData()) {
            notes.add("The base year, " + base
                    + ", has no observations, so its numbers and F are the model's predictions."
                    + " 'baseYear' starts the forecast earlier.");
        }
        ModelSettings model = plan.fit().assessment().settings();
        if (model.get(ModelKeys.RECRUITMENT_ERRORS).isPresent() && !settings.recruitsFromModel()) {
            notes.add(
                    "The recruits do not come from the model, so its recruitmentErrors play no part. 'recruitment: model' uses them.");
        }
        if (model.get(ModelKeys.NATURAL_MORTALITY_SCALE).isPresent()) {
            notes.add("That natural mortality is multiplied by its estimated scale.");
        }
        if (model.get(ModelKeys.NATURAL_MORTALITY_DRIFT).isPresent()) {
            notes.add("The drift of natural mortality goes on from its estimate in " + base + ".");
        }
        settings.selectivityYears()
                .ifPresent(chosen ->
                        notes.add("After " + plan.lastOwnSelectivity() + ", F has the selectivity of " + chosen
                                + (settings.fNoise() && !settings.deterministic()
                                        ? ", and its level keeps its process error. R's overwriteSelYears turns that off, as"
                                                + " 'fNoise: false' does here."
                                        : ", and no process error.")));
        rho("SSB", ForecastKeys.RHO_SSB, StockYear::ssb, base).ifPresent(notes::add);
        rho("Fbar", ForecastKeys.RHO_FBAR, StockYear::fbar, plan.lastCatchYear())
                .ifPresent(notes::add);
        return notes;
    }

    private boolean hasData() {
        return plan.fit().observations().stream()
                        .anyMatch(each -> each.year() >= base && !Double.isNaN(each.observed()))
                || base <= plan.lastCatchYear();
    }

    private String own() {
        return hasData()
                ? "The assessment's estimate."
                : "The model's prediction, since " + base + " has no observations.";
    }

    private String ownF() {
        if (base > plan.lastCatchYear()) {
            return "The model's F, carried on from the catches of " + plan.lastCatchYear() + ".";
        }
        return plan.adjustsBaseYear() ? "The assessment's F at age." : own();
    }

    private Optional<String> rho(
            String name, Setting<Optional<Double>> key, Function<StockYear, Var> quantity, int year) {
        return settings.get(key).map(rho -> {
            FittedModel fit = FittedModel.of(plan.fit());
            Function<States, List<Var>> log = states ->
                    List.of(quantity.apply(states.year(plan.name(), year)).log());
            double value = Math.exp(fit.values(log)[0]);
            double spread = Math.exp(Z_90 * fit.sds(log)[0]);
            double adjusted = value / (1 + rho);
            return "Adjusted by its Mohn's rho of " + brief(rho) + ", the " + name + " of " + year + " is "
                    + brief(adjusted) + ", which lies "
                    + (adjusted < value / spread || adjusted > value * spread ? "outside" : "within")
                    + " the fit's 90% limits, " + brief(value / spread) + " to " + brief(value * spread) + ".";
        });
    }

    /** The table of assumptions. Without a catch table, it has those that all the scenarios share. */
    List<Assumption> table(Map<String, List<ForecastYear>> scenarios, Optional<CatchTable> table, boolean oneBiology) {
        List<Assumption> rows = new ArrayList<>();
        List<ForecastYear> years = table.map(each -> Stream.concat(
                                each.interim().stream(),
                                Stream.of(each.rows().get(0).year()))
                        .toList())
                .orElseGet(() -> scenarios.values().stream()
                        .max(Comparator.comparingInt(List::size))
                        .orElseThrow());
        rows.add(new Assumption("SSB (" + base + ")", estimated.ssb().value(), Kind.WEIGHT, own()));
        adjustments(rows);
        if (table.isPresent()) {
            List<YearTargets> targets = settings.catchTable().orElseThrow().interim();
            if (plan.adjustsBaseYear()) {
                rows.add(new Assumption(
                        "SSB (" + base + "), adjusted",
                        AssessedYear.of(plan, targets.get(0), years.get(0))
                                .ssb()
                                .value(),
                        Kind.WEIGHT,
                        "That estimate, with the changes that the forecast makes in its base year."));
            }

            for (int i = 0; i < targets.size(); i++) {
                interim(years.get(i), targets.get(i), rows);
                rows.add(new Assumption(
                        "SSB (" + (base + i + 1) + ")", years.get(i + 1).ssb().value(), Kind.WEIGHT, PROJECTED));
            }
        }
        years.forEach(year -> rows.add(recruits(year, table.isPresent())));
        rows.add(new Assumption(
                "Selectivity",
                Double.NaN,
                Kind.WEIGHT,
                settings.selectivityYears()
                        .map(chosen -> "After " + plan.lastOwnSelectivity() + ", that of the mean F of " + chosen + ".")
                        .orElse("That of " + base + ", carried on by the model's F process.")));
        if (!oneBiology) {
            rows.add(new Assumption(
                    "Biology", Double.NaN, Kind.WEIGHT, "Each model's own, as in the forecast's notes."));
            return rows;
        }
        BiologySources.of(plan).forEach((source, tables) -> {
            String names = String.join(", ", tables);
            rows.add(new Assumption(
                    Character.toUpperCase(names.charAt(0)) + names.substring(1),
                    Double.NaN,
                    Kind.WEIGHT,
                    source + "."));
        });
        return rows;
    }

    private void adjustments(List<Assumption> rows) {
        settings.get(ForecastKeys.SCALE_NUMBERS)
                .forEach((age, factor) -> rows.add(new Assumption(
                        "Factor on the numbers at age " + age + " (" + base + ")", factor, Kind.RATE, "Given.")));
        settings.get(ForecastKeys.RHO_SSB)
                .ifPresent(rho -> rows.add(new Assumption(
                        "Factor on the numbers at all ages (" + base + ")",
                        1 / (1 + rho),
                        Kind.RATE,
                        rho("SSB", ForecastKeys.RHO_SSB, StockYear::ssb, base).orElseThrow()
                                + rho("Fbar", ForecastKeys.RHO_FBAR, StockYear::fbar, plan.lastCatchYear())
                                        .map(note -> " " + note)
                                        .orElse(""))));
    }

    private void interim(ForecastYear year, YearTargets targets, List<Assumption> rows) {
        boolean ownF = year.year() == base && plan.keepsBaseF(targets);
        Fished taken = (year.year() == base ? AssessedYear.of(plan, targets, year) : year).total();
        Optional<Target> met = targets.cap()
                .filter(cap -> (cap.kind() == Target.Kind.CATCH ? taken.totalCatch() : taken.landings()).value()
                        > cap.value() * (1 - 1e-8));
        String when = " (" + year.year() + ")";
        String source = targets.total().map(this::source).orElse("Each fleet's own target")
                + (targets.fleets().isEmpty() ? "" : ", as in " + text(targets))
                + targets.cap()
                        .map(cap -> (met.isPresent() ? ", lowered to take" : ", which takes less than") + " the TAC of "
                                + text(cap.value()))
                        .orElse("");
        rows.add(new Assumption(
                "F (ages " + plan.fit().fbarAges() + (plan.fit().isFbarByNumbers() ? ", weighted by numbers)" : ")")
                        + when,
                taken.fbar().value(),
                Kind.RATE,
                ownF ? ownF() : source + "."));
        boolean ownCatch = taken.totalCatch().equals(estimated.totalCatch());
        rows.add(new Assumption(
                "Total catch" + when,
                taken.totalCatch().value(),
                Kind.WEIGHT,
                ownCatch ? "The assessment's modelled catch, not the reported one." : "The catch at that F."));
        if (taken.landings().value() < taken.totalCatch().value()) {
            Map<String, Estimate> parts = new LinkedHashMap<>();
            parts.put("Projected landings", taken.landings());
            parts.put("Projected discards", taken.discards());
            taken.split().ifPresent(split -> {
                parts.put("Projected BMS landings", split.belowMinimumSize());
                parts.put("Projected industrial bycatch", split.industrialBycatch());
            });
            parts.values().removeIf(part -> part.value() == 0);
            parts.forEach((name, part) -> rows.add(new Assumption(
                    name + when, part.value(), Kind.WEIGHT, "Its share of that catch in the forecast.")));
        }
    }

    private String source(Target target) {
        String value = text(target.value());
        String times = target.value() == 1 ? "" : ", times " + value;
        return switch (target.kind()) {
            case F -> "Given";
            case F_SCALE -> "F as it was" + times;
            case F_STATUS_QUO ->
                "F status quo: "
                        + settings.get(ForecastKeys.STATUS_QUO_YEARS)
                                .map(years -> "the mean of " + years
                                        + (settings.get(ForecastKeys.STATUS_QUO_SCALED)
                                                ? ", scaled to " + years.last()
                                                : ""))
                                .orElse("that of " + plan.lastCatchYear())
                        + times;
            case F_RULE -> "The advice rule with a target of " + value;
            case CATCH, EXACT_CATCH -> "The F that takes a catch of " + value;
            case LANDINGS -> "The F that takes landings of " + value;
            case NEXT_SSB -> "The F that leaves an SSB of " + value;
        };
    }

    /** Recruits from the model depend on the scenario, so only a catch table gives them one value. */
    private Assumption recruits(ForecastYear year, boolean oneScenario) {
        String name = "Recruitment at age " + plan.fit().stock().ages().first() + " (" + year.year() + ")";
        Double given = settings.get(ForecastKeys.RECRUITS).get(year.year());
        if (given != null) {
            return new Assumption(
                    name,
                    given,
                    Kind.NUMBERS,
                    year.year() == base
                            ? "Given, in place of the assessment's "
                                    + brief(estimated.recruitment().value()) + "."
                            : "Given.");
        }
        if (year.year() == base) {
            return new Assumption(name, estimated.recruitment().value(), Kind.NUMBERS, own());
        }
        String pool = settings.recruitmentYears().map(Range::toString).orElse("")
                + (settings.get(ForecastKeys.DRAWS_POOL) ? ", drawn jointly with the base year's states." : ".");
        return new Assumption(
                name,
                oneScenario || !settings.recruitsFromModel()
                        ? year.recruitment().value()
                        : Double.NaN,
                Kind.NUMBERS,
                switch (settings.get(ForecastKeys.RECRUITMENT)) {
                    case MODEL -> "From the fitted recruitment model.";
                    case GEOMETRIC_MEAN -> "The geometric mean of " + pool;
                    case RESAMPLE ->
                        (settings.deterministic() ? "The mean of " : "The median of recruits resampled from ") + pool;
                });
    }

    /** A year's targets as a model file has them. */
    static String text(YearTargets year) {
        List<String> keys = new ArrayList<>();
        year.total().ifPresent(total -> keys.add(text(total)));
        year.cap()
                .ifPresent(cap -> keys.add(
                        (cap.kind() == Target.Kind.CATCH ? "maxCatch: " : "maxLandings: ") + text(cap.value())));
        year.fleets().forEach((fleet, own) -> keys.add(fleet + ": {" + text(own) + "}"));
        return "{" + String.join(", ", keys) + "}";
    }

    private static String text(Target target) {
        return target.kind().key() + ": " + text(target.value());
    }

    static String text(double value) {
        return Wording.rounded(value, 8);
    }

    static String brief(double value) {
        return Math.abs(value) >= 1000 ? text(Math.rint(value)) : Wording.rounded(value, 3);
    }
}
