package sam.integration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.integration.model.Stocks.AGES;
import static sam.integration.model.Stocks.CONSTANT;
import static sam.integration.model.Stocks.SAM;
import static sam.integration.model.Stocks.YEARS;
import static sam.integration.model.Stocks.fit;
import static sam.integration.model.Stocks.own;
import static sam.integration.model.Stocks.settings;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.data.Stock;
import sam.api.settings.ExtraSd;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;

/** What a fit says of parameters that the data determine badly, or not at all. */
class WeakModelsTest {
    private static final Stock STOCK = Stocks.simulated();

    @Test
    void aScaleOnMIsNamedAsWeak() {
        assertThat(fit(STOCK, settings()).warnings()).noneMatch(warning -> warning.contains("weakly"));
        assertThat(fit(STOCK, settings().set(ModelKeys.NATURAL_MORTALITY_SCALE, Optional.of(CONSTANT)))
                        .warnings())
                .anySatisfy(warning -> assertThat(warning).contains("weakly determined", "natural-mortality-scale"));
    }

    @Test
    void anExtraSdOnEveryObservationIsConfoundedWithTheSd() {
        ModelSettings.Builder settings = settings("Spring", own().extraSds(List.of(new ExtraSd(YEARS, AGES, "", ""))));
        assertThat(SAM.fit(new Assessment(STOCK, settings.build())).failure().orElseThrow())
                .contains("extra-sd.Spring", "observation-sd.Spring", "they are confounded")
                .doesNotContain("Autumn");
    }
}
