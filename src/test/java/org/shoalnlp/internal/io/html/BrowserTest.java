package org.shoalnlp.internal.io.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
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
    assertThat(
            browser.findElements(
                By.cssSelector("script, link, img, iframe, [src], [href]:not([href^='#'])")))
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
    List<WebElement> switches =
        browser.findElements(By.cssSelector("input[name=layer]")).stream()
            .filter(WebElement::isDisplayed)
            .toList();
    assertThat(switches).hasSizeGreaterThanOrEqualTo(7);
    for (WebElement box : switches) {
      WebElement shown = first("main ." + box.getDomAttribute("value"));
      Supplier<String> look = () -> shown.getCssValue("display") + shown.getCssValue("padding-top");
      String before = look.get();
      new Actions(browser).sendKeys(Keys.TAB, Keys.SPACE).perform();
      assertThat(look.get()).as(box.getDomAttribute("id")).isNotEqualTo(before);
    }
    assertThat(first(".sentence").getText())
        .isEqualTo("The captain said that the ferry would leave at noon .");
  }

  @Test
  void aPageListsItsDocumentsAndItsTextHasNoTags() throws IOException {
    show(
        "reviews",
        "id,text\n7,Maria lent Tom her bike.\n8,The pump leaks.\n",
        "annotate --to html -o");
    assertThat(browser.getTitle()).isEqualTo("reviews.html");
    List<WebElement> entries = browser.findElements(By.className("entry"));
    assertThat(entries)
        .extracting(WebElement::getText)
        .containsExactly("7 Maria lent Tom her bike.", "8 The pump leaks.");
    assertThat(entries.get(1).getRect().y).isLessThan(first("article").getRect().y);
    entries.get(1).click();
    assertThat(first(":target .text").getText()).isEqualTo("The pump leaks.");
    assertThat(browser.executeScript("return window.find('lent Tom her bike.', true, false, true)"))
        .isEqualTo(true);
    assertThat(
            browser.executeScript(
                "getSelection().selectAllChildren(document.querySelector('.text')); return"
                    + " String(getSelection()).trim()"))
        .isEqualTo("Maria lent Tom her bike.");
  }

  @Test
  void everyLabelIsExplainedAndADoubtShows() throws IOException {
    show(
        "labels",
        "When the fog lifted, Ada's crew could not set the two nets that they had mended in Oslo.",
        "annotate --variant accurate --to html -o");
    List<String> explained =
        browser.findElements(By.cssSelector(".legend b")).stream()
            .map(WebElement::getText)
            .toList();
    assertThat(browser.findElements(By.cssSelector(".tag, .chunk > small, .phrase, .relation")))
        .extracting(WebElement::getText)
        .isNotEmpty()
        .isSubsetOf(explained);
    assertThat(browser.findElements(By.cssSelector(".part > small")))
        .isNotEmpty()
        .allSatisfy(label -> assertThat(label.getText()).matches(".+ \\S+"));
    assertThat(first(".sensed.doubtful").getCssValue("border-bottom-style")).isEqualTo("dashed");
    assertThat(first(".doubts").isDisplayed()).isTrue();
  }

  @Test
  void aWideDrawingFitsUntilItIsTapped() throws IOException {
    show(
        "wide",
        "The crew of the ferry" + " from the north of the island".repeat(6) + " left.",
        "annotate --layers tree --to html -o");
    int room = first(".drawing").getRect().width;
    assertThat(first(".drawing svg").getRect().width).isLessThanOrEqualTo(room);
    first(".drawing").click();
    assertThat(first(".drawing svg").getRect().width).isGreaterThan(room);
  }

  @Test
  void deepClausesEachHaveABoxOfTheirOwn() throws IOException {
    show(
        "deep",
        "a DT O (S*\n".repeat(8) + "b NN O *" + "S)".repeat(8) + "\n",
        "annotate --from conll2001 --layers lemma --to html -o");
    assertThat(
            browser.findElements(By.className("clause")).stream()
                .filter(box -> box.getTagName().equals("span"))
                .map(box -> box.getRect().height)
                .toList())
        .hasSize(8)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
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
