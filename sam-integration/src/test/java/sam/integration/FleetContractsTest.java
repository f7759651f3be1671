package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.NoOptions;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.core.fishing.RandomWalkFishing;
import sam.core.fishing.SeparableFishing;
import sam.core.observation.AbundanceMeasure;
import sam.core.observation.BiomassMeasure;
import sam.core.observation.CatchMeasure;
import sam.core.observation.FbarMeasure;
import sam.core.observation.FishableBiomassMeasure;
import sam.core.observation.MeasuredAges;
import sam.core.observation.SdByAge;
import sam.core.observation.SelectedBiomassMeasure;
import sam.core.observation.SsbMeasure;
import sam.core.observation.TotalCatchMeasure;
import sam.core.observation.TotalLandingsMeasure;
import sam.example.LogisticSelectivity;
import sam.example.SdTrend;
import sam.predvar.PredictionLink;
import sam.splines.SplineFishing;
import sam.testkit.FishingProcessContract;
import sam.testkit.IndexMeasureContract;
import sam.testkit.ObservationVarianceContract;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

class FleetContractsTest {
    /** F is largest at age 3, and the two oldest ages have the same. */
    private record Peaked() implements FishingProcess.Dynamics {
        @Override
        public List<Integer> ages() {
            return Simulator.AGES.toList();
        }

        @Override
        public double[] start(IntToDoubleFunction roughLogF) {
            return new double[] {-2, -1.2, -0.2, -1.1, -1.2};
        }

        @Override
        public Var logF(int age, List<Var> states) {
            return states.get(Math.min(age, 5) - 1);
        }

        @Override
        public MultivariateNormal next(int year, List<Var> previous) {
            return new MultivariateNormal(
                    previous, Collections.nCopies(5, Var.of(0.1)), Correlation.ar1(5, Var.of(0.9)));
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

        /**
         * The largest F has a kink where two states tie, and a mode on a kink has no Laplace approximation. The contract's
         * stock has flat-topped selection, on which the fit fails, so this one has a clear peak.
         */
        @Override
        @Test
        public void recoversItsParametersFromSimulatedData() {
            SimulatedStock simulated = new Simulator(seed())
                    .fishing(new Peaked())
                    .index(year -> component().value(options(), year, Simulator.INDEX_TIME))
                    .run();
            FleetSettings index = FleetSettings.builder()
                    .measures(Choice.of("selected-biomass"))
                    .build();
            Fit fit = Sam.create()
                    .fit(new Assessment(
                            simulated.stock(),
                            SimulatedStock.settings()
                                    .fleet(Simulator.INDEX, index)
                                    .build()));
            assertThat(fit.failure()).isEmpty();
            assertThat(simulated.ssbError(fit)).isLessThan(0.15);
            assertThat(fit.ageParameters())
                    .filteredOn(row -> row.quantity().equals("catchability") && row.fleet() == 4)
                    .singleElement()
                    .satisfies(row -> assertThat(row.estimate().value())
                            .isCloseTo(Simulator.INDEX_CATCHABILITY, withinPercentage(15)));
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
