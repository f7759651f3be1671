package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.distribution.Normal;
import sam.api.recruitment.Recruitment;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.MseSettings;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.forecast.Forecasts;
import sam.forecast.refpoints.ReferencePoints;
import sam.mse.Mse;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

/** A component's latent states in the years beyond the data. */
class LatentStatesTest {
    private static final Sam SAM = Sam.create().withThreads(1);

    private static Fit fit(Function<Recruitment.Context, Recruitment.Curve> define) {
        ModelSettings settings = SimulatedStock.settings()
                .recruitment(Choice.of("given", new FormulaFaultsTest.Formula(define)))
                .referencePoints(new ReferencePointSettings(
                        Optional.empty(),
                        Optional.empty(),
                        false,
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        Map.of(AgreedPoint.BLIM, 1000.0)))
                .mse(MseSettings.builder()
                        .years(2)
                        .replicates(1)
                        .rule("a", Choice.of("index"))
                        .build())
                .build();
        Fit fit = SAM.fit(new Assessment(new Simulator(1).run().stock(), settings));
        assertThat(fit.failure()).isEmpty();
        return fit;
    }

    @Test
    void statesThatEndWithTheDataAreRefusedByTheComponentsName() {
        Fit fit = fit(context -> {
            Range years = context.stock().years();
            List<Var> states = years.toList().stream()
                    .map(year -> context.latent("state." + year, new Normal(Var.ZERO, Var.of(0.2))))
                    .toList();
            return spawning -> states.get(Math.min(spawning.year(), years.last()) - years.first())
                    .plus(Math.log(Simulator.RECRUITS));
        });
        ForecastSettings fromModel =
                ForecastSettings.builder().recruitsFromModel(true).build();

        for (ThrowingCallable projection : List.<ThrowingCallable>of(
                () -> Forecasts.of(fit, fromModel, ReferencePointSettings.DEFAULT),
                () -> ReferencePoints.of(fit, 1, 1),
                () -> Mse.of(fit, 1, Batch.of(SAM)))) {
            assertThatThrownBy(projection)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("'given'", "latent states");
        }
    }
}
