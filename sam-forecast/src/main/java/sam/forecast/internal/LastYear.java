package sam.forecast.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.AdviceChange;
import sam.api.result.CatchTable;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ModelForecast;
import sam.api.settings.Units;
import sam.core.FittedModel;
import sam.core.Sam;

/** Last year's fit and forecast, with which this year's advice is compared. */
public record LastYear(FittedModel fit, ModelForecast forecast) {
    /** Two fits whose objectives are this near are the same. */
    private static final double SAME_OBJECTIVE = 1e-6;

    /** The share by which a rounded advice can differ from the forecast's. */
    private static final double ROUNDING = 0.005;

    /** This year's forecast, with the change in each stock's advice. */
    public ModelForecast explain(FittedModel now, ModelForecast advice, Sam sam) {
        if (advice.stocks().values().stream().allMatch(own -> own.catchTable().isEmpty())) {
            throw new InputException("the change in advice needs a catchTable in this year's forecast");
        }
        Map<String, Forecast> stocks = new LinkedHashMap<>(advice.stocks());
        Map<String, Advised> earlier = new LinkedHashMap<>();
        stocks.forEach((name, own) -> own.catchTable().ifPresent(table -> earlier.put(name, earlier(now, name))));
        Optional<FittedModel> bridge = bridge(now, sam);
        List<String> all = new ArrayList<>(advice.warnings());
        earlier.forEach((name, before) -> {
            Forecast own = Objects.requireNonNull(stocks.get(name));
            List<String> warnings = new ArrayList<>();
            AdviceChange change = now.model()
                    .naming(
                            name,
                            () -> change(
                                    before,
                                    Advised.of(name, now.stock(name), own),
                                    bridge.map(each -> each.stock(name)),
                                    warnings));
            warnings.forEach(warning -> all.add(now.model().qualified(name, warning)));
            warnings.addAll(0, own.warnings());
            stocks.put(
                    name,
                    new Forecast(
                            own.settings(),
                            own.scenarios(),
                            own.catchTable()
                                    .map(table -> new CatchTable(
                                            table.adviceYear(),
                                            table.interim(),
                                            table.rows(),
                                            table.points(),
                                            Optional.of(change))),
                            warnings,
                            own.notes(),
                            own.assumptions(),
                            own.baseYears(),
                            own.estimatedPoints()));
        });
        return new ModelForecast(stocks, advice.total(), all);
    }

    /** A stock that stands alone in both years may have changed its name. */
    private String earlierName(FittedModel now, String name) {
        return now.model().isJoint() || fit.model().isJoint()
                ? name
                : fit.stocks().keySet().iterator().next();
    }

    private Advised earlier(FittedModel now, String name) {
        String old = earlierName(now, name);
        Forecast own = forecast.stocks().get(old);
        if (own == null || own.catchTable().isEmpty()) {
            throw new InputException(
                    "last year's result has no catchTable for " + name + ", and so no advice to compare with");
        }
        return Advised.of(old, fit.stock(old), own);
    }

    private static AdviceChange change(Advised before, Advised now, Optional<Fit> bridge, List<String> warnings) {
        int base = before.plan().baseYear();
        if (base > now.plan().baseYear()
                || before.table().adviceYear() > now.table().adviceYear()
                || !now.plan().fit().stock().years().contains(base)) {
            throw new InputException(
                    "last year's result advises for " + before.table().adviceYear() + " from " + base
                            + ", which does not come before this year's advice for "
                            + now.table().adviceYear() + " from " + now.plan().baseYear());
        }
        if (Double.isNaN(before.advice()) || Double.isNaN(now.advice())) {
            throw new InputException("the advice for "
                    + (Double.isNaN(now.advice()) ? now : before).table().adviceYear()
                    + " is unreachable, so there is no change to explain");
        }
        Range ages = bridge.orElse(now.plan().fit()).stock().ages();
        if (!ages.equals(before.plan().fit().stock().ages())) {
            throw new InputException("last year's model has the ages "
                    + before.plan().fit().stock().ages() + " and this year's data have " + ages
                    + ", so the change in advice cannot be split");
        }
        Optional<Units> units = now.plan().fit().assessment().settings().units();
        if (units.isPresent()
                && !before.plan()
                        .fit()
                        .assessment()
                        .settings()
                        .units()
                        .orElse(units.get())
                        .equals(units.get())) {
            throw new InputException(
                    "last year's result has other units, so its advice cannot be compared with this year's");
        }
        if (bridge.isEmpty()) {
            warnings.add(
                    "last year's model settings cannot be fitted to this year's data, so any change in them counts in the other parts of the change in advice");
        }
        now.settings().previousAdvice().stream()
                .filter(given -> now.table().adviceYear() == before.table().adviceYear() + 1
                        && Math.abs(given - before.advice()) > ROUNDING * given)
                .forEach(given -> warnings.add("the previousAdvice is " + Assumptions.text(given)
                        + ", but the change in advice starts from the " + Assumptions.brief(before.advice())
                        + " of last year's result"));
        return ChangeSteps.of(before, now, bridge, warnings);
    }

    /** This year's data under last year's settings; empty if they make no fit. Which years were used or closed counts as data. */
    private Optional<FittedModel> bridge(FittedModel now, Sam sam) {
        if (now.stocks().keySet().stream().anyMatch(name -> !fit.stocks().containsKey(earlierName(now, name)))
                || now.stocks().size() != fit.stocks().size()) {
            return Optional.empty();
        }
        try {
            AssessmentModel model = (now.model().isJoint()
                            ? fit.model().toBuilder()
                                    .composition(now.model().composition().orElse(null))
                                    .build()
                            : now.model())
                    .withEach((name, any) -> {
                        Assessment own = now.stock(name).assessment();
                        Fit old = fit.stock(earlierName(now, name));
                        return new Assessment(
                                own.stock(),
                                old.assessment().settings().toBuilder()
                                        .years(own.settings().years().orElse(null))
                                        .closedYears(own.settings().closedYears())
                                        .fbar(old.fbarAges())
                                        .build());
                    });
            FittedModel refit = sam.refit(now, sam.withRulesThatApply(model));
            boolean same = Math.abs(refit.objective() - now.objective()) < SAME_OBJECTIVE
                    && now.stocks().keySet().stream()
                            .allMatch(name -> refit.stock(name)
                                            .fbarAges()
                                            .equals(now.stock(name).fbarAges())
                                    && refit.stock(name).isFbarByNumbers()
                                            == now.stock(name).isFbarByNumbers());
            return Optional.of(same ? now : refit).filter(FittedModel::converged);
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
