package org.shoalnlp.internal.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.shoalnlp.Chromium;

class PageTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private ChromeDriver browser;
  private Served served;

  @BeforeEach
  void start(@TempDir Path folder) {
    browser = Chromium.start(folder);
    browser.manage().timeouts().implicitlyWait(PATIENCE);
    served = new Served(folder, "secret", ServerLimits.DEFAULT);
    browser.get(served.server.url() + "token/secret/");
    shown("lend.01");
  }

  @AfterEach
  void stop() {
    if (browser != null) {
      browser.quit();
      served.close();
    }
  }

  /** Waits until the result or the status holds this text. */
  private WebElement shown(String text) {
    return browser.findElement(
        By.xpath("//*[@id='result' or @id='status']//self::*[text()='" + text + "']"));
  }

  private void drop(String name, String type, String content) {
    browser.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[2]], arguments[0], {type: arguments[1]}));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
        """,
        name,
        type,
        content);
  }

  @Test
  void aNewcomerCanTypeDropSwitchAndDownload(@TempDir Path downloads) throws Exception {
    WebElement roleset = shown("lend.01");
    browser.executeScript("arguments[0].focus()", roleset);
    assertThat(roleset.findElement(By.className("note")).getText()).contains("temporarily");
    Chromium.screenshot(browser, "serve");

    WebElement text = browser.findElement(By.id("text"));
    text.clear();
    text.sendKeys("Gulls ate <img src=x> fish.");
    shown("Gulls");
    assertThat(browser.executeScript("return document.querySelector('#result img')")).isNull();

    browser.findElement(By.id("trees")).sendKeys(Keys.SPACE);
    browser.findElement(By.cssSelector("#result:not(:has(.tree))"));

    drop("a.pdf", "application/pdf", "%PDF-1.4");
    assertThat(browser.findElement(By.cssSelector("#status:not(:empty)")).getText())
        .startsWith("a.pdf is not plain text");
    drop("a.txt", "text/plain", "他们明天去北京。");
    shown("北京");
    assertThat(browser.findElement(By.id("roles")).isEnabled()).isFalse();

    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    for (String format : List.of("json", "csv", "xmi")) {
      browser.findElement(By.cssSelector("button[value=" + format + "]")).sendKeys(Keys.ENTER);
      Path file = downloads.resolve("shoal." + format);
      for (long left = PATIENCE.toMillis(); left > 0 && !Files.exists(file); left -= 50) {
        Thread.sleep(50);
      }
      assertThat(file).content(UTF_8).contains("北京");
    }
  }

  @Test
  void itFitsAPhone() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
    Chromium.screenshot(browser, "serve-phone");
  }
}
