package sam.cli;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, as Debian installs it. */
record Browser(ChromeDriver driver) implements AutoCloseable {
    /** Starts the browser, or skips the calling tests with a notice if there is none. */
    static Browser start(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless=new",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-first-run",
                        "--window-size=1150,1000");
        // Chromium's sandbox refuses to start as root.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability("goog:loggingPrefs", logs);
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options));
    }

    private static File program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseGet(() -> {
                    String notice = "The report's browser tests are skipped: " + name + " is not on the PATH.";
                    System.err.println(notice);
                    return abort(notice);
                });
    }

    /** Opens a page with empty logs, and draws all its figures. */
    void open(Path page) {
        driver.get("about:blank");
        log(LogType.BROWSER);
        log(LogType.PERFORMANCE);
        driver.get(page.toUri().toString());
        driver.executeScript("return import('sam/charts.js').then(charts => charts.drawAll())");
    }

    List<String> console() {
        return log(LogType.BROWSER);
    }

    /** The addresses that were asked for since the page was opened. */
    List<String> requests() {
        return log(LogType.PERFORMANCE).stream()
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .map(event -> event.replaceFirst(".*?\"request\":\\{.*?\"url\":\"([^\"]*)\".*", "$1"))
                .toList();
    }

    /** The text of each element that a CSS selector finds. */
    List<String> texts(String selector) {
        return list("return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);
    }

    /** The heights that the chart library holds for the lines or dots of one panel. */
    double[] plotted(String figure, int panel, String type) {
        return list("""
const chart = echarts.getInstanceByDom([...document.querySelectorAll('[role=img]')].find(each => each.ariaLabel === arguments[0]));
return chart.getOption().series.filter(each => each.xAxisIndex === arguments[1] && each.type === arguments[2])
    .flatMap(each => each.data.map(point => String(point[1])))""", figure, panel, type).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The heights of the corners of a panel's bands, read back from their pixels: the low limits, and then the high ones in reverse. */
    double[] banded(String figure, int panel) {
        return list("""
const chart = echarts.getInstanceByDom([...document.querySelectorAll('[role=img]')].find(each => each.ariaLabel === arguments[0]));
return chart.getZr().storage.getDisplayList(true).filter(each => each.type === 'polygon').flatMap(each => each.shape.points)
    .filter(point => chart.containPixel({gridIndex: arguments[1]}, point))
    .map(point => String(chart.convertFromPixel({gridIndex: arguments[1]}, point)[1]))""", figure, panel).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The squared widths of a panel's bubbles, by year and then by height. Those of the second colour are negative. */
    double[] bubbles(String figure, int panel) {
        return list("""
const chart = echarts.getInstanceByDom([...document.querySelectorAll('[role=img]')].find(each => each.ariaLabel === arguments[0]));
return chart.getOption().series.filter(each => each.xAxisIndex === arguments[1])
    .flatMap((each, i) => each.data.map((at, dataIndex) => [...at, (i ? -1 : 1) * each.symbolSize(at, {dataIndex}) ** 2]))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(each => String(each[2]))""", figure, panel).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The numbers that a table shows in one column. */
    double[] numbers(String table, int column) {
        return list("""
const figure = [...document.querySelectorAll('figure')].find(each => each.querySelector('h3').textContent === arguments[0]);
return [...figure.querySelectorAll('tbody tr')].map(row => row.cells[arguments[1]].textContent.replaceAll(',', '') || 'NaN')""", table, column).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The number that is written at the top of a panel's vertical axis. */
    double topLabel(String figure, int panel) {
        return Double.parseDouble(list("""
const chart = echarts.getInstanceByDom([...document.querySelectorAll('[role=img]')].find(each => each.ariaLabel === arguments[0]));
const axis = chart.getOption().yAxis[arguments[1]];
return [axis.axisLabel.formatter(axis.max)]""", figure, panel).get(0));
    }

    private List<String> list(String script, Object... arguments) {
        return ((List<?>) driver.executeScript(script, arguments))
                .stream().map(String::valueOf).toList();
    }

    private List<String> log(String type) {
        return driver.manage().logs().get(type).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
