package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import needle.grader.Tools;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Debian's Chromium, driven as a person would drive it. It can reach nothing but loopback. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser(Path folder) {
        ChromeOptions options = new ChromeOptions().setBinary(Tools.require("chromium").toFile())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--disable-background-networking",
                        "--disable-component-update", "--disable-dev-shm-usage", "--hide-scrollbars",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                        "--user-data-dir=" + folder.resolve("profile"))
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString(),
                        "intl.accept_languages", "en"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // The test of the nginx recipe makes its own certificate.
        options.setAcceptInsecureCerts(true);
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        // Given the driver's path, Selenium does not try to download one.
        driver = new ChromeDriver(new ChromeDriverService.Builder().withTimeout(Await.PATIENCE)
                .usingDriverExecutable(Tools.require("chromedriver").toFile()).build(), options);
        driver.manage().timeouts().scriptTimeout(Await.PATIENCE);
        resize(1280);
    }

    ChromeDriver driver() {
        return driver;
    }

    void open(String url) {
        driver.get(url);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void type(String name, String text) {
        find("[name=" + name + "]").sendKeys(text);
    }

    /** Presses Enter on the link or button with this text, and waits for the next page. */
    void follow(String text) {
        leadsOn(() -> control(text).sendKeys(Keys.ENTER));
    }

    WebElement control(String text) {
        return driver.findElement(By.xpath("//*[self::a or self::button][normalize-space()='" + text + "']"));
    }

    void leadsOn(Runnable action) {
        mark();
        action.run();
        Await.until("the next page", () -> {
            try {
                return !isMarked() && "complete".equals(script("return document.readyState"));
            } catch (WebDriverException betweenPages) {
                return false;
            }
        });
    }

    /** The mark is lost when the page is left or reloaded. */
    void mark() {
        script("window.marked = true");
    }

    boolean isMarked() {
        return Boolean.TRUE.equals(script("return window.marked"));
    }

    String text() {
        return (String) script("return document.querySelector('main').innerText");
    }

    void awaitText(String part) {
        Await.until("'" + part + "' on the page", () -> text().contains(part));
    }

    Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    void resize(int width) {
        resize(width, 800);
    }

    void screenshot(Path file) throws IOException {
        int width = ((Number) script("return innerWidth")).intValue();
        resize(width, Math.min(2000, ((Number) script("return document.documentElement.scrollHeight")).intValue()));
        Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
        resize(width);
    }

    /** What axe calls serious or critical. */
    List<String> barriers() {
        com.deque.html.axecore.results.Results results = new AxeBuilder().analyze(driver);
        assertFalse(results.isErrored() || results.getPasses().isEmpty(), results.getErrorMessage());
        return results.getViolations().stream().filter(rule -> rule.getImpact().matches("serious|critical"))
                .map(rule -> rule.getId() + " at " + rule.getNodes().get(0).getHtml()).toList();
    }

    /** Since the last call: errors in scripts, and whatever the content security policy blocked. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream().map(entry -> entry.getMessage())
                .filter(message -> !message.contains("the server responded with a status of 4")).toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand("Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }
}
