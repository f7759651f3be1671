package sam.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path scratch;

    private TextFile read(byte[] bytes) throws IOException {
        return TextFile.read(Files.write(scratch.resolve("cn.dat"), bytes));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,false",
        "windows-1252,false"
    })
    void everyEncodingGivesTheSameText(String encoding, boolean marked) throws IOException {
        String text = "Færøerne – torsk\n1 2\n";
        assertThat(read(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)))
                        .text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\n\nb", "a\r\n\r\nb\r\n", "a\r\rb\r", "a\r\r\n\r\r\nb", "a\r\n\nb\n\u001A"})
    void linesKeepTheirNumbersWithAnyLineEnds(String text) {
        assertThat(TextFile.of(Path.of("cn.dat"), text).lines())
                .containsExactly(new TextFile.Line(1, "a"), new TextFile.Line(2, ""), new TextFile.Line(3, "b"));
    }

    @Test
    void whatIsNotATextFileIsNamed() {
        assertThatThrownBy(() -> read(new byte[] {1, 2, 0, 4, 5, 6, 7, 8}))
                .hasMessageContainingAll("cn.dat", "not a text file");
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 1, 8, 9, 9, 9}))
                .hasMessageContainingAll("cn.dat", "workbook is damaged");
        assertThatThrownBy(() -> read(new byte[17 << 20])).hasMessageContainingAll("cn.dat", "16 MB");
        assertThatThrownBy(() -> TextFile.read(scratch)).hasMessageContaining("not a file");
        assertThatThrownBy(() -> TextFile.read(scratch.resolve("absent"))).hasMessageContaining("no such file");
    }
}
