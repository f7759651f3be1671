package sam.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The project's Markdown pages. */
final class Manual {
    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md", "examples/README.md")
                                    .map(Run.ROOT::resolve),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** The code blocks of one language. */
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The arguments of each sam command in these lines of shell, up to any comment or redirection. */
    static List<List<String>> commands(String script) {
        return script.replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("(\\./)?sam .*"))
                .map(line -> Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+")
                        .matcher(line.replaceAll(" [#>|].*", ""))
                        .results()
                        .skip(1)
                        .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
                        .toList())
                .toList();
    }
}
