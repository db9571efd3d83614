package org.shoalnlp.internal.io.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.shoalnlp.Chromium;
import org.shoalnlp.Shell;
import org.shoalnlp.Trained;

/** Opens the pages in headless Chromium, and leaves screenshots in target/screenshots. */
class BrowserTest {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeEach
  void start() {
    if (browser == null) {
      browser = Chromium.start(folder);
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void show(String name, String input, Object... command) throws IOException {
    Path page = folder.resolve(name + ".html");
    Shell.piping(input, Stream.concat(Arrays.stream(command), Stream.of(page)).toArray()).output();
    browser.get(page.toUri().toString());
    Chromium.screenshot(browser, name);
    assertThat(browser.findElements(By.cssSelector("script, link, img, iframe, [src], [href]")))
        .isEmpty();
  }

  private static WebElement first(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  @Test
  void eachLayerIsSwitchedFromTheKeyboard() throws IOException {
    show(
        "annotate",
        "The captain said that the ferry would leave at noon.",
        "annotate --to html -o");
    assertThat(first(".senses").getText()).contains("ferry.n.01", "boat");
    assertThat(first(".roles").getText()).contains("say.01", "ARG0");
    for (String shown :
        List.of(
            ".tag", ".lemma", ".chunk > small", ".clause .clause", ".tree", ".senses", ".roles")) {
      Supplier<String> look =
          () -> first(shown).getCssValue("display") + first(shown).getCssValue("border-top-width");
      String before = look.get();
      new Actions(browser).sendKeys(Keys.TAB, Keys.SPACE).perform();
      assertThat(look.get()).as(shown).isNotEqualTo(before);
    }
    assertThat(first(".sentence").getText())
        .isEqualTo("The captain said that the ferry would leave at noon .");
  }

  @Test
  void markupInTheTextStaysText() throws IOException {
    show(
        "markup",
        "<script>alert(1)</script>/NN sank/VBD <img>/NN",
        "annotate --from tagged --to html -o");
    assertThat(first(".sentence").getText()).contains("<script>alert(1)</script>");
    show(
        "markup-report",
        "<script> NN B-<img>\nsank VBD B-VP\n",
        "evaluate chunk --from conll2000 --html");
    assertThat(first(".mistakes").getText()).contains("<script>", "<img>");
  }

  @Test
  void chineseIsShownAsChinese() throws IOException {
    show(
        "chinese",
        "老船长看见三只海鸥。",
        "annotate --model",
        Trained.CHUNK_LEXICALIZED_HMM.frozen(),
        "--to html -o");
    assertThat(first("[lang=zh] .chunk").getText()).contains("船长", "BNP");
  }

  @Test
  void theReportShowsScoresConfusionsAndErrors() throws IOException {
    show(
        "evaluate",
        Files.readString(Shell.fixture("chunks.conll"))
            .replace("harbor NN I-NP", "harbor NN B-NP")
            .replace("B-ADVP", "B-PP"),
        "evaluate chunk --html");
    assertThat(first(".scores").getText()).contains("exact spans");
    assertThat(first(".matrix").getText()).contains("(none)");
    assertThat(first(".mistakes").getText()).contains("PP found as ADVP", "the harbor");
  }
}
