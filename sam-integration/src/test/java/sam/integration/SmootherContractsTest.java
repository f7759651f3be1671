package sam.integration;

import java.util.List;
import org.junit.jupiter.api.Nested;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.api.plugin.NoOptions;
import sam.core.smoothing.ConstantSmoother;
import sam.core.smoothing.FixedSmoother;
import sam.core.smoothing.FreeSmoother;
import sam.core.smoothing.GroupsSmoother;
import sam.core.smoothing.LevellingSmoother;
import sam.example.Polynomial;
import sam.example.ReducedRank;
import sam.splines.BSpline;
import sam.splines.CubicRegression;
import sam.splines.MatrixSmoother;
import sam.splines.SplineOptions;
import sam.testkit.AgeSmootherContract;

class SmootherContractsTest {
    @Nested
    class ConstantSmootherContract extends AgeSmootherContract<NoOptions> {
        @Override
        protected ConstantSmoother component() {
            return new ConstantSmoother();
        }
    }

    @Nested
    class FixedSmootherContract extends AgeSmootherContract<FixedSmoother.Options> {
        @Override
        protected FixedSmoother component() {
            return new FixedSmoother();
        }

        @Override
        protected FixedSmoother.Options options() {
            return new FixedSmoother.Options(List.of(0.03));
        }
    }

    @Nested
    class FreeSmootherContract extends AgeSmootherContract<NoOptions> {
        @Override
        protected FreeSmoother component() {
            return new FreeSmoother();
        }
    }

    @Nested
    class GroupsSmootherContract extends AgeSmootherContract<GroupsSmoother.Options> {
        @Override
        protected GroupsSmoother component() {
            return new GroupsSmoother();
        }

        @Override
        protected GroupsSmoother.Options options() {
            return GroupsSmoother.Options.of("0-1", "2", "3-15");
        }
    }

    @Nested
    class PolynomialContract extends AgeSmootherContract<Polynomial.Options> {
        @Override
        protected Polynomial component() {
            return new Polynomial();
        }
    }

    @Nested
    class ReducedRankContract extends AgeSmootherContract<ReducedRank.Options> {
        @Override
        protected ReducedRank component() {
            return new ReducedRank();
        }
    }

    @Nested
    class BSplineContract extends AgeSmootherContract<SplineOptions> {
        @Override
        protected BSpline component() {
            return new BSpline();
        }
    }

    @Nested
    class CubicRegressionContract extends AgeSmootherContract<SplineOptions> {
        @Override
        protected CubicRegression component() {
            return new CubicRegression();
        }
    }

    @Nested
    class MatrixSmootherContract extends AgeSmootherContract<MatrixSmoother.Options> {
        @Override
        protected MatrixSmoother component() {
            return new MatrixSmoother();
        }

        @Override
        protected MatrixSmoother.Options options() {
            Matrix young = Matrix.of(2, 6, (i, j) -> j == i + 1 ? 1 : j == i ? -1 : 0);
            Matrix bends = Matrix.of(4, 6, (i, j) -> j == i + 1 ? -2 : j == i || j == i + 2 ? 1 : 0);
            return MatrixSmoother.Options.of(
                    Matrix.identity(6),
                    young.transpose().times(young),
                    bends.transpose().times(bends));
        }

        @Override
        protected List<List<Integer>> ageSets() {
            return List.of(List.of(Fleet.NO_AGE), List.of(2, 3), List.of(1, 2, 3, 4, 5, 6));
        }
    }

    @Nested
    class LevellingSmootherContract extends AgeSmootherContract<LevellingSmoother.Options> {
        @Override
        protected LevellingSmoother component() {
            return new LevellingSmoother();
        }

        /** The default options rule out the contract's dome on purpose. */
        @Override
        protected LevellingSmoother.Options options() {
            return new LevellingSmoother.Options(1.5, 1);
        }
    }
}
