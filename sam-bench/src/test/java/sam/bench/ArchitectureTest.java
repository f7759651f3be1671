package sam.bench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sam.api.plugin.Component;

/** Holds the arrows between the modules, and keeps each library to its place. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("sam");

    /** Each module's package under {@code sam}, and the others that it may use. */
    private static final Map<String, List<String>> USES = Map.of(
            "autodiff", List.of(),
            "api", List.of("autodiff"),
            "core", List.of("api", "autodiff"),
            "splines", List.of("api", "autodiff"),
            "predvar", List.of("api", "autodiff"),
            "example", List.of("api", "autodiff"),
            "io", List.of("api"),
            "cli", List.of("api", "core", "io"),
            "bench", List.of("api", "core", "io"));

    static Stream<String> modules() {
        return USES.keySet().stream().sorted();
    }

    @Test
    void everyClassBelongsToAModuleWithRules() {
        classes().should().resideInAnyPackage(packages(modules())).check(ALL);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseBelowIt(String module) {
        Stream<String> forbidden = modules()
                .filter(other -> !other.equals(module) && !USES.get(module).contains(other));
        noClasses()
                .that()
                .resideInAPackage("sam." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .check(ALL);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void internalPackagesStayInTheirModule(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("sam." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("sam." + module + "..internal..")
                .check(ALL);
    }

    @Test
    void theApiAndThePluginsSeeOnlyVarOfTheEngine() {
        noClasses()
                .that()
                .resideInAnyPackage("sam.api..", "sam.splines..", "sam.predvar..", "sam.example..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("sam.autodiff..")
                        .and(DescribedPredicate.describe(
                                "are not Var",
                                type -> !type.getBaseComponentType().getName().equals("sam.autodiff.Var"))))
                .check(ALL);
    }

    @Test
    void theStandardComponentsUseNothingThatAPluginCannot() {
        noClasses()
                .that()
                .areAssignableTo(Component.class)
                .should()
                .dependOnClassesThat(resideInAnyPackage("sam..internal..", "com.google.inject..")
                        .and(DescribedPredicate.describe(
                                "are not the citations",
                                type -> !type.getSimpleName().equals("Citations"))))
                .check(ALL);
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.inject, core",
        "ch.qos.logback, cli",
        "picocli, cli bench",
        "com.fasterxml.jackson, io bench",
        "org.ejml, autodiff core splines"
    })
    void aLibraryStaysInItsModules(String library, String modules) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(Stream.of(modules.split(" "))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(ALL);
    }

    @Test
    void onlyTheProgramsPrintOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackages("sam.cli..", "sam.bench..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould(USE_JAVA_UTIL_LOGGING)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ALL);
    }

    private static String[] packages(Stream<String> modules) {
        return modules.map(module -> "sam." + module + "..").toArray(String[]::new);
    }
}
