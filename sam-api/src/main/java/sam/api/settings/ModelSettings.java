package sam.api.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sam.api.Range;

/** The settings of a model. Immutable. */
public final class ModelSettings {
    private final Builder values;

    private ModelSettings(Builder values) {
        this.values = values;
    }

    /** Starts from the defaults, which each getter names. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    /** The ages that Fbar averages over. By default they are guessed from the catches, with a warning. */
    public Optional<Range> fbar() {
        return Optional.ofNullable(values.fbar);
    }

    /** The expected recruitment; {@code random-walk} by default. */
    public Choice recruitment() {
        return values.recruitment;
    }

    /** The sd of log recruitment, as a smoother over the one youngest age; {@code constant} by default. */
    public Smoothing recruitmentSd() {
        return values.recruitmentSd;
    }

    /** The sd of the process error at the ages above recruitment; {@code constant} by default. */
    public Smoothing survivalSd() {
        return values.survivalSd;
    }

    /** None by default. */
    public List<CatchScale> catchScales() {
        return values.catchScales;
    }

    /** The settings of the fleet with this name: its own, or else those for all fleets. */
    public FleetSettings fleet(String name) {
        return values.fleets.getOrDefault(name, values.allFleets);
    }

    /** The names of the fleets that have settings of their own. */
    public Set<String> fleetNames() {
        return Collections.unmodifiableSet(values.fleets.keySet());
    }

    /** The years of the data to use; all by default. */
    public Optional<Range> years() {
        return Optional.ofNullable(values.years);
    }

    /** The years in which the fishery was closed, so that F is 0, in ascending order; none by default. */
    public List<Integer> closedYears() {
        return values.closedYears;
    }

    /** The age into which all older ones are gathered; by default none are. */
    public Optional<Integer> plusGroup() {
        return Optional.ofNullable(values.plusGroup);
    }

    /** The median by default. */
    public Centre recruitmentCentre() {
        return values.recruitmentCentre;
    }

    /** The median by default. */
    public Centre survivalCentre() {
        return values.survivalCentre;
    }

    /** Effects on log recruitment; none by default. */
    public List<CovariateEffect> recruitmentCovariates() {
        return values.recruitmentCovariates;
    }

    /** The share of t(3) in the process error of N, by age from recruitment on; 0 at an age that is not given. */
    public Map<Integer, Double> processHeavyTails() {
        return values.processHeavyTails;
    }

    /** Whether the survival error is natural mortality within the year (Aldrin et al.); by default it comes at its end. */
    public boolean withinYearSurvival() {
        return values.withinYearSurvival;
    }

    /** Whether the survival error is truncated to plus and minus M; false by default. */
    public boolean boundedSurvival() {
        return values.boundedSurvival;
    }

    /** Whether predictions are the observations' means; by default they are the medians. */
    public boolean meanUnbiased() {
        return values.meanUnbiased;
    }

    /** Whether the first year's states are one process step from estimated means; by default their prior is flat. */
    public boolean initialMeans() {
        return values.initialMeans;
    }

    /** None by default. */
    public List<ParameterRule> parameterRules() {
        return values.parameterRules;
    }

    /** What is estimated after the fit, and the values that advice rests on. They play no part in the fit. */
    public ReferencePointSettings referencePoints() {
        return values.referencePoints;
    }

    /** The random field of stock weight; by default its table is taken as known. */
    public Optional<RandomField> stockWeightField() {
        return Optional.ofNullable(values.stockWeightField);
    }

    /** The random field of maturity; by default its table is taken as known. */
    public Optional<RandomField> maturityField() {
        return Optional.ofNullable(values.maturityField);
    }

    /** The random field of natural mortality; by default its table is taken as known. */
    public Optional<RandomField> naturalMortalityField() {
        return Optional.ofNullable(values.naturalMortalityField);
    }

    /** None by default. A fit does not use them. */
    public Optional<ForecastSettings> forecast() {
        return Optional.ofNullable(values.forecast);
    }

    /** The harvest rules to test, and how; none by default. A fit does not use them. */
    public Optional<MseSettings> mse() {
        return Optional.ofNullable(values.mse);
    }

    /** The units of the data; unknown by default. A fit does not use them. */
    public Optional<Units> units() {
        return Optional.ofNullable(values.units);
    }

    /** Collects a model's settings. */
    public static final class Builder {
        private @Nullable Range fbar;
        private Choice recruitment = Choice.of("random-walk");
        private Smoothing recruitmentSd = Choice.of("constant");
        private Smoothing survivalSd = Choice.of("constant");
        private List<CatchScale> catchScales = List.of();
        private FleetSettings allFleets = FleetSettings.builder().build();
        private final Map<String, FleetSettings> fleets = new LinkedHashMap<>();

        private @Nullable Range years;
        private List<Integer> closedYears = List.of();
        private @Nullable Integer plusGroup;
        private Centre recruitmentCentre = Centre.MEDIAN;
        private Centre survivalCentre = Centre.MEDIAN;
        private List<CovariateEffect> recruitmentCovariates = List.of();
        private Map<Integer, Double> processHeavyTails = Map.of();
        private boolean withinYearSurvival;
        private boolean boundedSurvival;
        private ReferencePointSettings referencePoints = ReferencePointSettings.DEFAULT;
        private boolean meanUnbiased;
        private boolean initialMeans;
        private List<ParameterRule> parameterRules = List.of();

