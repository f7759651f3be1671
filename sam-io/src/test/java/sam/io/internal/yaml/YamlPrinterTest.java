package sam.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.io.internal.tree.Node;

class YamlPrinterTest {
    private static final List<String> PIECES = List.of(
            "a",
            "Q1",
            " ",
            "#",
            ": ",
            ",",
            "\"",
            "'",
            "\\",
            "\n",
            "\t",
            "{",
            "]",
            "-",
            "1",
            "0",
            ".",
            "null",
            "no",
            "~",
            "*",
            "&",
            "!",
            "%",
            "<<",
            "\u00e6",
            "\u00a0",
            "\u2028",
            "\u0085",
            "\ufeff",
            "\u001a",
            "\ud83d\udc1f",
            " and ",
            "\u2019");

    @Test
    void anyTextComesBackAsKeyAndAsValueAndStaysInItsComment(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Set<String> texts = new LinkedHashSet<>(PIECES);
        while (texts.size() < 1000) {
            texts.add(random.ints(random.nextInt(5), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()));
        }
        YamlPrinter out = new YamlPrinter();
        for (String text : texts) {
            out.comment(0, text);
            out.entry(0, text, Node.list(List.of(Node.of(text))));
        }
        Map<String, Node> read = YamlReader.read(Files.writeString(folder.resolve("a.yaml"), out.text()))
                .entries();
        assertThat(read.keySet()).containsExactlyElementsOf(texts);
        read.forEach((key, value) ->
                assertThat(value.items()).map(item -> item.text("text")).containsExactly(key));
    }
}
