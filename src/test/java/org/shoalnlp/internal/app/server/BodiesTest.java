package org.shoalnlp.internal.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;

/** What a request may bring: texts in any charset, files, and too much. */
class BodiesTest {
  private static final String BYTES = "application/octet-stream";

  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() {
    served = new Served(folder);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16", "utf-8"})
  void theCharsetIsHeeded(String charset) throws Exception {
    assertThat(
            served
                .post(
                    "annotate?layers=pos&to=tagged",
                    "text/plain; charset=" + charset,
                    "The café closed.".getBytes(charset))
                .body())
        .contains("café/NN");
  }

  @Test
  void anUnknownCharsetIsNamed() throws Exception {
    HttpResponse<String> answer = served.post("annotate", "text/plain; charset=runes", new byte[1]);
    assertThat(answer.statusCode()).isEqualTo(415);
    assertThat(answer.body()).startsWith("the charset").contains("runes");
  }

  @Test
  void anEmojiCountsAsOneCharacter() throws Exception {
    assertThat(served.post("annotate?layers=pos&to=tagged", "😀 ".repeat(50_000)).statusCode())
        .isEqualTo(200);
    assertThat(served.post("annotate?layers=pos", "😀 ".repeat(50_000) + "a").statusCode())
        .isEqualTo(413);
  }

  @Test
  void aLongStringIsStillJson() throws Exception {
    assertThat(
            served
                .post("inception/predict", "{\"typeSystem\":\"" + "x".repeat(22_000_000) + "\"}")
                .body())
        .startsWith("the request lacks");
  }

  @Test
  void aClientThatSendsTooMuchBeforeItListensSeesWhy() throws Exception {
    byte[] body = new byte[30_000_000];
    try (Socket socket =
        served.begin(
            "POST /annotate HTTP/1.1", "Host: localhost", "Content-Length: " + body.length)) {
      socket.getOutputStream().write(body);
      assertThat(Served.status(socket)).isEqualTo(413);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "a.txt → windows-1252 → The café closed.|We left at noon.",
        "a.txt → UTF-16LE → The café closed.|We left at noon.",
        "a.csv → UTF-8 → id,text|7,The café closed.|8,We left.",
        "a.html → UTF-8 → <html><body><p>The caf&eacute; closed.</p></body></html>",
        "a.md → UTF-8 → The **café** closed.||We left."
      })
  void aFileIsReadAsTheCommandReadsIt(String name, String charset, String lines) throws Exception {
    byte[] bytes = lines.replace("|", "\r\n").getBytes(charset);
    assertThat(served.post("annotate?layers=pos&file=" + name, BYTES, bytes).body())
        .contains("\"text\":\"café\"")
        .isEqualTo(
            Shell.run("annotate --layers pos --to json", Files.write(folder.resolve(name), bytes))
                .output());
  }

  @Test
  void aFileThatCannotBeReadGetsTheCommandsMessage() throws Exception {
    byte[] pdf = ("%PDF-1.4\n" + "0".repeat(500_000)).getBytes(UTF_8);
    Path file = Files.write(folder.resolve("a.pdf"), pdf);
    assertThat(Shell.run("annotate", file).err())
        .contains("PDF")
        .endsWith(served.post("annotate?file=a.pdf", BYTES, pdf).body());
    assertThat(
            served
                .post("annotate?file=a.txt", BYTES, "We left. ".repeat(20_000).getBytes(UTF_8))
                .body())
        .startsWith("a.txt has more than 100000 characters");
  }
}
