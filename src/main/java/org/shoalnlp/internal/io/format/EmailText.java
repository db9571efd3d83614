package org.shoalnlp.internal.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.dom.Entity;
import org.apache.james.mime4j.dom.Message;
import org.apache.james.mime4j.dom.Multipart;
import org.apache.james.mime4j.dom.SingleBody;
import org.apache.james.mime4j.dom.field.ContentTypeField;
import org.apache.james.mime4j.message.BasicBodyFactory;
import org.apache.james.mime4j.message.DefaultMessageBuilder;
import org.apache.james.mime4j.stream.MimeConfig;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.Gaps;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.source.Encodings;
import org.shoalnlp.internal.text.source.RecordException;
import org.shoalnlp.internal.text.source.Source;

/**
 * The subject of an e-mail and the text that a mail program shows of it, without attachments. This
 * is the only class that knows Mime4j.
 */
final class EmailText {
  private static final Pattern FIRST_HEADER =
      Pattern.compile("(?:\357\273\277)?\\s*+(?:From \\V*\\R)?(?=[!-9;-~]+:)");

  private static final Pattern QUOTED = Pattern.compile("(?m)^>[> ]*+(?<!>(?=\\d))");

  private final Source source;

  private EmailText(Source source) {
    this.source = source;
  }

  static PlainDocument of(String id, Source source) {
    byte[] bytes = source.bytes(Limits.PAGE + 1);
    if (bytes.length > Limits.PAGE) {
      throw source.fatal(1, "the e-mail is longer than the limit of " + Limits.PAGE + " bytes");
    }
    DefaultMessageBuilder builder = new DefaultMessageBuilder();
    builder.setMimeEntityConfig(MimeConfig.PERMISSIVE);
    builder.setBodyFactory(new BasicBodyFactory(true));
    try {
      Message message =
          builder.parseMessage(new ByteArrayInputStream(fromFirstHeader(source, bytes)));
      String text = new EmailText(source).text(message) + "\n";
      List<Span> gaps =
          QUOTED
              .matcher(text)
              .results()
              .map(marks -> new Span(marks.start(), marks.end(), Gaps.NOTHING))
              .toList();
      return new PlainDocument(id, text, List.of(), gaps);
    } catch (IOException e) {
      throw source.fatal(1, "not readable as an e-mail: " + Failures.describe(e));
    } catch (StackOverflowError e) {
      throw source.fatal(1, "the parts of the e-mail are nested too deeply");
    }
  }

  /**
   * Without headers, or with lines that end in CR alone, the parser would take text for headers and
   * drop it.
   */
  private static byte[] fromFirstHeader(Source source, byte[] bytes) {
    String all = new String(bytes, ISO_8859_1);
    Matcher header = FIRST_HEADER.matcher(all);
    if (!header.lookingAt()) {
      throw source.fatal(
          1,
          "this does not start with the headers of an e-mail; read it as prose with --from text");
    }
    return (all.contains("\n") ? all : all.replace('\r', '\n'))
        .substring(header.end())
        .getBytes(ISO_8859_1);
  }

  private String text(Entity entity) throws IOException {
    String subject =
        entity instanceof Message message ? requireNonNullElse(message.getSubject(), "") : "";
    return paragraphs(List.of(subject.strip(), body(entity)));
  }

  private String body(Entity entity) throws IOException {
    String type = entity.getMimeType();
    if (type.equals("multipart/encrypted") || type.matches("application/(x-)?pkcs7-mime")) {
      throw source.fatal(
          1, "the e-mail is encrypted or sealed; save its text from a mail program first");
    } else if ("attachment".equalsIgnoreCase(entity.getDispositionType())
        && !(entity instanceof Message)) {
      return "";
    } else if (entity.getBody() instanceof Message forwarded) {
      return text(forwarded);
    } else if (entity.getBody() instanceof Multipart parts) {
      return type.equals("multipart/alternative")
          ? plainest(parts.getBodyParts())
          : all(parts.getBodyParts());
    } else if (entity.getBody() instanceof SingleBody single && type.matches("text/(plain|html)")) {
      String text = decode(entity, single).replace("\r\n", "\n");
      return type.equals("text/html") ? HtmlText.of(source, text) : unwrapped(entity, text);
    }
    return "";
  }

  private String plainest(List<Entity> alternatives) throws IOException {
    List<Entity> ordered = new ArrayList<>(alternatives);
    ordered.sort(Comparator.comparing(part -> !part.getMimeType().equals("text/plain")));
    for (Entity part : ordered) {
      String text = body(part);
      if (!text.isBlank()) {
        return text;
      }
    }
    return "";
  }

  private String all(List<Entity> parts) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Entity part : parts) {
      texts.add(body(part));
    }
    return paragraphs(texts);
  }

  private static String paragraphs(List<String> texts) {
    return texts.stream()
        .filter(text -> !text.isBlank())
        .map(String::stripTrailing)
        .collect(joining("\n\n"));
  }

  /** A character set that is missing, unknown or wrong is told from the bytes, as a file's is. */
  private String decode(Entity entity, SingleBody body) throws IOException {
    byte[] bytes;
    try (InputStream in = body.getInputStream()) {
      bytes = in.readAllBytes();
    }
    Optional<String> declared = Encodings.decode(bytes, parameter(entity, "charset"));
    if (declared.isPresent()) {
      return declared.get();
    }
    try (Source part = new Source(source.name(), new ByteArrayInputStream(bytes), null)) {
      return part.take(bytes.length);
    } catch (RecordException e) {
      throw source.fatal(
          1,
          "the text of the e-mail does not fit its character set, and no other can be told from its"
              + " bytes");
    }
  }

  /** In flowed text, a space at the end of a line says that the line goes on. */
  private static String unwrapped(Entity entity, String text) {
    return parameter(entity, "format").equalsIgnoreCase("flowed")
        ? text.replaceAll(
            "(?m)(?<!^--) \n(?:>+ ?| )?(?=[^\n])",
            parameter(entity, "delsp").equalsIgnoreCase("yes") ? "" : " ")
        : text;
  }

  private static String parameter(Entity entity, String name) {
    return entity.getHeader() != null
            && entity.getHeader().getField("Content-Type") instanceof ContentTypeField type
        ? requireNonNullElse(type.getParameter(name), "")
        : "";
  }
}
