package sam.bench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
    private static final Map<String, List<String>> USES = Map.ofEntries(
            Map.entry("autodiff", List.of()),
            Map.entry("api", List.of("autodiff")),
            Map.entry("core", List.of("api", "autodiff")),
            Map.entry("splines", List.of("api", "autodiff")),
            Map.entry("predvar", List.of("api", "autodiff")),
            Map.entry("example", List.of("api", "autodiff")),
            Map.entry("report", List.of()),
            Map.entry("io", List.of("api", "report")),
            Map.entry("diagnostics", List.of("api", "autodiff", "core")),
            Map.entry("forecast", List.of("api", "autodiff", "core")),
            Map.entry("mse", List.of("api", "autodiff", "core", "diagnostics")),
            Map.entry("multistock", List.of("api", "autodiff", "core", "io", "diagnostics", "forecast")),
            Map.entry("cli", List.of("api", "report", "mse", "core", "io", "diagnostics", "forecast")),
            Map.entry(
                    "bench",
                    List.of(
                            "api",
                            "autodiff",
                            "multistock",
                            "mse",
                            "core",
                            "io",
                            "diagnostics",
                            "forecast",
                            "report")));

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
                .dependOnClassesThat(resideInAnyPackage(packages(forbidden))
                        .and(resideOutsideOfPackages("sam.multistock.settings", "sam.multistock.result")))
                .check(ALL);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void internalPackagesStayInTheirModule(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("sam." + module + "..")
                .and()
                .resideOutsideOfPackage("sam.bench.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("sam." + module + "..internal..")
                .check(ALL);
    }

    @Test
    void noTwoFilesImportEachOther() {
        Set<List<String>> imports = ALL.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> !use.getOriginClass()
                        .getPackageName()
                        .equals(use.getTargetClass().getBaseComponentType().getPackageName()))
                .map(use -> List.of(file(use.getOriginClass()), file(use.getTargetClass())))
                .collect(Collectors.toSet());
        assertThat(imports)
                .isNotEmpty()
                .filteredOn(pair -> imports.contains(List.of(pair.get(1), pair.get(0))))
                .isEmpty();
    }

    private static String file(JavaClass type) {
        return type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
    }

    @Test
    void aReaderOfDataKnowsNoOtherFormat() {
        slices().matching("sam.io.internal.data.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ALL);
        noClasses()
                .that()
                .resideInAnyPackage("sam.io.internal.data", "sam.io.internal.text", "sam.io.internal.workbook")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("sam.io.internal.data.*", "sam.io.internal.stock")
                .check(ALL);
    }

    /** An internal type in a public signature would be frozen with it. */
    @Test
    void thePublicSurfaceNamesNoInternalType() {
        List<JavaMember> surface = ALL.stream()
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli|bench)\\b.*"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> !Collections.disjoint(
                        member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED)))
                .toList();
        assertThat(surface)
                .isNotEmpty()
                .filteredOn(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().matches("sam\\..*\\.internal\\b.*")))
                .isEmpty();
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
        "org.openjdk.jmh, bench",
        "com.fasterxml.jackson, io report bench",
        "org.ejml, autodiff api splines"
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

    /** Only sam-spark may, which is built apart and is not among these classes. */
    @Test
    void nothingUsesSparkOrBringsItAlong() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "scala..", "sam.spark..")
                .check(ALL);
        assertThat(getClass().getResource("/org/apache/spark/SparkContext.class"))
                .isNull();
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
