package sam.io.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;

class ReplacementTest {
    private static final List<String> ENTRIES = List.of("fit.json", "model.yaml", "data", "summary.csv");
    /** Five entries go out, and five come in. */
    private static final int MOVES = 10;

    @TempDir
    Path scratch;

    private static void result(Path folder, String text) throws IOException {
        Files.createDirectory(folder.resolve("data"));
        for (String name : List.of("model.yaml", "data/cn.dat", "summary.csv", text + ".csv")) {
            Files.writeString(folder.resolve(name), text);
        }
        String files = Checksums.under(folder).entrySet().stream()
                .map(file -> '"' + file.getKey() + "\": \"" + file.getValue() + '"')
                .collect(Collectors.joining(","));
        Files.writeString(folder.resolve("fit.json"), "{\"formatVersion\": 1, \"files\": {" + files + "}}");
    }

    private Path earlier(String name) throws IOException {
        Path folder = scratch.resolve(name);
        new OutputFolder(folder, Manifest.FIT, ENTRIES).replace(empty -> result(empty, "old"));
        Files.writeString(folder.resolve("notes.txt"), "mine");
        return folder;
    }

    private static void stopAfter(Path folder, int count) throws IOException {
        Replacement replacement = new Replacement(folder);
        result(replacement.begin(), "new");
        List<Replacement.Move> moves = replacement.moves(List.of(Manifest.FIT));
        assertThat(moves).hasSize(MOVES);
        for (Replacement.Move move : moves.subList(0, count)) {
            move.run();
        }
    }

    @Test
    void aWriteThatIsKilledAtAnyMoveIsUndoneEvenIfTheRepairIsKilledToo() throws IOException {
        for (int count = 0; count < MOVES; count++) {
            Path folder = earlier("killed" + count);
            Map<String, String> before = Checksums.under(folder);
            stopAfter(folder, count);
            for (int left = count; left > 0; left--) {
                assertThat(folder.resolve("fit.json")).doesNotExist();
                assertThat(Files.exists(folder.resolve("data")) && !Files.exists(folder.resolve("model.yaml")))
                        .isFalse();
                List<Replacement.Move> undoing = new Replacement(folder).undoing();
                assertThat(undoing).hasSize(left);
                undoing.get(0).run();
            }
            new OutputFolder(folder, Manifest.FIT, ENTRIES).check();
            assertThat(Checksums.under(folder)).isEqualTo(before);
        }
    }

    @Test
    void theNextRunRepairsAKilledWrite() throws IOException {
        Path folder = earlier("killed");
        Map<String, String> before = Checksums.under(folder);
        stopAfter(folder, MOVES - 2);
        new OutputFolder(folder, Manifest.FIT, ENTRIES).check();
        assertThat(Checksums.under(folder)).isEqualTo(before);
    }

    @Test
    void aWriteThatIsKilledAfterItsLastMoveStands() throws IOException {
        Path folder = earlier("done");
        stopAfter(folder, MOVES);
        new OutputFolder(folder, Manifest.FIT, ENTRIES).check();
        assertThat(Replacement.entries(folder))
                .containsExactly(".sam-lock", "data", "fit.json", "model.yaml", "new.csv", "notes.txt", "summary.csv");
        assertThat(folder.resolve("data/cn.dat")).hasContent("new");
    }

    @Test
    void aFullDiskLeavesTheEarlierResult() throws IOException {
        Path folder = earlier("full");
        Map<String, String> before = Checksums.under(folder);
        assertThatThrownBy(() -> new OutputFolder(folder, Manifest.FIT, ENTRIES).replace(empty -> {
                    result(empty, "new");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(Checksums.under(folder)).isEqualTo(before);
    }

    @Test
    void aRecordCannotNameFilesOutsideItsFolder() throws IOException {
        Path folder = earlier("outside");
        Path other = Files.writeString(scratch.resolve("other.csv"), "old");
        Path record = folder.resolve("fit.json");
        Files.writeString(record, Files.readString(record).replace("old.csv", "../other.csv"));
        new OutputFolder(folder, Manifest.FIT, ENTRIES).replace(empty -> result(empty, "new"));
        assertThat(other).hasContent("old");
        assertThat(folder.resolve("summary.csv")).hasContent("new");
    }
}
