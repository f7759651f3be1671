package sam.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sam.api.settings.ForecastSettings;
import sam.api.settings.JointKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ParameterRule;
import sam.api.settings.Setting;
import sam.api.settings.Settings;
import sam.multistock.settings.Composition;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SharedParameter;
import sam.multistock.settings.SummedFleet;

/** What is fitted: the assessments of one or more stocks, and what they share. Immutable. */
public final class AssessmentModel {
    private final Builder parts;

    private AssessmentModel(Builder parts) {
        this.parts = parts;
    }

    /** The model of one stock that stands alone. */
    public static AssessmentModel of(Assessment assessment) {
        String name = assessment.stock().name();
        return builder(name).stock(name, assessment).build();
    }

    public static Builder builder(String name) {
        return new Builder().named(name);
    }

    public Builder toBuilder() {
        return parts.copy();
    }

    public String name() {
        return parts.name;
    }

    /** By name, in the model's order. */
    public Map<String, Assessment> stocks() {
        return Collections.unmodifiableMap(parts.stocks);
    }

    /** Whether there are several stocks. */
    public boolean isJoint() {
        return parts.stocks.size() > 1;
    }

    /** How many jittered starts its fit also tries: the most that any of its stocks asks for. */
    public int jitteredStarts() {
        return parts.stocks.values().stream()
                .mapToInt(own -> own.settings().get(ModelKeys.JITTERED_STARTS))
                .max()
                .orElse(0);
    }

    /** The first stock, which is the only one unless the model is joint. */
    public Assessment first() {
        return parts.stocks.values().iterator().next();
    }

    /** This model with each stock changed. An {@link InputException} is passed on as in {@link #naming}. */
    public AssessmentModel withEach(BiFunction<String, Assessment, Assessment> change) {
        Builder changed = toBuilder();
        parts.stocks.forEach((name, own) -> changed.stock(name, naming(name, () -> change.apply(name, own))));
        return changed.build();
    }

    /** A stock's name for something, as the whole model has it: after the stock's own name, if there are several. */
    public String qualified(String stock, String name) {
        return isJoint() ? stock + ": " + name : name;
    }

    /** Does some of one stock's work. If there are several stocks, an {@link InputException} says whose mistake it is. */
    public <T> T naming(String stock, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw isJoint() ? new InputException("in the stock " + stock + ": " + e.getMessage(), e) : e;
        }
    }

    /** The values of the {@link JointKeys}, other than those that name files. */
    public Settings values() {
        return parts.values;
    }

    public <T> T get(Setting<T> setting) {
        return parts.values.get(setting);
    }

    public List<ErrorCorrelation> correlations() {
        return get(JointKeys.CORRELATIONS);
    }

    public List<SharedParameter> shared() {
        return get(JointKeys.SHARED);
    }

    public List<SummedFleet> sums() {
        return get(JointKeys.SUMS);
    }

    public List<ScaledFishing> scaledFishing() {
        return get(JointKeys.SCALED_FISHING);
    }

    public Optional<Composition> composition() {
        return Optional.ofNullable(parts.composition);
    }

    /** The rules for the parameters that belong to no single stock. */
    public List<ParameterRule> parameterRules() {
        return get(JointKeys.PARAMETERS);
    }

    /** Scenarios whose targets are for the stocks together. */
    public Optional<ForecastSettings> forecast() {
        return get(JointKeys.FORECAST);
    }

    /** Collects the parts. With stocks alone, they share nothing. */
    public static final class Builder {
        private String name = "";
        private final Map<String, Assessment> stocks = new LinkedHashMap<>();
        private @Nullable Composition composition;
        private Settings values = JointKeys.TABLE.defaults();

        private Builder() {}

        private Builder named(String name) {
            this.name = name;
            return this;
        }

        /** Adds a stock after the others, or replaces the one of that name. */
        public Builder stock(String name, Assessment assessment) {
            stocks.put(name, assessment);
            return this;
        }

        public Builder values(Settings values) {
            this.values = JointKeys.TABLE.check(values);
            return this;
        }

        public <T> Builder set(Setting<T> setting, T value) {
            return values(values.with(setting, value));
        }

        public Builder correlations(List<ErrorCorrelation> correlations) {
            return set(JointKeys.CORRELATIONS, correlations);
        }

        public Builder shared(List<SharedParameter> shared) {
            return set(JointKeys.SHARED, shared);
        }

        public Builder sums(List<SummedFleet> sums) {
            return set(JointKeys.SUMS, sums);
        }

        public Builder scaledFishing(List<ScaledFishing> scaledFishing) {
            return set(JointKeys.SCALED_FISHING, scaledFishing);
        }

        public Builder composition(@Nullable Composition composition) {
            this.composition = composition;
            return this;
        }

        public Builder parameterRules(List<ParameterRule> parameterRules) {
            return set(JointKeys.PARAMETERS, parameterRules);
        }

        public Builder forecast(@Nullable ForecastSettings forecast) {
            return set(JointKeys.FORECAST, Optional.ofNullable(forecast));
        }

        /** Throws an {@link InputException} if there is no stock, one stock has links to others, or the stocks give different units. */
        public AssessmentModel build() {
            boolean linked = composition != null || !values.equals(JointKeys.TABLE.defaults());
            if (stocks.size() < (linked ? 2 : 1)) {
                throw new InputException("a joint model needs at least two stocks, not " + stocks.size());
            }
            if (stocks.values().stream()
                            .flatMap(stock -> stock.settings().units().stream())
                            .distinct()
                            .count()
                    > 1) {
                throw new InputException(
                        "the stocks give different units, so their numbers and weights cannot be added up; put their data in the same units");
            }
            if (stocks.values().stream()
                            .map(stock -> stock.settings().get(ModelKeys.FBAR_BY_NUMBERS))
                            .distinct()
                            .count()
                    > 1) {
                throw new InputException(
                        "the stocks differ in fbarWeights, so their total has no Fbar; give them all the same");
            }
            return new AssessmentModel(copy());
        }

        private Builder copy() {
            Builder copy = new Builder().named(name).values(values).composition(composition);
            copy.stocks.putAll(stocks);
            return copy;
        }
    }
}
