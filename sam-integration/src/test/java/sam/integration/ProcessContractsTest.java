package sam.integration;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import sam.api.plugin.NoOptions;
import sam.core.process.AgeYearAr1Drift;
import sam.core.process.Ar1Drift;
import sam.core.process.Ar1Errors;
import sam.core.process.RandomWalkDrift;
import sam.core.smoothing.BathtubSmoother;
import sam.core.smoothing.GaussianProcessSmoother;
import sam.core.smoothing.LogisticSmoother;
import sam.testkit.DriftContract;
import sam.testkit.NonlinearSmootherContract;
import sam.testkit.RecruitmentErrorsContract;

class ProcessContractsTest {
    @Nested
    class RandomWalkDriftContract extends DriftContract<NoOptions> {
        @Override
        protected RandomWalkDrift component() {
            return new RandomWalkDrift();
        }
    }

    @Nested
    class Ar1DriftContract extends DriftContract<NoOptions> {
        @Override
        protected Ar1Drift component() {
            return new Ar1Drift();
        }
    }

    @Nested
    class AgeYearAr1DriftContract extends DriftContract<AgeYearAr1Drift.Options> {
        @Override
        protected AgeYearAr1Drift component() {
            return new AgeYearAr1Drift();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("sd", 0.3, "age-correlation", 0.6, "year-correlation", 0.7);
        }
    }

    @Nested
    class Ar1ErrorsContract extends RecruitmentErrorsContract<NoOptions> {
        @Override
        protected Ar1Errors component() {
            return new Ar1Errors();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("correlation", 0.6);
        }
    }

    @Nested
    class LogisticSmootherContract extends NonlinearSmootherContract<NoOptions> {
        @Override
        protected LogisticSmoother component() {
            return new LogisticSmoother();
        }
    }

    @Nested
    class GaussianProcessSmootherContract extends NonlinearSmootherContract<NoOptions> {
        @Override
        protected GaussianProcessSmoother component() {
            return new GaussianProcessSmoother();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("sd", 0.8);
        }
    }

    @Nested
    class BathtubSmootherContract extends NonlinearSmootherContract<BathtubSmoother.Options> {
        @Override
        protected BathtubSmoother component() {
            return new BathtubSmoother();
        }
    }
}
