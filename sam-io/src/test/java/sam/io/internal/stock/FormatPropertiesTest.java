package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.io.internal.text.FileLookup;

/** Seeded properties of every format. */
@Timeout(300)
class FormatPropertiesTest {
    private static final List<String> DEBRIS = List.of(
            "",
            " ",
            "\n",
            "\t",
            ",",
            ";",
            "\"",
            "#",
            "-",
            "-1",
            "0",
            ".",
            "NA",
            "1e999",
            "1e-320",
            "1e308",
            "99999999999",
            "9999",
            "201",
            "year",
            "+",
            "\u0000",
            "\u00A0",
            "\u2003",
            "#'@weight",
            "\n,\"\"\n",
            "\n\" \"\n",
            "\u000B");

    @TempDir
    Path scratch;

    private static Table table(Random random, Range years, Range ages, boolean observed) {
        return Table.of(
                years,
                ages,
                (year, age) -> !observed
                        ? 1 - random.nextDouble()
                        : random.nextInt(5) == 0 ? Double.NaN : Math.exp(20 * random.nextGaussian()));
    }

    private static Stock stock(Random random) {
        Range years = new Range(1990, 1990 + random.nextInt(4));
        Range ages = new Range(random.nextInt(2), 1 + random.nextInt(3));
        Supplier<Table> known = () -> table(random, years, ages, false);
        Fishery fishery = new Fishery(known.get(), known.get(), known.get(), known.get(), known.get());
        return new Stock(
                "small",
                List.of(
                        Fleet.catches("Catch", table(random, years, ages, true), fishery),
                        Fleet.survey("Q1, #2", table(random, years, ages, true), random.nextDouble()),
                        Fleet.survey(
                                "=cmd()", table(random, years, Range.of(Fleet.NO_AGE), true), random.nextDouble())),
                new Biology(known.get(), known.get(), known.get(), known.get()));
    }

    private static Path write(String format, Stock stock, Path folder) throws IOException {
        switch (format) {
            case "csv", "xlsx" -> Resaved.taf(stock, folder, format.equals("xlsx"));
            case "long" -> Resaved.longTable(stock, folder);
            case "asap" -> Files.writeString(Files.createDirectories(folder).resolve("run.dat"), Resaved.asap());
            case "index" -> {
                SmallStock.write(folder);
                Files.move(folder.resolve("cn.dat"), folder.resolve("a.txt"));
                Files.writeString(folder.resolve("index.txt"), "Cod\n1\na.txt\ncw.dat\nsw.dat\nnm.dat\nmo.dat\n");
            }
            default -> SmallStock.write(folder);
        }
        return folder;
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "long"})
    void anyStockIsReadBackExactly(String format) throws IOException {
        Random random = new Random(11);
        for (int i = 0; i < 25; i++) {
            Stock stock = stock(random);
            assertThat(SmallStock.read(write(format, stock, scratch.resolve("stock" + i))))
                    .isEqualTo(stock);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lowestoft", "csv", "xlsx", "long", "asap", "index"})
    void aDamagedFileGivesAStockOrALocatedError(String format) throws IOException {
        Random random = new Random(12);
        Path folder = write(format, stock(random), scratch.resolve(format));
        List<Path> files = FileLookup.list(folder);
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("damaged", 200); i++) {
            Path file = files.get(random.nextInt(files.size()));
            byte[] whole = Files.readAllBytes(file);
            String text = new String(whole, StandardCharsets.ISO_8859_1);
            for (int n = random.nextInt(3); n >= 0; n--) {
                text = damaged(text, random);
            }
            Files.writeString(file, text, StandardCharsets.ISO_8859_1);
            try {
                assertThat(SmallStock.read(folder).catchFleets()).isNotEmpty();
            } catch (InputException e) {
                refused++;
                assertThat(String.valueOf(e.getMessage()).lines())
                        .as(text)
                        .allMatch(line -> line.startsWith(folder.toString()));
            }
            Files.write(file, whole);
        }
        assertThat(refused).isGreaterThan(40);
    }

    /** Damage to a workbook's bytes seldom gets past the archive, so this damages a sheet before it is packed. */
    @Test
    void aDamagedSheetGivesAStockOrALocatedError() throws IOException {
        Random random = new Random(13);
        Path folder = SmallStock.write(scratch);
        Files.delete(folder.resolve("cn.dat"));
        String rows =
                "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' s='0'><v>1</v></c><c r='C1'><f>1+1</f><v>2</v></c></row>"
                        + Resaved.rows("2001,1200,830.5\n2002,1350,\n2003,990,60");
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("damaged", 200); i++) {
            List<MatchResult> words =
                    Pattern.compile("[\\w.]+").matcher(rows).results().toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            String sheet = rows.substring(0, word.start())
                    + (random.nextBoolean()
                            ? words.get(random.nextInt(words.size())).group()
                            : DEBRIS.get(random.nextInt(DEBRIS.size())))
                    + rows.substring(word.end());
            Resaved.workbook(folder.resolve("cn.xlsx"), random.nextInt(4) == 0 ? damaged(sheet, random) : sheet);
            try {
                assertThat(SmallStock.read(folder).catchFleets()).isNotEmpty();
            } catch (InputException e) {
                refused++;
                assertThat(String.valueOf(e.getMessage()).lines())
                        .as(sheet)
                        .allMatch(line -> line.startsWith(folder.toString()));
            }
        }
        assertThat(refused).isBetween(40, Integer.getInteger("damaged", 200) - 1);
    }

    private static String damaged(String text, Random random) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
        String debris = new String(
                DEBRIS.get(random.nextInt(DEBRIS.size())).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1);
        return text.substring(0, start)
                + switch (random.nextInt(8)) {
                    case 0 -> "";
                    case 1 -> text.substring(start, end) + text.substring(start);
                    case 2 -> (char) random.nextInt(256) + text.substring(end);
                    default -> debris + text.substring(end);
                };
    }
}
