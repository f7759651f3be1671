package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.core.Sam;

class ContractsTest {
    @Test
    void everyComponentInheritsItsContract() {
        assertThat(Stream.of(
                                SmootherContractsTest.class,
                                RecruitmentContractsTest.class,
                                FleetContractsTest.class,
                                ProcessContractsTest.class,
                                HarvestRuleContractsTest.class)
                        .flatMap(group -> Arrays.stream(group.getDeclaredClasses()))
                        .map(Class::getSimpleName))
                .containsAll(Sam.create().catalogue().entries().stream()
                        .map(entry -> entry.component().getClass().getSimpleName() + "Contract")
                        .toList());
    }
}
