package sam.api.settings;

import static sam.api.settings.Setting.Mark.AFTER_FIT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;

/** The settings of a model. {@link ModelKeys} gives the meaning and the default of each. Immutable. */
public final class ModelSettings {
    private final Settings values;

    public ModelSettings(Settings values) {
        this.values = ModelKeys.TABLE.check(values);
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder(ModelKeys.TABLE.defaults());
    }

    /** Starts from what a YAML file means where it is silent. See {@link FleetSettings#yamlDefaults}. */
    public static Builder yamlDefaults() {
        return new Builder(ModelKeys.TABLE.yamlDefaults())
                .allFleets(FleetSettings.yamlDefaults().build());
    }

    public Builder toBuilder() {
        return new Builder(values);
    }

    public Settings values() {
        return values;
    }

    public <T> T get(Setting<T> setting) {
        return values.get(setting);
    }

    public Optional<Range> fbar() {
        return get(ModelKeys.FBAR);
    }

    public Choice recruitment() {
        return get(ModelKeys.RECRUITMENT);
    }

    public Smoothing recruitmentSd() {
        return get(ModelKeys.RECRUITMENT_SD);
    }

    public Smoothing survivalSd() {
        return get(ModelKeys.SURVIVAL_SD);
    }

    public List<CatchScale> catchScales() {
        return get(ModelKeys.CATCH_SCALING);
    }

    public Optional<Range> years() {
        return get(ModelKeys.YEARS);
    }

    public Optional<Integer> plusGroup() {
        return get(ModelKeys.PLUS_GROUP);
    }

    public Centre recruitmentCentre() {
        return get(ModelKeys.RECRUITMENT_CENTRE);
    }

    public Centre survivalCentre() {
        return get(ModelKeys.SURVIVAL_CENTRE);
    }

    public List<CovariateEffect> recruitmentCovariates() {
        return get(ModelKeys.RECRUITMENT_COVARIATES);
    }

    /** The share of t(3) in the process error of N, by age from recruitment on; 0 at an age that is not given. */
    public Map<Integer, Double> processHeavyTails() {
        return get(ModelKeys.RECRUITMENT_HEAVY_TAILS);
    }

    public boolean withinYearSurvival() {
        return get(ModelKeys.WITHIN_YEAR_SURVIVAL);
    }

    public boolean boundedSurvival() {
        return get(ModelKeys.BOUNDED_SURVIVAL);
    }

    public List<Integer> closedYears() {
        return get(ModelKeys.CLOSED_YEARS);
    }

    public boolean meanUnbiased() {
        return get(ModelKeys.MEAN_UNBIASED);
    }

    public boolean initialMeans() {
        return get(ModelKeys.INITIAL_MEANS);
    }

    /** Whether a fleet is a survey of one spawning component, whose columns are periods. */
    public boolean isSpawningComponent(Fleet fleet) {
        return fleet.kind() == Fleet.Kind.SURVEY && fleet(fleet.name()).get(FleetKeys.SPAWNING_COMPONENT);
    }

    public List<ParameterRule> parameterRules() {
        return get(ModelKeys.PARAMETERS);
    }

    public ReferencePointSettings referencePoints() {
        return get(ModelKeys.REFERENCE_POINTS);
    }

    public Optional<RandomField> stockWeightField() {
        return get(ModelKeys.STOCK_WEIGHT_MODEL);
    }

    public Optional<RandomField> maturityField() {
        return get(ModelKeys.MATURITY_MODEL);
    }

    public Optional<RandomField> naturalMortalityField() {
        return get(ModelKeys.NATURAL_MORTALITY_MODEL);
    }

    public Optional<ForecastSettings> forecast() {
        return get(ModelKeys.FORECAST);
    }

    public Optional<MseSettings> mse() {
        return get(ModelKeys.MSE);
    }

    public Optional<Units> units() {
        return get(ModelKeys.UNITS);
    }

    /** The settings of the fleet with this name: its own, or else those for all fleets. */
    public FleetSettings fleet(String name) {
        return get(ModelKeys.FLEETS).getOrDefault(name, get(ModelKeys.ALL_FLEETS));
    }

    /** What the model keeps of a stock's data. */
    public Scope scope(Stock stock) {
        return Scope.of(stock, years(), plusGroup());
    }

    /** Throws an {@link sam.api.InputException} for a setting that does not suit the stock's data. A fit calls this. */
    public void check(Stock stock) {
        Scope scope = scope(stock);
        ModelKeys.TABLE.all().forEach(setting -> values.check(setting, scope));
        for (Fleet fleet : stock.fleets()) {
            FleetKeys.TABLE.all().stream()
                    .filter(setting -> setting.appliesTo(fleet.kind()))
                    .forEach(setting -> fleet(fleet.name()).values().check(setting, scope.of(fleet)));
        }
    }

    /** These with only the settings that play a part in the fit. */
    public ModelSettings forFit() {
        return new ModelSettings(ModelKeys.TABLE.only(values, setting -> !setting.is(AFTER_FIT)));
    }

