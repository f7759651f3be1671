package sam.integration;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import sam.api.plugin.NoOptions;
import sam.core.fishing.RandomWalkFishing;
import sam.core.fishing.SeparableFishing;
import sam.core.observation.AbundanceMeasure;
import sam.core.observation.BiomassMeasure;
import sam.core.observation.CatchMeasure;
import sam.core.observation.Dirichlet;
import sam.core.observation.DirichletMultinomial;
import sam.core.observation.FbarMeasure;
import sam.core.observation.FishableBiomassMeasure;
import sam.core.observation.LogisticNormal;
import sam.core.observation.Lognormal;
import sam.core.observation.MeasuredAges;
import sam.core.observation.Multinomial;
import sam.core.observation.SdByAge;
import sam.core.observation.SelectedBiomassMeasure;
import sam.core.observation.SsbMeasure;
import sam.core.observation.StudentT;
import sam.core.observation.TotalCatchMeasure;
import sam.core.observation.TotalLandingsMeasure;
import sam.example.LogisticSelectivity;
import sam.example.SdTrend;
import sam.predvar.PredictionLink;
import sam.splines.SplineFishing;
import sam.testkit.FishingProcessContract;
import sam.testkit.IndexMeasureContract;
import sam.testkit.ObservationModelContract;
import sam.testkit.ObservationVarianceContract;

class FleetContractsTest {
    @Nested
    class LognormalContract extends ObservationModelContract<NoOptions> {
        @Override
        protected Lognormal component() {
            return new Lognormal();
        }
    }

    @Nested
    class StudentTContract extends ObservationModelContract<StudentT.Options> {
        @Override
        protected StudentT component() {
            return new StudentT();
        }
    }

    @Nested
    class LogisticNormalContract extends ObservationModelContract<NoOptions> {
        @Override
        protected LogisticNormal component() {
            return new LogisticNormal();
        }
    }

    @Nested
    class DirichletContract extends ObservationModelContract<NoOptions> {
        @Override
        protected Dirichlet component() {
            return new Dirichlet();
        }
    }

    @Nested
    class MultinomialContract extends ObservationModelContract<NoOptions> {
        @Override
        protected Multinomial component() {
            return new Multinomial();
        }
    }

    @Nested
    class DirichletMultinomialContract extends ObservationModelContract<DirichletMultinomial.Options> {
        @Override
        protected DirichletMultinomial component() {
            return new DirichletMultinomial();
        }
    }

    @Nested
    class RandomWalkFishingContract extends FishingProcessContract<RandomWalkFishing.Options> {
        @Override
        protected RandomWalkFishing component() {
            return new RandomWalkFishing();
        }
    }

    @Nested
    class SeparableFishingContract extends FishingProcessContract<SeparableFishing.Options> {
        @Override
        protected SeparableFishing component() {
            return new SeparableFishing();
        }
    }

    @Nested
    class AbundanceMeasureContract extends IndexMeasureContract<MeasuredAges> {
        @Override
        protected AbundanceMeasure component() {
            return new AbundanceMeasure();
        }
    }

    @Nested
    class BiomassMeasureContract extends IndexMeasureContract<MeasuredAges> {
        @Override
        protected BiomassMeasure component() {
            return new BiomassMeasure();
        }
    }

    @Nested
    class CatchMeasureContract extends IndexMeasureContract<NoOptions> {
        @Override
        protected CatchMeasure component() {
            return new CatchMeasure();
        }
    }

    @Nested
    class FbarMeasureContract extends IndexMeasureContract<NoOptions> {
        @Override
        protected FbarMeasure component() {
            return new FbarMeasure();
        }
    }

    @Nested
    class FishableBiomassMeasureContract extends IndexMeasureContract<NoOptions> {
        @Override
        protected FishableBiomassMeasure component() {
            return new FishableBiomassMeasure();
        }
    }

    @Nested
    class SdByAgeContract extends ObservationVarianceContract<NoOptions> {
        @Override
        protected SdByAge component() {
            return new SdByAge();
        }
    }

    @Nested
    class SelectedBiomassMeasureContract extends IndexMeasureContract<MeasuredAges> {
        @Override
        protected SelectedBiomassMeasure component() {
            return new SelectedBiomassMeasure();
        }
    }

    @Nested
    class SsbMeasureContract extends IndexMeasureContract<NoOptions> {
        @Override
        protected SsbMeasure component() {
            return new SsbMeasure();
        }
    }

    @Nested
    class TotalCatchMeasureContract extends IndexMeasureContract<NoOptions> {
        @Override
        protected TotalCatchMeasure component() {
            return new TotalCatchMeasure();
        }
    }

    @Nested
    class TotalLandingsMeasureContract extends IndexMeasureContract<NoOptions> {
        @Override
        protected TotalLandingsMeasure component() {
            return new TotalLandingsMeasure();
        }
    }

    @Nested
    class LogisticSelectivityContract extends FishingProcessContract<NoOptions> {
        @Override
        protected LogisticSelectivity component() {
            return new LogisticSelectivity();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("age50", 2.6);
        }
    }

    @Nested
    class SdTrendContract extends ObservationVarianceContract<NoOptions> {
        @Override
        protected SdTrend component() {
            return new SdTrend();
        }
    }

    @Nested
    class PredictionLinkContract extends ObservationVarianceContract<PredictionLink.Options> {
        @Override
        protected PredictionLink component() {
            return new PredictionLink();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("link-alpha", 2.0, "link-beta", 1.5);
        }
    }

    @Nested
    class SplineFishingContract extends FishingProcessContract<SplineFishing.Options> {
        @Override
        protected SplineFishing component() {
            return new SplineFishing();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("decay", 0.7);
        }
    }
}
