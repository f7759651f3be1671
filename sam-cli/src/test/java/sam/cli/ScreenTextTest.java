package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.InputException;

class ScreenTextTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Terminal terminal = new Terminal(out, err);

    @ParameterizedTest
    @CsvSource({
        "123456.7, 123457",
        "99.96, 100",
        "12.345, 12.3",
        "0.012345, 0.0123",
        "-1.5, -1.50",
        "0.00009996, 1.00e-4",
        "0, 0",
        "NaN, -"
    })
    void numbersAreBrief(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    @Test
    void namesCannotSteerTheTerminal() {
        terminal.print(List.of("Færø" + (char) 27 + "[2J"));

        assertThat(out.toString().strip()).isEqualTo("Færø\\u001b[2J");
    }

    @Test
    void quietKeepsWarnings() {
        terminal.setDetail(true, false);
        terminal.report(List.of("done"));
        terminal.warn(List.of("careful"));

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString().strip()).isEqualTo("Warning: careful");
    }

    @Test
    void anUnexpectedFailureShowsItsTraceOnlyOnRequest() {
        assertThat(new Failures(terminal).report(new IllegalStateException("odd")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("odd", "--verbose").doesNotContain("ScreenTextTest");

        terminal.setDetail(false, true);
        new Failures(terminal).report(new IllegalStateException("odd"));
        assertThat(err.toString()).contains("ScreenTextTest");
    }

    @Test
    void aWrappedCauseIsStillRecognised() {
        assertThat(new Failures(terminal).report(new RuntimeException(new InputException("cn.dat, line 3: short"))))
                .isEqualTo(2);
        assertThat(new Failures(terminal).report(new RuntimeException(new OutOfMemoryError())))
                .isEqualTo(1);
        assertThat(err.toString()).contains("Error: cn.dat, line 3: short", "SAM_JAVA_OPTS=-Xmx");
    }
}
