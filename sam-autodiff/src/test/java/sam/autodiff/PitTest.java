package sam.autodiff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** One level with two observations that have Student's t. As their scale shrinks, its mode splits in two. */
class PitTest {
    /** The level stays at the saddle between the two modes, so there is no way across. */
    @Test
    void aSearchThatCannotCrossSaysWhy() {
        Model model = new Model();
        state(model);
        assertThat(model.compile().minimise(1).failure().orElseThrow()).contains("about to split or vanish");
    }

    /** The split is at a scale of 1/2, and a prior draws the scale far below that. */
    private static void state(Model model) {
        Var logScale = model.parameter("log scale", 0.2);
        Var level = model.latent("level", 0);
        for (double observed : new double[] {-1, 1}) {
            Var z = level.minus(observed).dividedBy(logScale.exp());
            model.addResidual(z, logScale, z.square().dividedBy(4).plus(1).log().times(2.5));
        }
        model.addNormal(logScale.plus(2).times(2), Var.ZERO);
    }
}
