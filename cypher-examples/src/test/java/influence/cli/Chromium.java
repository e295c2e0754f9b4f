package influence.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless Chromium that can reach nothing but 127.0.0.1. */
final class Chromium implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final ChromeDriver driver;

  static boolean installed() {
    return browser().isPresent() && onPath("chromedriver").isPresent();
  }

  Chromium() {
    ChromeOptions options = new ChromeOptions().setBinary(browser().orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        // Neo4j Browser asks outside hosts for fonts and analytics.
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1300,1050");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    File chromedriver = onPath("chromedriver").orElseThrow();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  void connect(String address) {
    driver.get(address);
    new WebDriverWait(driver, PATIENCE)
        .until(
            page -> {
              driver.executeScript("document.querySelector('[data-testid=connect]')?.click()");
              return texts("[data-testid=frameCommand]").stream()
                  .anyMatch(text -> text.contains(":style"));
            });
  }

  /** Runs a query as a user would, and waits for its picture. */
  void draw(String query) {
    await("#monaco-main-editor").click();
    driver.executeCdpCommand("Input.insertText", Map.of("text", query));
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys(Keys.ENTER).keyUp(Keys.CONTROL).perform();
    await("svg g.node");
  }

  /** Opens a page on a screen of this width, and saves a picture of all of it. */
  void open(Path page, int width, Path picture) throws IOException {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    driver.get(page.toUri().toString());
    Map<String, Object> clip =
        Map.of(
            "x",
            0,
            "y",
            0,
            "width",
            width,
            "height",
            number("document.documentElement.scrollHeight"),
            "scale",
            1);
    save("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip), picture);
  }

  void print(Path pdf) throws IOException {
    save("Page.printToPDF", Map.of(), pdf);
  }

  long number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).longValue();
  }

  private void save(String command, Map<String, Object> arguments, Path file) throws IOException {
    Files.write(
        file,
        Base64.getDecoder()
            .decode((String) driver.executeCdpCommand(command, arguments).get("data")));
  }

  /** The captions of the drawn nodes of this colour. */
  List<String> captions(String colour) {
    return texts("svg g.node:has(circle[fill='" + colour + "' i])");
  }

  /** Saves the newest frame at full size, once the layout has come to rest. */
  void screenshot(Path file) throws IOException {
    driver.executeScript("document.querySelector('[title=Fullscreen]').click()");
    driver.executeScript(
        "document.querySelector('[aria-label^=Collapse][aria-label*=properties]')?.click()");
    awaitRest();
    await("[aria-label=zoom-to-fit]").click();
    awaitRest();
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  private void awaitRest() {
    AtomicReference<Rectangle> last = new AtomicReference<>();
    new WebDriverWait(driver, PATIENCE)
        .until(
            page -> {
              Rectangle now = await("svg g.node").getRect();
              return now.equals(last.getAndSet(now));
            });
  }

  @Override
  public void close() {
    driver.quit();
  }

  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.trim())",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  private WebElement await(String selector) {
    return new WebDriverWait(driver, PATIENCE)
        .withMessage(() -> String.join("", texts("#mount")))
        .until(page -> page.findElement(By.cssSelector(selector)));
  }

  private static Optional<File> browser() {
    return onPath("chromium").or(() -> onPath("chromium-browser"));
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
