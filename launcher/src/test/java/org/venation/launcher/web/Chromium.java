package org.venation.launcher.web;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.InvalidElementStateException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.venation.launcher.Launched;

/** A headless browser at 1280×720. Every step waits until the page is ready for it. */
final class Chromium implements AutoCloseable {
  private static final Optional<File> BROWSER =
      onPath("chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = onPath("chromedriver");

  private final ChromeDriverService service;
  private final RemoteWebDriver driver;

  static boolean isInstalled() {
    return BROWSER.isPresent() && DRIVER.isPresent();
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  Chromium(Path downloads) throws IOException {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(BROWSER.orElseThrow())
            .addArguments("--headless", "--disable-gpu", "--no-first-run", "--disable-extensions")
            // No name resolves, so the browser reaches no host but the server of the test.
            .addArguments(
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic")
            .setExperimentalOption(
                "mobileEmulation",
                Map.of(
                    "deviceMetrics",
                    Map.of("width", 1280, "height", 720, "mobile", false, "touch", false)))
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory", Files.createDirectories(downloads).toString()));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(DRIVER.orElseThrow())
            .usingAnyFreePort()
            .withTimeout(Duration.ofMinutes(2))
            .withLogOutput(OutputStream.nullOutputStream())
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, false);
    } catch (RuntimeException notStarted) {
      service.stop();
      throw notStarted;
    }
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
  }

  void visit(String url) {
    driver.get(url);
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  /**
   * Waits for a condition. An element that is not there yet, or was just redrawn, is no failure.
   */
  void await(String what, BooleanSupplier condition) {
    try {
      Launched.await(
          what,
          () -> {
            try {
              return condition.getAsBoolean();
            } catch (NoSuchElementException
                | StaleElementReferenceException
                | InvalidElementStateException notYet) {
              return false;
            }
          });
    } catch (AssertionError | InterruptedException never) {
      fail("No " + what + ". The page says:\n" + evaluate("document.body.innerText"), never);
    }
  }

  private void on(String selector, Consumer<WebElement> action) {
    await(
        selector,
        () -> {
          WebElement element = driver.findElement(By.cssSelector(selector));
          boolean enabled = element.isEnabled();
          if (enabled) {
            action.accept(element);
          }
          return enabled;
        });
  }

  void click(String selector) {
    on(selector, WebElement::click);
  }

  /** Replaces the text of a field. */
  void type(String selector, String text) {
    on(selector, field -> field.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text));
  }

  void choose(String list, String value) {
    click(list + " option[value='" + value + "']");
  }

  void pick(String selector, Path file) {
    on(selector, picker -> picker.sendKeys(file.toString()));
  }

  /** Presses a key, and holds some others meanwhile, wherever the focus is. */
  void press(CharSequence key, Keys... held) {
    Actions actions = mouse();
    Stream.of(held).forEach(actions::keyDown);
    actions.sendKeys(key);
    Stream.of(held).forEach(actions::keyUp);
    actions.perform();
  }

  /** Moves the pointer to some pixels right of and below an element's middle. */
  Actions pointAt(String selector, int right, int down) {
    on(selector, element -> mouse().moveToElement(element, right, down).perform());
    return mouse();
  }

  Actions mouse() {
    return new Actions(driver);
  }

  /** Waits for an element, and gives its text. */
  String text(String selector) {
    AtomicReference<String> text = new AtomicReference<>();
    on(selector, element -> text.set(element.getDomProperty("innerText")));
    return text.get();
  }

  void sees(String selector, String text) {
    await(
        "'" + text + "' in " + selector,
        () -> driver.findElement(By.cssSelector(selector)).getText().contains(text));
  }

  void finds(String selector) {
    await(selector, () -> has(selector));
  }

  void loses(String selector) {
    await("end of " + selector, () -> !has(selector));
  }

  boolean has(String selector) {
    return !driver.findElements(By.cssSelector(selector)).isEmpty();
  }

  /** What the console has shown since the last call, but for requests that were refused. */
  List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches(".*/api/.* responded with a status of 400.*"))
        // A poll may notice that the open file is gone while it is being renamed.
        .filter(message -> !message.matches(".*/api/network.* responded with a status of 404.*"))
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