    /** The names of the fleets that have settings of their own. */
    public Set<String> fleetNames() {
        return get(ModelKeys.FLEETS).keySet();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelSettings that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }

    /** Collects the settings. Each method refuses a bad value with an IllegalArgumentException. */
    public static final class Builder {
        private Settings values;

        private Builder(Settings values) {
            this.values = values;
        }

        public <T> Builder set(Setting<T> setting, T value) {
            values = values.with(setting, value);
            return this;
        }

        public Builder fbar(@Nullable Range fbar) {
            return set(ModelKeys.FBAR, Optional.ofNullable(fbar));
        }

        public Builder recruitment(Choice recruitment) {
            return set(ModelKeys.RECRUITMENT, recruitment);
        }

        public Builder recruitmentSd(Smoothing recruitmentSd) {
            return set(ModelKeys.RECRUITMENT_SD, recruitmentSd);
        }

        public Builder survivalSd(Smoothing survivalSd) {
            return set(ModelKeys.SURVIVAL_SD, survivalSd);
        }

        public Builder catchScales(List<CatchScale> catchScales) {
            return set(ModelKeys.CATCH_SCALING, catchScales);
        }

        public Builder years(@Nullable Range years) {
            return set(ModelKeys.YEARS, Optional.ofNullable(years));
        }

        public Builder plusGroup(@Nullable Integer plusGroup) {
            return set(ModelKeys.PLUS_GROUP, Optional.ofNullable(plusGroup));
        }

        public Builder recruitmentCentre(Centre recruitmentCentre) {
            return set(ModelKeys.RECRUITMENT_CENTRE, recruitmentCentre);
        }

        public Builder survivalCentre(Centre survivalCentre) {
            return set(ModelKeys.SURVIVAL_CENTRE, survivalCentre);
        }

        public Builder recruitmentCovariates(List<CovariateEffect> recruitmentCovariates) {
            return set(ModelKeys.RECRUITMENT_COVARIATES, recruitmentCovariates);
        }

        public Builder processHeavyTails(Map<Integer, Double> processHeavyTails) {
            return set(ModelKeys.RECRUITMENT_HEAVY_TAILS, processHeavyTails);
        }

        public Builder withinYearSurvival(boolean withinYearSurvival) {
            return set(ModelKeys.WITHIN_YEAR_SURVIVAL, withinYearSurvival);
        }

        public Builder boundedSurvival(boolean boundedSurvival) {
            return set(ModelKeys.BOUNDED_SURVIVAL, boundedSurvival);
        }

        public Builder closedYears(List<Integer> closedYears) {
            return set(ModelKeys.CLOSED_YEARS, closedYears);
        }

        public Builder meanUnbiased(boolean meanUnbiased) {
            return set(ModelKeys.MEAN_UNBIASED, meanUnbiased);
        }

        public Builder initialMeans(boolean initialMeans) {
            return set(ModelKeys.INITIAL_MEANS, initialMeans);
        }

        public Builder parameterRules(List<ParameterRule> parameterRules) {
            return set(ModelKeys.PARAMETERS, parameterRules);
        }

        public Builder referencePoints(ReferencePointSettings referencePoints) {
            return set(ModelKeys.REFERENCE_POINTS, referencePoints);
        }

        public Builder stockWeightField(@Nullable RandomField stockWeightField) {
            return set(ModelKeys.STOCK_WEIGHT_MODEL, Optional.ofNullable(stockWeightField));
        }

        public Builder maturityField(@Nullable RandomField maturityField) {
            return set(ModelKeys.MATURITY_MODEL, Optional.ofNullable(maturityField));
        }

        public Builder naturalMortalityField(@Nullable RandomField naturalMortalityField) {
            return set(ModelKeys.NATURAL_MORTALITY_MODEL, Optional.ofNullable(naturalMortalityField));
        }

        public Builder forecast(@Nullable ForecastSettings forecast) {
            return set(ModelKeys.FORECAST, Optional.ofNullable(forecast));
        }

        public Builder mse(@Nullable MseSettings mse) {
            return set(ModelKeys.MSE, Optional.ofNullable(mse));
        }

        public Builder units(@Nullable Units units) {
            return set(ModelKeys.UNITS, Optional.ofNullable(units));
        }

        /** The settings of every fleet that has none of its own. */
        public Builder allFleets(FleetSettings settings) {
            return set(ModelKeys.ALL_FLEETS, settings);
        }

        public Builder fleet(String name, FleetSettings settings) {
            values = values.with(ModelKeys.FLEETS, name, settings);
            return this;
        }

        /** Drops a fleet's own settings. */
        public Builder withoutFleet(String name) {
            Map<String, FleetSettings> fleets = new LinkedHashMap<>(values.get(ModelKeys.FLEETS));
            fleets.remove(name);
            return set(ModelKeys.FLEETS, fleets);
        }

        public ModelSettings build() {
            return new ModelSettings(values);
        }
    }
}
