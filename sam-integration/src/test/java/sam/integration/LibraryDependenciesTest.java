package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.slf4j.spi.SLF4JServiceProvider;

/** This module depends on the library modules as a user's project would, so its class path is what they force on one. */
class LibraryDependenciesTest {
    @Test
    void noLoggingBackEndComesWithTheLibrary() {
        assertThat(ServiceLoader.load(SLF4JServiceProvider.class).stream().map(ServiceLoader.Provider::type))
                .isEmpty();
    }

    @Test
    void noCommandLineLibraryComesWithIt() {
        assertThat(Toolchain.testClassPath())
                .map(Path::toString)
                .anyMatch(path -> path.contains("sam-forecast"))
                .anyMatch(path -> path.contains("sam-diagnostics"));
        assertThat(getClass().getResource("/picocli/CommandLine.class")).isNull();
    }
}
