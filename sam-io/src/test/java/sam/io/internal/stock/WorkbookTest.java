package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest extends SmallStockFolder {
    private static final String ROWS =
            Resaved.rows("Year,1,2,3\n2001,1200,830.5,41\n2002,1350,910,52.25\n2003,990,1020.5,60");
    private static final UnaryOperator<String> UNCALCULATED =
            text -> text.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");

    @BeforeEach
    void deleteCatch() throws IOException {
        delete("cn.dat");
    }

    private void saveCatch(UnaryOperator<String> change, String rows) throws IOException {
        Resaved.workbook(folder.resolve("cn.xlsx"), change, rows);
    }

    private static UnaryOperator<String> merging(String range) {
        return text ->
                text.replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='" + range + "'/></mergeCells>");
    }

    @Test
    void aFormulasZeroCountsOnlyIfItWasCalculated() throws IOException {
        String zero = ROWS.replace("<v>60</v>", "<f>D3-D3</f><v>0</v>");
        saveCatch(text -> text, zero);
        assertThat(read().fleets().get(0).observations().get(2003, 3)).isZero();
        saveCatch(UNCALCULATED, zero);
        assertRefused("cn.xlsx, line 4", "the formula in 'D4' was never calculated");
        saveCatch(UNCALCULATED, ROWS.replace("<v>2003</v>", "<f>A3+1</f><v>0</v>"));
        assertRefused("formula in A4");
        saveCatch(UNCALCULATED, ROWS.replace("<v>60</v>", "<f>6*10</f><v>60</v>"));
        assertThat(read()).isEqualTo(clean);
    }

    @Test
    void partsAreFoundByTheirRelationships() throws IOException {
        UnaryOperator<String> renamed = text -> text.replace("xl/", "book/")
                .replace("workbook.xml", "Main.xml")
                .replace("Target='book/Main", "Target='/BOOK/main")
                .replace("sharedStrings.xml", "words.xml")
                .replace("styles.xml", "looks.xml");
        String rows = ROWS.replace("<c t='inlineStr'><is><t>Year</t></is></c>", "<c t='s'><v>0</v></c>");
        saveCatch(renamed, rows);
        assertThat(read()).isEqualTo(clean);
        saveCatch(renamed, rows.replace("<c><v>41", "<c s='1'><v>41"));
        assertRefused("line 2: 'a date'");
    }

    @ParameterizedTest
    @ValueSource(ints = {27, 31, 36, 50, 56, 58, 71})
    void anEastAsianDateIsNoNumber(int format) throws IOException {
        String rows = ROWS.replace("<c><v>41", "<c s='1'><v>41");
        saveCatch(text -> text.replace("'16'", "'" + format + "'"), rows);
        assertRefused("line 2: 'a date'");
        String own = "<numFmts><numFmt numFmtId='16' formatCode='0.0\"尾\"'/></numFmts><cellStyleXfs>";
        saveCatch(text -> text.replace("<cellStyleXfs>", own).replace("'16'", "'" + format + "'"), rows);
        assertThat(read()).isEqualTo(clean);
    }

    @Test
    void mergedHeadingsAndLabelsHoldForAllTheirCells() throws IOException {
        saveCatch(merging("A1:A2"), Resaved.rows("Year,Age") + ROWS.replace("<t>Year</t>", "<t></t>"));
        assertThat(read()).isEqualTo(clean);
        saveCatch(merging("A2:A3"), Resaved.rows("year,age,value\n2001,1,5\n,2,6\n2003,3,7"));
        assertThat(read().fleets().get(0).observations().get(2001, 2)).isEqualTo(6);
    }
}
