package sam.io.internal.rdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;

/** R wrote the files, with the script beside them. */
class RFileTest {
    private static final Path FILES = Path.of("src/test/resources/rdata");
    private static final Wanted WANTED = new Wanted(Set.of("given", "unforced", "self"), Set.of("bulk"));

    @TempDir
    Path folder;

    private RValue read(byte[] bytes, String name) throws IOException {
        return Objects.requireNonNull(
                RFile.read(Files.write(folder.resolve("file"), bytes), WANTED).get(name));
    }

    /** A file of version 2 with these integers after its header. */
    private static byte[] stream(IntStream body) {
        int[] words = IntStream.concat(IntStream.of(2, 0, 0), body).toArray();
        ByteBuffer bytes =
                ByteBuffer.allocate(2 + 4 * words.length).put((byte) 'X').put((byte) '\n');
        Arrays.stream(words).forEach(bytes::putInt);
        return bytes.array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip.rds", "bzip2.rds", "xz.rds", "plain.rds", "version2.rds", "workspace.RData"})
    void everyKindOfObjectIsReadOrWalkedWhateverTheFileIsCalled(String name) throws IOException {
        RValue all = read(Files.readAllBytes(FILES.resolve(name)), name.endsWith("rds") ? "" : "objects");

        assertThat(RFile.isOne(folder.resolve("file"))).isTrue();
        assertThat(all.get("last").number(0)).isEqualTo(Math.PI);
        assertThat(all.get("code").kind()).isEqualTo(RValue.Kind.OPAQUE);
        assertThat(all.get("variables").get("given").number(0)).isEqualTo(1.5);
        assertThat(all.get("variables").get("unforced").kind()).isEqualTo(RValue.Kind.OPAQUE);
        assertThat(all.get("variables").get("self")).isSameAs(all.get("variables"));
        assertThat(all.get("table").names()).containsExactly("given");
        assertThat(all.get("sequence").number(3)).isEqualTo(6);
        assertThat(all.get("deferred").texts()).containsExactly("2001", "2002", "2003");
        assertThat(all.get("wrapped").number(1)).isEqualTo(2.5);
        assertThat(all.get("matrix").number(0, 2)).isEqualTo(5);
        assertThat(all.get("matrix").number(1, 0)).isNaN();
        assertThat(all.get("truth").number(1)).isNaN();
        assertThat(all.get("factor").inherits("factor")).isTrue();
        assertThat(all.get("texts").texts()).containsExactly("\u00c5len", "\u00d8rret", "NA");
        assertThat(all.get("s4").className()).contains("Point");
        assertThat(all.get("bulk").length()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip.rds", "bzip2.rds", "xz.rds", "plain.rds"})
    void aFileThatIsCutAnywhereIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve(name));
        for (int length = whole.length - 1; length > 20; length -= 97) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut, ""))
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching(".*file: this R file (ends too early|is damaged).*");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', but empty",
        "<!DOCTYPE html>, a web page",
        "version https://git-lfs.github.com/spec/v1, git lfs pull",
        "RDA3|A|3|, ascii = TRUE",
        "year;age, not a file that R's save or saveRDS wrote"
    })
    void aForeignFileIsCalledWhatItIs(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theLimitsRefuseAFileBeforeItIsFollowed() {
        assertThatThrownBy(() -> read(stream(IntStream.of(14, Integer.MAX_VALUE)), ""))
                .hasMessageContaining("limit of 2 GB");
        assertThatThrownBy(() -> read(stream(IntStream.range(0, 2000).map(i -> i % 2 == 0 ? 19 : 1)), ""))
                .hasMessageContaining("nested more deeply than the limit of 500");
        assertThatThrownBy(() -> read(stream(IntStream.of(255 + (7 << 8))), ""))
                .hasMessageContaining("refers to an object that it does not hold");
    }

    @Test
    void damageAnywhereGivesObjectsOrARefusal() throws IOException {
        Random random = new Random(19);
        int refused = 0;
        for (String name : Set.of("plain.rds", "gzip.rds", "bzip2.rds", "xz.rds").stream()
                .sorted()
                .toList()) {
            byte[] whole = Files.readAllBytes(FILES.resolve(name));
            for (int trial = 0; trial < (name.startsWith("plain") ? 5000 : 30); trial++) {
                byte[] damaged = whole.clone();
                for (int left = 1 + random.nextInt(3); left > 0; left--) {
                    damaged[random.nextInt(damaged.length)] = (byte) (random.nextInt(45) - 20);
                }
                try {
                    RFile.read(new ByteArrayInputStream(damaged), WANTED);
                } catch (IOException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(1000, 5000);
    }
}
