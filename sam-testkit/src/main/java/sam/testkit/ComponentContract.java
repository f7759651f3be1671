package sam.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Component;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Option;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.testkit.internal.SimulatedStock;

/**
 * What every component must do. Extend the subclass for your extension point.
 *
 * @param <O> the component's options record
 */
public abstract class ComponentContract<O extends Record> {
    /** The most that log SSB may be off in a recovery test, as a root mean square over the years. */
    private static final double SSB_ERROR = 0.15;

    private final ExtensionPoint point;
    private final Sam sam = Sam.create().withThreads(1);

    ComponentContract(ExtensionPoint point) {
        this.point = point;
    }

    /** The component under test. */
    protected abstract Component<O> component();

    /** The options to test it with; its defaults unless this is overridden. */
    protected O options() {
        return component().describe().defaults();
    }

    /** The seed of the simulated data. */
    protected long seed() {
        return 1;
    }

    /** It has a one-line summary and a citation. */
    @Test
    public void describesItself() {
        Description<O> description = component().describe();
        assertThat(description.summary()).as("the summary").isNotBlank().doesNotContain("\n");
        assertThat(description.citation()).as("the citation").isNotBlank();
    }

    /** Each of its options is explained to users. */
    @Test
    public void explainsItsOptions() {
        for (RecordComponent field : options().getClass().getRecordComponents()) {
            Option option = field.getAnnotation(Option.class);
            assertThat(option == null ? "" : option.value())
                    .as("the @Option text of '%s'", field.getName())
                    .isNotBlank();
        }
    }

    /** It is listed as a service, under a valid name of its own. */
    @Test
    public void isFoundByName() {
        assertThat(catalogue().entries())
                .filteredOn(entry ->
                        entry.point() == point && entry.description().name().equals(choice().name()))
                .<Class<?>>extracting(entry -> entry.component().getClass())
                .as("the classes named '%s' in META-INF/services/%s", choice().name(), Component.class.getName())
                .containsExactly(component().getClass());
    }

    /** Its fields are final, because one instance serves many fits at once. */
    @Test
    public void hasOnlyFinalFields() {
        for (Class<?> type = component().getClass(); type != null; type = type.getSuperclass()) {
            assertThat(type.getDeclaredFields())
                    .filteredOn(field -> !field.isSynthetic() && !Modifier.isFinal(field.getModifiers()))
                    .as("the fields that are not final")
                    .isEmpty();
        }
    }

    final Sam sam() {
        return sam;
    }

    final Catalogue catalogue() {
        return sam.catalogue();
    }

    final Choice choice() {
        return Choice.of(component().describe().name(), options());
    }

    /** Fits the data, and asserts that the fit converged to about the true SSB. */
    final Fit fit(SimulatedStock simulated, ModelSettings.Builder settings) {
        Fit fit = sam.fit(new Assessment(simulated.stock(), settings.build()));
        assertThat(fit.failure()).as("the failure of the fit to simulated data").isEmpty();
        assertThat(simulated.ssbError(fit)).as("the error in log SSB").isLessThan(SSB_ERROR);
        return fit;
    }

    /** The estimates of a quantity in one fleet, by age. */
    static Map<Integer, Estimate> byAge(Fit fit, String quantity, int fleet) {
        return fit.ageParameters().stream()
                .filter(row -> row.quantity().equals(quantity) && row.fleet() == fleet)
                .collect(Collectors.toMap(AgeParameter::age, AgeParameter::estimate));
    }
}
