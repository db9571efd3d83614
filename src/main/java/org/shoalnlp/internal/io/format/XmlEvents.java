package org.shoalnlp.internal.io.format;

import static java.util.Objects.requireNonNullElse;

import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Limits;
import org.shoalnlp.internal.text.source.Source;

/** An XML file as a stream of events. It reads no DTD and resolves no external entity. */
final class XmlEvents {
  private final Source source;
  private final XMLStreamReader reader;

  XmlEvents(Source source) {
    this.source = source;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      reader = factory.createXMLStreamReader(source.xml());
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Moves to the next event, and returns false at the end. */
  boolean next() {
    try {
      return reader.hasNext() && reader.next() != XMLStreamConstants.END_DOCUMENT;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK's parser has no message for some faults in a DOCTYPE.
      throw source.fatal(line(), "malformed XML");
    }
  }

  boolean isTag() {
    return reader.isStartElement() || reader.isEndElement();
  }

  boolean starts(String name) {
    return reader.isStartElement() && reader.getLocalName().equals(name);
  }

  boolean ends(String name) {
    return reader.isEndElement() && reader.getLocalName().equals(name);
  }

  /** The characters of this event, if it has any. */
  String text() {
    return reader.isCharacters() ? reader.getText() : "";
  }

  /** All the text up to the end of the element that has just started. */
  String content() {
    String name = reader.getLocalName();
    StringBuilder text = new StringBuilder();
    while (next() && !ends(name)) {
      append(text);
    }
    return text.toString();
  }

  void append(StringBuilder text) {
    if (text.append(text()).length() > Limits.LINE) {
      throw source.fatal(
          line(), "an element's text is longer than the limit of " + Limits.LINE + " characters");
    }
  }

  String attribute(String name) {
    return requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  long line() {
    return Math.max(1, reader.getLocation().getLineNumber());
  }

  private ShoalException malformed(XMLStreamException e) {
    String cause =
        String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "").replaceAll("\\s+", " ");
    return source.fatal(
        e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
        "malformed XML: " + cause);
  }
}