        private @Nullable RandomField stockWeightField;

        private @Nullable RandomField maturityField;

        private @Nullable RandomField naturalMortalityField;

        private @Nullable ForecastSettings forecast;
        private @Nullable MseSettings mse;

        private @Nullable Units units;

        private Builder() {}

        public Builder units(@Nullable Units units) {
            this.units = units;
            return this;
        }

        public Builder fbar(@Nullable Range fbar) {
            this.fbar = fbar;
            return this;
        }

        public Builder recruitment(Choice recruitment) {
            this.recruitment = recruitment;
            return this;
        }

        public Builder recruitmentSd(Smoothing recruitmentSd) {
            this.recruitmentSd = recruitmentSd;
            return this;
        }

        public Builder survivalSd(Smoothing survivalSd) {
            this.survivalSd = survivalSd;
            return this;
        }

        public Builder catchScales(List<CatchScale> catchScales) {
            this.catchScales = List.copyOf(catchScales);
            return this;
        }

        /** The settings of every fleet that has none of its own. */
        public Builder allFleets(FleetSettings settings) {
            this.allFleets = settings;
            return this;
        }

        public Builder fleet(String name, FleetSettings settings) {
            fleets.put(name, settings);
            return this;
        }

        public Builder years(@Nullable Range years) {
            this.years = years;
            return this;
        }

        public Builder closedYears(List<Integer> closedYears) {
            this.closedYears = closedYears.stream().distinct().sorted().toList();
            return this;
        }

        public Builder plusGroup(@Nullable Integer plusGroup) {
            this.plusGroup = plusGroup;
            return this;
        }

        public Builder recruitmentCentre(Centre recruitmentCentre) {
            this.recruitmentCentre = recruitmentCentre;
            return this;
        }

        public Builder survivalCentre(Centre survivalCentre) {
            this.survivalCentre = survivalCentre;
            return this;
        }

        public Builder recruitmentCovariates(List<CovariateEffect> recruitmentCovariates) {
            this.recruitmentCovariates = List.copyOf(recruitmentCovariates);
            return this;
        }

        public Builder processHeavyTails(Map<Integer, Double> processHeavyTails) {
            processHeavyTails.values().forEach(Shares::check);
            this.processHeavyTails = Map.copyOf(processHeavyTails);
            return this;
        }

        public Builder withinYearSurvival(boolean withinYearSurvival) {
            this.withinYearSurvival = withinYearSurvival;
            return this;
        }

        public Builder boundedSurvival(boolean boundedSurvival) {
            this.boundedSurvival = boundedSurvival;
            return this;
        }

        public Builder forecast(@Nullable ForecastSettings forecast) {
            this.forecast = forecast;
            return this;
        }

        public Builder mse(@Nullable MseSettings mse) {
            this.mse = mse;
            return this;
        }

        public Builder referencePoints(ReferencePointSettings referencePoints) {
            this.referencePoints = referencePoints;
            return this;
        }

        public Builder meanUnbiased(boolean meanUnbiased) {
            this.meanUnbiased = meanUnbiased;
            return this;
        }

        public Builder initialMeans(boolean initialMeans) {
            this.initialMeans = initialMeans;
            return this;
        }

        public Builder parameterRules(List<ParameterRule> parameterRules) {
            this.parameterRules = List.copyOf(parameterRules);
            return this;
        }

        /** Drops a fleet's own settings. */
        public Builder withoutFleet(String name) {
            fleets.remove(name);
            return this;
        }

        public Builder stockWeightField(@Nullable RandomField stockWeightField) {
            this.stockWeightField = stockWeightField;
            return this;
        }

        public Builder maturityField(@Nullable RandomField maturityField) {
            this.maturityField = maturityField;
            return this;
        }

        public Builder naturalMortalityField(@Nullable RandomField naturalMortalityField) {
            this.naturalMortalityField = naturalMortalityField;
            return this;
        }

        public ModelSettings build() {
            return new ModelSettings(copy());
        }

        private Builder copy() {
            Builder copy = new Builder()
                    .years(years)
                    .closedYears(closedYears)
                    .plusGroup(plusGroup)
                    .recruitmentCentre(recruitmentCentre)
                    .survivalCentre(survivalCentre)
                    .recruitmentCovariates(recruitmentCovariates)
                    .processHeavyTails(processHeavyTails)
                    .withinYearSurvival(withinYearSurvival)
                    .boundedSurvival(boundedSurvival)
                    .referencePoints(referencePoints)
                    .forecast(forecast)
                    .mse(mse)
                    .units(units)
                    .meanUnbiased(meanUnbiased)
                    .initialMeans(initialMeans)
                    .naturalMortalityField(naturalMortalityField)
                    .maturityField(maturityField)
                    .stockWeightField(stockWeightField)
                    .parameterRules(parameterRules)
                    .fbar(fbar)
                    .recruitment(recruitment)
                    .recruitmentSd(recruitmentSd)
                    .survivalSd(survivalSd)
                    .catchScales(catchScales)
                    .allFleets(allFleets);
            copy.fleets.putAll(fleets);
            return copy;
        }
    }
}
