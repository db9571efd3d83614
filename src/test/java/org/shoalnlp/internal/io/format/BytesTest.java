package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Source;

class BytesTest {
  private static final String WESTERN = "The DT B-NP\ncafé NN I-NP\n“ `` O\n\nNaïve JJ B-ADJP\n";
  private static final String CHINESE =
      "[小/a 船/n]BNP 在/p 清晨/t 出海/v ，/w 我/r 看/v 海水/n 和/c 天空/n 。/w\n";

  private static byte[] encode(String text, String charset) {
    return text.getBytes(Charset.forName(charset));
  }

  private static String read(byte[] bytes) {
    return Reading.as(Format.BRACKETS, bytes, null);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodingsAreDetected(String charset, boolean marked) {
    assertThat(read(encode((marked ? "\ufeff" : "") + WESTERN, charset)))
        .isEqualTo("[The/DT café/NN]NP “/``\n[Naïve/JJ]ADJP\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GB18030", "GBK", "Big5", "UTF-16"})
  void chineseEncodingsAreDetected(String charset) {
    assertThat(read(encode(CHINESE, charset))).isEqualTo(CHINESE);
  }

  @Test
  void lineEndsAndPackingMakeNoDifference() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(WESTERN.getBytes(UTF_8));
    }
    String expected = read(WESTERN.getBytes(UTF_8));
    assertThat(read(packed.toByteArray())).isEqualTo(expected);
    assertThat(List.of(WESTERN.replace("\n", "\r\n"), WESTERN.replace('\n', '\r'), WESTERN.strip()))
        .allSatisfy(text -> assertThat(read(text.getBytes(UTF_8))).isEqualTo(expected));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), packed.size() - 12)))
        .hasMessage("in: the file is cut short");
  }

  @Test
  void joinedGzipFilesAreReadWholeFromAStreamThatComesSlowly() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (String line : List.of("first\n", "second\n")) {
      try (OutputStream out = new GZIPOutputStream(joined)) {
        out.write(line.getBytes(UTF_8));
      }
    }
    ByteArrayInputStream slow =
        new ByteArrayInputStream(joined.toByteArray()) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(1, length));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try (Source source = new Source("in", slow, null)) {
      assertThat(source.peek(100)).isEqualTo("first\nsecond\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"café|’s", "café, naïve, thé, né|“a” – b’s", "“Hi” 😀|é"})
  void windowsBytesInUtf8SpoilNothing(String parts) {
    String[] halves = parts.split("\\|", -1);
    for (String gap : List.of(" ", " a".repeat(40_000))) {
      assertThat(text(encode(halves[0] + gap, "UTF-8"), encode(halves[1], "windows-1252")))
          .isEqualTo(halves[0] + gap + halves[1]);
      assertThat(text(encode(halves[1] + gap, "windows-1252"), encode(halves[0], "UTF-8")))
          .isEqualTo(halves[1] + gap + halves[0]);
    }
  }

  private static String text(byte[] first, byte[] second) {
    byte[] bytes = ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
    return Reading.documents(bytes, Format.TEXT).get(0).text();
  }

  @Test
  void aCharacterThatIsCutOffIsNoWindowsByte() {
    assertThatThrownBy(() -> text(encode("café\n", "UTF-8"), new byte[] {'a', (byte) 0xc3, '.'}))
        .hasMessageStartingWith("in:2: bytes that are not valid UTF-8");
  }

  @Test
  void theFirstAccentMayComeLate() {
    assertThat(read(encode("a DT O\n\n".repeat(20_000) + WESTERN, "windows-1252")))
        .endsWith("[Naïve/JJ]ADJP\n");
  }

  @Test
  void anUnclearEncodingNamesTheLineAndTheOption() {
    byte[] russian = encode("ok\nКорабль вышел в открытое море", "windows-1251");
    assertThatThrownBy(() -> read(russian)).hasMessageContainingAll("in:2:", "--encoding");
    assertThatThrownBy(() -> read(encode("배가 바다로 나갔다", "EUC-KR")))
        .hasMessageContaining("--encoding");
    assertThat(Shell.piping(russian, "annotate --encoding windows-1251 --to tagged").output())
        .contains("Корабль/");
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "TEXT",
        "TAGGED",
        "BRACKETS",
        "CONLL2000",
        "CONLL2001",
        "CONLLU",
        "PENN",
        "PROPBANK",
        "SENSEVAL",
        "SEMCOR",
        "WSD_XML"
      })
  void anEmptyFileIsOneEmptyDocument(Format format) {
    assertThat(Reading.documents(new byte[0], format))
        .singleElement()
        .matches(document -> document.text().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"The tide turned again.\r\n\r\n", "The tide turned again. ", "tide ", "😀"})
  void longTextIsCutWithoutLoss(String unit) {
    String text = "x" + unit.repeat(350_000 / unit.length());
    List<PlainDocument> documents = Reading.documents(text.getBytes(UTF_8), Format.TEXT);
    assertThat(documents)
        .hasSizeGreaterThan(3)
        .allMatch(
            document ->
                document.text().length() <= Limits.DOCUMENT && document.text().endsWith(unit));
    assertThat(documents.stream().map(PlainDocument::text).collect(joining())).isEqualTo(text);
  }
}
