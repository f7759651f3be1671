package sam.multistock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ParameterRule;
import sam.multistock.settings.Composition;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SharedParameter;
import sam.multistock.settings.SummedFleet;

/**
 * Several stocks' assessments, and what they share.
 *
 * @deprecated use {@link sam.api.AssessmentModel}, for any number of stocks
 */
@Deprecated
public final class JointAssessment {
    private final AssessmentModel model;

    private JointAssessment(AssessmentModel model) {
        this.model = model;
    }

    /** Throws an {@link InputException} if there are fewer than two stocks. */
    public static JointAssessment of(AssessmentModel model) {
        if (!model.isJoint()) {
            throw new InputException("a joint model needs at least two stocks, not 1");
        }
        return new JointAssessment(model);
    }

    public static Builder builder(String name) {
        return new Builder(AssessmentModel.builder(name));
    }

    public AssessmentModel model() {
        return model;
    }

    public Builder toBuilder() {
        return new Builder(model.toBuilder());
    }

    public String name() {
        return model.name();
    }

    public Map<String, Assessment> stocks() {
        return model.stocks();
    }

    public List<ErrorCorrelation> correlations() {
        return model.correlations();
    }

    public List<SharedParameter> shared() {
        return model.shared();
    }

    public List<SummedFleet> sums() {
        return model.sums();
    }

    public List<ScaledFishing> scaledFishing() {
        return model.scaledFishing();
    }

    public Optional<Composition> composition() {
        return model.composition();
    }

    public List<ParameterRule> parameterRules() {
        return model.parameterRules();
    }

    public Optional<ForecastSettings> forecast() {
        return model.forecast();
    }

    /** Forwards to {@link AssessmentModel.Builder}. */
    public static final class Builder {
        private final AssessmentModel.Builder parts;

        private Builder(AssessmentModel.Builder parts) {
            this.parts = parts;
        }

        public Builder stock(String name, Assessment assessment) {
            parts.stock(name, assessment);
            return this;
        }

        public Builder correlations(List<ErrorCorrelation> correlations) {
            parts.correlations(correlations);
            return this;
        }

        public Builder shared(List<SharedParameter> shared) {
            parts.shared(shared);
            return this;
        }

        public Builder sums(List<SummedFleet> sums) {
            parts.sums(sums);
            return this;
        }

        public Builder scaledFishing(List<ScaledFishing> scaledFishing) {
            parts.scaledFishing(scaledFishing);
            return this;
        }

        public Builder composition(@Nullable Composition composition) {
            parts.composition(composition);
            return this;
        }

        public Builder parameterRules(List<ParameterRule> parameterRules) {
            parts.parameterRules(parameterRules);
            return this;
        }

        public Builder forecast(@Nullable ForecastSettings forecast) {
            parts.forecast(forecast);
            return this;
        }

        public JointAssessment build() {
            return of(parts.build());
        }
    }
}
