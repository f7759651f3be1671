package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sam.api.harvest.HarvestRule;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.MseSettings;
import sam.api.settings.ReferencePointSettings;
import sam.diagnostics.Batch;
import sam.mse.Mse;
import sam.mse.Performance;
import sam.mse.SimulatedYear;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

/**
 * The contract of a {@link HarvestRule}. It is run in a closed loop on a simulated stock, for which every reference point
 * is given. Its surveys are named Spring and Autumn.
 *
 * @param <O> the rule's options record
 */
public abstract class HarvestRuleContract<O extends Record> extends ComponentContract<O> {
    private static final int YEARS = 6;

    protected HarvestRuleContract() {
        super(ExtensionPoint.HARVEST_RULE);
    }

    @Override
    protected abstract HarvestRule<O> component();

    /** It gives a valid quota every year, and the same ones when it meets the same future again. */
    @Test
    public void setsTheSameQuotasInTheSameFuture() {
        List<Performance> twice =
                run(MseSettings.builder().rule("first", choice()).rule("second", choice()));
        assertThat(quotas(twice.get(1)))
                .as("the quotas in a second run of one future")
                .isEqualTo(quotas(twice.get(0)));
    }

    /** It gives a valid quota after a closure, and for a stock that is collapsing. */
    @Test
    public void copesWithAClosureAndACollapse() {
        run(MseSettings.builder()
                .rule("collapse", choice())
                .firstQuota(0)
                .recruitmentFactor(0.01)
                .naturalMortalityFactor(4));
    }

    private List<Performance> run(MseSettings.Builder mse) {
        SimulatedStock simulated = new Simulator(seed()).run();
        double ssb = simulated.history().get(Simulator.YEARS.size() - 1).ssb().value();
        ReferencePointSettings points = new ReferencePointSettings(
                Optional.empty(),
                Optional.empty(),
                false,
                List.of(),
                List.of(),
                Optional.empty(),
                Map.of(
                        AgreedPoint.FMSY,
                        0.3,
                        AgreedPoint.FMSY_LOWER,
                        0.2,
                        AgreedPoint.FMSY_UPPER,
                        0.4,
                        AgreedPoint.FPA,
                        0.5,
                        AgreedPoint.FLIM,
                        0.7,
                        AgreedPoint.BLIM,
                        ssb / 2,
                        AgreedPoint.BPA,
                        0.7 * ssb,
                        AgreedPoint.MSY_BTRIGGER,
                        0.7 * ssb));
        Fit fit = fit(
                simulated,
                SimulatedStock.settings()
                        .referencePoints(points)
                        .mse(mse.years(YEARS)
                                .replicates(1)
                                .refitsParameters(false)
                                .build()));
        List<Performance> rules = Mse.of(fit, seed(), Batch.of(sam())).rules();
        rules.forEach(rule -> assertThat(rule.firstLoss())
                .as("the rule's failure in the loop")
                .isEmpty());
        return rules;
    }

    private static List<Double> quotas(Performance rule) {
        return rule.trajectories().values().stream()
                .flatMap(List::stream)
                .map(SimulatedYear::quota)
                .toList();
    }
}
