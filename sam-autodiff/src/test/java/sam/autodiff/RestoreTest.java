package sam.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RestoreTest {
    /** A random walk with noise. One parameter ends at a bound, and one runs to the end of its scale. */
    private record Walk(Objective objective, List<Var> read) {
        static Walk of(String stateName, double shift, double tilt, boolean reversed) {
            Model model = new Model();
            Map<String, Var> named = new TreeMap<>();
            List<String> names = new ArrayList<>(List.of("step", "noise 100%0A\n", "held", "gone"));
            if (reversed) {
                Collections.reverse(names);
            }
            names.forEach(name -> named.put(name, model.parameter(name, 0, -100, name.equals("held") ? 0.5 : 100)));
            List<Var> read = new ArrayList<>(named.values());
            Var noise = read.get(2);
            Var step = read.get(3);
            model.add(read.get(0).exp());
            model.add(read.get(1).minus(2).square());
            model.add(step.minus(shift).times(tilt));
            Random random = new Random(1);
            Var before = Var.ZERO;
            double truth = 0;
            for (int t = 0; t < 60; t++) {
                Var state = model.latent(stateName + t, 0, t);
                truth += random.nextGaussian();
                model.addNormal(state.minus(before).times(step.times(-1).exp()), step);
                model.addNormal(
                        state.minus(truth + random.nextGaussian())
                                .times(noise.times(-1).exp()),
                        noise);
                before = state;
            }
            read.add(before);
            return new Walk(model.compile(), read.subList(1, read.size()));
        }
    }

    private final Walk walk = Walk.of("x", 0, 0, false);
    private final Optimum found = walk.objective().minimise(1);

    @Test
    void aRestoredOptimumIsTheSameToTheLastBit() {
        Walk again = Walk.of("x", 0, 0, false);
        Optimum restored = again.objective().restore(found.save().replace("\n", "\r\n"), 2);
        assertThat(found.save()).contains(" held held", " flat gone");
        assertThat(restored.save()).isEqualTo(found.save());
        assertThat(restored.maxGradient()).isEqualTo(found.maxGradient());
        assertThat(restored.covariance(again.read())).isDeepEqualTo(found.covariance(walk.read()));
        assertThat(restored.draw(new Random(2)).applyAsDouble(again.read().get(3)))
                .isEqualTo(found.draw(new Random(2)).applyAsDouble(walk.read().get(3)));
    }

    @Test
    void variablesMayBeRenamedAndReordered() {
        Walk later = Walk.of("state ", 0, 0, true);
        Optimum restored = later.objective().restore(found.save(), 1);
        for (int k = 0; k < later.read().size(); k++) {
            assertThat(restored.value(later.read().get(k)))
                    .isEqualTo(found.value(walk.read().get(k)));
            assertThat(restored.sd(later.read().get(k)))
                    .isCloseTo(found.sd(walk.read().get(k)), within(1e-6));
        }
    }

    @Test
    void anotherObjectiveOrGradientIsRefused() {
        assertThatThrownBy(() -> Walk.of("x", 5, 0.01, false).objective().restore(found.save(), 1))
                .hasMessageContaining("its objective was");
        double step = found.value(walk.read().get(2));
        assertThatThrownBy(() -> Walk.of("x", step, 0.01, false).objective().restore(found.save(), 1))
                .hasMessageContaining("no longer a minimum");
    }

    @Test
    void aFailureStaysOne() {
        Model model = new Model();
        model.add(model.parameter("a", 0).plus(model.parameter("b", 0)).minus(1).square());
        Optimum failed = model.compile().minimise(1);
        assertThat(model.compile().restore(failed.save(), 1).failure())
                .isPresent()
                .isEqualTo(failed.failure());
    }

    @Test
    void aTextWithALineLostOrCutIsRefused() {
        List<String> lines = found.save().lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            List<String> lost = new ArrayList<>(lines);
            lost.remove(k);
            List<String> cut = new ArrayList<>(lines);
            cut.set(k, lines.get(k).substring(0, 2));
            for (List<String> damaged : List.of(lost, cut)) {
                assertThatThrownBy(() -> walk.objective().restore(String.join("\n", damaged), 1))
                        .isInstanceOf(IllegalArgumentException.class);
            }
        }
    }
}
