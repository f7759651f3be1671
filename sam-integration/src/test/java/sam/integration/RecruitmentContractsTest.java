package sam.integration;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import sam.api.plugin.NoOptions;
import sam.core.recruitment.Ar1Recruitment;
import sam.core.recruitment.BentHyperbola;
import sam.core.recruitment.BevertonHolt;
import sam.core.recruitment.ConstantRecruitment;
import sam.core.recruitment.CurveOptions;
import sam.core.recruitment.Depensation;
import sam.core.recruitment.DriftingRecruitment;
import sam.core.recruitment.Hassell;
import sam.core.recruitment.HockeyStick;
import sam.core.recruitment.LogisticHockeyStick;
import sam.core.recruitment.PowerRecruitment;
import sam.core.recruitment.RandomWalkRecruitment;
import sam.core.recruitment.Ricker;
import sam.core.recruitment.SailaLorda;
import sam.core.recruitment.Shepherd;
import sam.core.recruitment.SigmoidBevertonHolt;
import sam.core.recruitment.SplineRecruitment;
import sam.example.LinearTrend;
import sam.example.RecruitmentRegime;
import sam.testkit.RecruitmentContract;

class RecruitmentContractsTest {
    @Nested
    class Ar1RecruitmentContract extends RecruitmentContract<NoOptions> {
        @Override
        protected Ar1Recruitment component() {
            return new Ar1Recruitment();
        }
    }

    @Nested
    class BentHyperbolaContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected BentHyperbola component() {
            return new BentHyperbola();
        }
    }

    @Nested
    class BevertonHoltContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected BevertonHolt component() {
            return new BevertonHolt();
        }
    }

    @Nested
    class ConstantRecruitmentContract extends RecruitmentContract<ConstantRecruitment.Options> {
        @Override
        protected ConstantRecruitment component() {
            return new ConstantRecruitment();
        }

        @Override
        protected ConstantRecruitment.Options options() {
            return new ConstantRecruitment.Options(List.of(2000.0));
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("level1", 150_000.0, "level2", 50_000.0);
        }
    }

    @Nested
    class HassellContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected Hassell component() {
            return new Hassell();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("a", 4.0, "b", 4e-5, "g", 1.2);
        }
    }

    @Nested
    class HockeyStickContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected HockeyStick component() {
            return new HockeyStick();
        }
    }

    @Nested
    class LogisticHockeyStickContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected LogisticHockeyStick component() {
            return new LogisticHockeyStick();
        }
    }

    @Nested
    class PowerRecruitmentContract extends RecruitmentContract<PowerRecruitment.Options> {
        @Override
        protected PowerRecruitment component() {
            return new PowerRecruitment();
        }
    }

    @Nested
    class RandomWalkRecruitmentContract extends RecruitmentContract<NoOptions> {
        @Override
        protected RandomWalkRecruitment component() {
            return new RandomWalkRecruitment();
        }
    }

    @Nested
    class RickerContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected Ricker component() {
            return new Ricker();
        }
    }

    @Nested
    class SailaLordaContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected SailaLorda component() {
            return new SailaLorda();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("a", 20.0, "b", 1e-5, "g", 0.8);
        }
    }

    @Nested
    class ShepherdContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected Shepherd component() {
            return new Shepherd();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("a", 3.0, "b", 80_000.0, "g", 1.6);
        }
    }

    @Nested
    class SigmoidBevertonHoltContract extends RecruitmentContract<CurveOptions> {
        @Override
        protected SigmoidBevertonHolt component() {
            return new SigmoidBevertonHolt();
        }

        @Override
        protected Map<String, Double> truth() {
            return Map.of("a", 0.3, "b", 2e-6, "g", 1.25);
        }
    }

    @Nested
    class RecruitmentRegimeContract extends RecruitmentContract<NoOptions> {
        @Override
        protected RecruitmentRegime component() {
            return new RecruitmentRegime();
        }
    }

    @Nested
    class SplineRecruitmentContract extends RecruitmentContract<SplineRecruitment.Options> {
        @Override
        protected SplineRecruitment component() {
            return new SplineRecruitment();
        }

        @Override
        protected SplineRecruitment.Options options() {
            return new SplineRecruitment.Options(
                    List.of(10_000.0, 30_000.0, 80_000.0), SplineRecruitment.Shape.SMOOTH, Depensation.NONE);
        }
    }

    @Nested
    class LinearTrendContract extends RecruitmentContract<NoOptions> {
        @Override
        protected LinearTrend component() {
            return new LinearTrend();
        }
    }

    @Nested
    class DriftingRecruitmentContract extends RecruitmentContract<NoOptions> {
        @Override
        protected DriftingRecruitment component() {
            return new DriftingRecruitment();
        }
    }
}
