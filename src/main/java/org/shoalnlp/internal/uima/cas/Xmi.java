package org.shoalnlp.internal.uima.cas;

import java.io.IOException;
import java.io.StringWriter;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.jcas.tcas.DocumentAnnotation;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLSerializer;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Markup;
import org.shoalnlp.internal.text.source.Source;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads and writes UIMA's XMI. */
public final class Xmi {
  /** The name that DKPro Core and INCEpTION give the type system beside their XMI files. */
  public static final String TYPE_SYSTEM = "TypeSystem.xml";

  private Xmi() {}

  /** A parser that refuses a document type, and so resolves no entity. */
  public static SAXParser safeParser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    return factory.newSAXParser();
  }

  /** A {@code lenient} reading drops annotations of unknown types instead of refusing them. */
  public static void read(Source source, JCas cas, boolean lenient) {
    try {
      XMLReader parser = safeParser().getXMLReader();
      parser.setErrorHandler(new DefaultHandler());
      parser.setContentHandler(
          new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas.getCas(), lenient));
      parser.parse(new InputSource(source.xml()));
    } catch (SAXParseException e) {
      String cause = Failures.describe(e);
      boolean unknown = cause.contains("nknown type") || cause.contains("nknown feature");
      throw source.error(
          Math.max(1, e.getLineNumber()),
          "not readable as XMI: "
              + cause
              + (unknown ? " Put its " + TYPE_SYSTEM + " beside it." : ""));
    } catch (ShoalException e) {
      throw e;
    } catch (SAXException | IOException | ParserConfigurationException | RuntimeException e) {
      throw new ShoalException(source.name() + ": not readable as XMI: " + Failures.describe(e), e);
    }
    int length = CasSentence.textOf(cas).length();
    for (Annotation annotation : cas.getAnnotationIndex()) {
      if (!(annotation instanceof DocumentAnnotation)
          && (annotation.getBegin() < 0
              || annotation.getBegin() > annotation.getEnd()
              || annotation.getEnd() > length)) {
        throw new ShoalException(
            source.name()
                + ": a "
                + annotation.getType().getShortName()
                + " lies outside the text, at "
                + annotation.getBegin()
                + "-"
                + annotation.getEnd());
      }
    }
  }

  /** Characters that XML forbids are written as spaces, so that no offset moves. */
  public static String write(JCas cas) {
    StringWriter out = new StringWriter();
    XMLFilterImpl filter =
        new XMLFilterImpl() {
          @Override
          public void startElement(String uri, String local, String name, Attributes attributes)
              throws SAXException {
            AttributesImpl legal = new AttributesImpl(attributes);
            for (int i = 0; i < legal.getLength(); i++) {
              legal.setValue(i, Markup.legal(legal.getValue(i)));
            }
            super.startElement(uri, local, name, legal);
          }

          @Override
          public void characters(char[] chars, int start, int length) throws SAXException {
            super.characters(
                Markup.legal(new String(chars, start, length)).toCharArray(), 0, length);
          }
        };
    filter.setContentHandler(new XMLSerializer(out, false).getContentHandler());
    try {
      new XmiCasSerializer(cas.getTypeSystem()).serialize(cas.getCas(), filter);
    } catch (SAXException e) {
      throw new ShoalException(
          Origin.documentId(cas) + ": cannot be written as XMI: " + Failures.describe(e), e);
    }
    return out + "\n";
  }

  public static String typeSystem(JCas cas) {
    StringWriter out = new StringWriter();
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(cas.getTypeSystem()).toXML(out);
    } catch (SAXException | IOException e) {
      throw new IllegalStateException(e);
    }
    return out.toString();
  }
}
