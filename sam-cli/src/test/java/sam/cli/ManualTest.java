package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Holds the help and the manual to the program. {@code .ci/release} follows the pages that are walk-throughs. */
class ManualTest {
    @TempDir
    Path folder;

    static Set<String> commands() {
        return parser().getSubcommands().keySet();
    }

    private static CommandLine parser() {
        return Main.withAllCommands(new Terminal(Writer.nullWriter(), Writer.nullWriter()));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandHasHelpWithAnExampleAndIsInTheManual(String command) throws IOException {
        String help = Run.sam(command, "--help").succeeded().out();
        assertThat(help)
                .as("an example must fit on one line, to be pasted")
                .contains(parser().getSubcommands()
                        .get(command)
                        .getCommandSpec()
                        .usageMessage()
                        .footer());
        assertThat(examples(command)).anyMatch(example -> example.get(0).equals(command));
        assertThat(Files.readString(Run.ROOT.resolve("docs/commands.md"))).containsPattern("\\[`" + command + "[ `]");

        StringBuilder manual = new StringBuilder();
        for (Path page : Manual.pages()) {
            manual.append(Files.readString(page));
        }
        List<String> options = Pattern.compile("--[a-z-]+")
                .matcher(help)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(options).contains("--help");
        assertThat(options)
                .as("options that the manual lacks")
                .filteredOn(option ->
                        !Pattern.compile(option + "(?![a-z-])").matcher(manual).find())
                .isEmpty();
    }

    @Test
    void everyCommandShownParsesAndNamesExamplesThatExist() throws IOException {
        CommandLine parser = parser();
        for (List<String> command : shown()) {
            assertThat(parser.parseArgs(command.toArray(String[]::new)).hasSubcommand())
                    .as("%s", command)
                    .isTrue();
            command.stream()
                    .filter(word -> word.startsWith("examples/"))
                    .forEach(word -> assertThat(Run.ROOT.resolve(word)).exists());
        }
    }

    /** In a JVM of their own, since they write under the working directory. */
    @Test
    void theCommandsShownOnTheExamplesRun() throws IOException, InterruptedException {
        Run.copyTree(Run.ROOT.resolve("examples"), folder.resolve("examples"));
        List<String> lines = shown().stream()
                .filter(ManualTest::isQuickAndSelfContained)
                .map(command -> String.join("\t", command))
                .toList();
        assertThat(lines).hasSizeGreaterThan(15);
        Files.write(folder.resolve("commands.txt"), lines);

        Run.java(folder, Script.class.getName(), "commands.txt");
    }

    @Test
    void everyLinkLeadsToAPageAndItsHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Manual.pages()) {
            for (MatchResult link : Pattern.compile("\\]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(Run.ROOT.resolve("README.md")))
                .contains(Manual.pages().stream()
                        .skip(1)
                        .map(page -> "(" + Run.ROOT.relativize(page).toString().replace('\\', '/'))
                        .toList());
    }

    @Test
    void theArchitecturePageNamesEveryModule() throws IOException {
        List<String> modules = Pattern.compile("<module>([a-z-]+)</module>")
                .matcher(Files.readString(Run.ROOT.resolve("pom.xml")))
                .results()
                .map(module -> "`" + module.group(1) + "`")
                .toList();

        assertThat(Files.readString(Run.ROOT.resolve("docs/architecture.md"))).contains(modules);
    }

    /** A block may leave out its data or stocks. One that continues a list, or needs its page's own plugin, is passed over. */
    @Test
    void theSettingsShownFitTheSchema() throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(
                        Run.sam("schema").succeeded().out(),
                        SchemaValidatorsConfig.builder()
                                .preloadJsonSchema(false)
                                .build());
        YAMLMapper mapper = new YAMLMapper();
        List<String> complaints = new ArrayList<>();
        for (Path page : Manual.pages()) {
            for (String block : Manual.blocks(page, "yaml")) {
                if (mapper.readTree(block) instanceof ObjectNode settings && !page.endsWith("write-a-smoother.md")) {
                    if (settings.has("correlations") || settings.has("shared")) {
                        settings.putIfAbsent("stocks", mapper.readTree("{cod: cod, whiting: whiting}"));
                    } else if (!settings.has("stocks") && !settings.has("ensemble")) {
                        settings.putIfAbsent("data", settings.textNode("data"));
                    }
                    schema.validate(settings)
                            .forEach(complaint -> complaints.add(page.getFileName() + ": " + complaint));
                }
            }
        }
        assertThat(complaints).isEmpty();
        assertThat(schema.validate(mapper.readTree("{data: data, fbarr: 3-6}"))).isNotEmpty();
    }

    @Test
    void theCompletionScriptKnowsEveryCommand() {
        String script = Run.sam("completion").succeeded().out();

        assertThat(script)
                .contains(commands().stream()
                        .map(command -> "_picocli_sam_" + command + "()")
                        .toList());
        assertThat(script).contains("--bias-correct", "--peels");
    }

    private static List<List<String>> examples(String command) {
        String[] parts = Run.sam(command, "--help").out().split("Examples?:", 2);
        assertThat(parts).as("the help of %s has an example", command).hasSize(2);
        return Manual.commands(parts[1]);
    }

    /** The manual's commands in their order, then the help's. */
    private static Set<List<String>> shown() throws IOException {
        Set<List<String>> shown = new LinkedHashSet<>();
        for (Path page : Manual.pages()) {
            Manual.blocks(page, "sh").forEach(block -> shown.addAll(Manual.commands(block)));
        }
        commands().forEach(command -> shown.addAll(examples(command)));
        return shown;
    }

    /** Those that refit hundreds of times have tests of their own, on fewer runs. */
    private static boolean isQuickAndSelfContained(List<String> command) {
        return command.stream().anyMatch(word -> word.startsWith("examples/"))
                && Collections.disjoint(
                        command,
                        Set.of(
                                "validate",
                                "select",
                                "selftest",
                                "mse",
                                "sample",
                                "--posterior",
                                "--bootstrap",
                                "--spark",
                                "--plugins"));
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** Runs a file of commands, whose arguments are separated by tabs. */
    static final class Script {
        public static void main(String[] arguments) throws IOException {
            for (String line : Files.readAllLines(Path.of(arguments[0]))) {
                Run run = Run.sam((Object[]) line.split("\t"));
                assertThat(run.status()).as("sam %s%n%s", line, run.err()).isZero();
            }
        }
    }
}
