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

    /** Collects a model's settings. */
    public static final class Builder {
        private @Nullable Range fbar;
        private Choice recruitment = Choice.of("random-walk");
        private Smoothing recruitmentSd = Choice.of("constant");
        private Smoothing survivalSd = Choice.of("constant");
        private List<CatchScale> catchScales = List.of();
        private FleetSettings allFleets = FleetSettings.builder().build();
        private final Map<String, FleetSettings> fleets = new LinkedHashMap<>();

        private Builder() {}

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

        public ModelSettings build() {
            return new ModelSettings(copy());
        }

        private Builder copy() {
            Builder copy = new Builder()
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
