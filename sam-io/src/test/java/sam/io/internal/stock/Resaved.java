package sam.io.internal.stock;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.io.internal.data.Cells;

/** Saves tables and stocks in the formats that the program only reads. */
final class Resaved {
    private Resaved() {}

    static String wide(Table table) {
        StringBuilder text = new StringBuilder("Year");
        table.ages().forEach(age -> text.append(',').append(age < 0 ? "index" : age.toString()));
        for (int year : table.years()) {
            text.append('\n').append(year);
            table.ages().forEach(age -> text.append(',').append(cell(table.get(year, age))));
        }
        return text + "\n";
    }

    /** The tables of a stock with one catch fleet, by their TAF names. */
    static Map<String, Table> tables(Stock stock) {
        Fishery fishery = stock.fleets().get(0).fishery();
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("catage", stock.fleets().get(0).observations());
        tables.put("wcatch", fishery.catchWeight());
        tables.put("wlandings", fishery.landingWeight());
        tables.put("wdiscards", fishery.discardWeight());
        tables.put("landfrac", fishery.landedFraction());
        tables.put("propf", fishery.fBeforeSpawning());
        tables.put("propm", stock.biology().mBeforeSpawning());
        tables.put("wstock", stock.biology().stockWeight());
        tables.put("maturity", stock.biology().maturity());
        tables.put("natmort", stock.biology().naturalMortality());
        return tables;
    }

    static Path taf(Stock stock, Path folder, boolean workbooks) throws IOException {
        Files.createDirectories(folder);
        Map<String, Table> tables = tables(stock);
        List<Fleet> surveys = stock.fleets().subList(1, stock.fleets().size());
        surveys.forEach(survey -> tables.put(survey.name(), survey.observations()));
        for (Map.Entry<String, Table> table : tables.entrySet()) {
            if (workbooks) {
                workbook(folder.resolve(table.getKey() + ".xlsx"), rows(wide(table.getValue())));
            } else {
                Files.writeString(folder.resolve(table.getKey() + ".csv"), wide(table.getValue()));
            }
        }
        Files.writeString(
                folder.resolve("surveytime.csv"),
                surveys.stream().map(survey -> '"' + survey.name() + '"').collect(Collectors.joining(",")) + "\n"
                        + surveys.stream().map(survey -> cell(survey.time())).collect(Collectors.joining(",")));
        return folder;
    }

    static Path longTable(Stock stock, Path folder) throws IOException {
        StringBuilder text = new StringBuilder("year,fleet,age,value,time\n");
        tables(stock).forEach((name, table) -> append(text, name, table, Double.NaN));
        stock.fleets().stream()
                .skip(1)
                .forEach(survey -> append(text, survey.name(), survey.observations(), survey.time()));
        Files.writeString(Files.createDirectories(folder).resolve("stock.csv"), text);
        return folder;
    }

    /** Comma-separated text as a sheet's rows. */
    static String rows(String csv) {
        return csv.lines()
                .map(line -> Arrays.stream(line.split(",", -1))
                        .map(cell -> cell.isEmpty()
                                ? "<c/>"
                                : Cells.isNumber(cell)
                                        ? "<c><v>" + cell + "</v></c>"
                                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
    }

    /** A workbook with these sheets, one shared string, and style 1 for dates. */
    static void workbook(Path file, String... sheets) throws IOException {
        workbook(file, text -> text, sheets);
    }

    /** The same, with a change to the name and the text of every part. */
    static void workbook(Path file, UnaryOperator<String> change, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='S" + i + "' r:id='id" + i + "'/>");
            targets.append("<Relationship Id='id" + i + "' Target='worksheets/" + i + ".xml'/>");
            parts.put(
                    "xl/worksheets/" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + names + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + targets
                        + "<Relationship Type='a/sharedStrings' Target='../xl/sharedStrings.xml'/><Relationship Type='a/styles' Target='/xl/styles.xml'/></Relationships>");
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Type='a/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst><si><r><t>Ye</t></r><r><t>ar</t></r><rPh><t>x</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><cellStyleXfs><xf numFmtId='0'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>");
        try (OutputStream out = Files.newOutputStream(file);
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(change.apply(part.getKey()));
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(change.apply(part.getValue()).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** Two years and two ages; one fleet with discards; an index at age in weight, an aggregated one, and an unused one. */
    static String asap() {
        String selectivity = "0 1 0 1\n".repeat(8);
        return """
                # ASAP VERSION 3.0
                2
                2001
                2
                1
                1
                3
                # M, fecundity, spawning, maturity
                0.3 0.2
                0.3 0.2
                0
                0.25
                0.1 1
                0.2 1
                # Weights
                3
                1 2
                1 4
                0.5 1
                0.5 1
                0.8 1.6
                0.9 1.8
                1 2 1 2 3 2
                1 1
                2
                """ + selectivity + """
                1
                2
                2 2
                1
                0
                1
                # Catch, discards, release
                0.5 0.5 300
                10 5 60
                1 0 50
                0 0 0
                0 0
                0 0
                # Indices
                1 1 2
                2 2 2
                1 1 1
                4 -1 1
                -1 -1 -1
                1 1 1
                1 1 1
                2 2 2
                1 0 1
                1 1 0
                """ + selectivity.repeat(3) + """
                2001 50 0.2 0.75 0.25 30
                2002 70 0.2 0.5 0.5 0
                2001 -999 0.2 0 0 0
                2002 7.5 0.2 0 0 0
                2001 1 0.2 1 1 1
                2002 1 0.2 1 1 1
                -23456
                #$Trawl
                #$Spring
                #$Eggs
                #$Old
                """;
    }

    private static void append(StringBuilder text, String name, Table table, double time) {
        for (int year : table.years()) {
            for (int age : table.ages()) {
                text.append(year + ",\"" + name + "\"," + (age < 0 ? "" : age) + "," + cell(table.get(year, age)) + ","
                        + cell(time) + "\n");
            }
        }
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }
}
