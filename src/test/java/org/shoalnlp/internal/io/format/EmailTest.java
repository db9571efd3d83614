package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Cases;
import org.shoalnlp.Shell;

class EmailTest {
  private static String read(String headers, String body, String charset) {
    byte[] bytes =
        ("From: ann@example.org\nMIME-Version: 1.0\n" + headers + "\n\n" + body)
            .replace("\n", "\r\n")
            .getBytes(Charset.forName(charset));
    return Reading.documents(bytes, null).get(0).text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          UTF-8 → Subject: =?iso-8859-1?Q?Caf=E9?=⏎ hours⏎Content-Type: text/plain; charset=utf-8⏎Content-Transfer-Encoding: base64 → U2hlIHNhaWQg4oCcbm/igJ0u → Café hours⏎⏎She said “no”.
          UTF-8 → Subject: Café → Naïve. → Café⏎⏎Naïve.
          ISO-8859-2 → Content-Type: text/plain; charset=iso-8859-2 → Łódź → Łódź
          windows-1252 → Content-Type: text/plain; charset=iso-8859-1 → It’s né. → It’s né.
          windows-1252 → Content-Type: text/plain; charset=utf-8 → It’s né. → It’s né.
          UTF-8 → Content-Type: text/plain; charset=unknown-8bit → It’s né. → It’s né.
          UTF-8 → Content-Type: text/html → <p>Fish &amp; chips</p><p>Tea</p> → Fish & chips⏎⏎Tea
          UTF-8 → Content-Type: text/plain; format=flowed; delsp=yes → We sail ⏎ed to  ⏎Dover.⏎-- ⏎Ann → We sailed to Dover.⏎-- ⏎Ann
          """)
  void theSubjectAndTheTextAreDecoded(
      String charset, String headers, String body, String expected) {
    assertThat(read(headers.replace('⏎', '\n'), body.replace('⏎', '\n'), charset))
        .isEqualTo(expected.replace('⏎', '\n') + "\n");
  }

  @Test
  void eachTextIsReadOnceAndAttachmentsAreNot() {
    String body =
        """
        A preamble.
        --outer
        Content-Type: multipart/alternative; boundary=inner

        --inner
        Content-Type: text/html

        <p>Rich.</p>
        --inner

        Plain.
        --inner--
        --outer
        Content-Disposition: attachment; filename=log.txt

        Attached.
        --outer
        Content-Type: message/rfc822

        Subject: Earlier

        Forwarded.
        --outer
        Content-Type: image/png
        Content-Transfer-Encoding: base64

        %s
        --outer--
        """
            .formatted("AAAA\n".repeat(200_000));
    assertThat(read("Subject: Nets\nContent-Type: multipart/mixed; boundary=outer", body, "UTF-8"))
        .isEqualTo("Nets\n\nPlain.\n\nEarlier\n\nForwarded.\n");
  }

  @Test
  void linesMayEndInACarriageReturnAlone() {
    assertThat(
            Reading.documents("Subject: Nets\r\rThey tore.\r".getBytes(UTF_8), Format.EMAIL)
                .get(0)
                .text())
        .isEqualTo("Nets\n\nThey tore.\n");
  }

  @Test
  void theMarksOfQuotedLinesAreNoWords() throws IOException {
    String json =
        Shell.piping(
                "Subject: Nets\n\n> > They tore.\n>\n> We mend them.\n\n>5 are left.\n",
                "annotate --from email --layers pos --to json")
            .output();
    assertThat(Cases.sentences(json, true))
        .containsExactly("Nets", "They tore .", "We mend them .", "> 5 are left .");
  }

  @Test
  void whatHasNoReadableTextIsRefused() {
    assertThatThrownBy(() -> read("Content-Type: application/pkcs7-mime", "AAAA", "UTF-8"))
        .hasMessageContaining("encrypted");
    assertThatThrownBy(() -> Reading.documents("Dear Bob,\n\nHi.".getBytes(UTF_8), Format.EMAIL))
        .hasMessageContaining("headers");
  }
}
