package org.shoalnlp.internal.app.inception;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.uima.cas.Xmi;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the type system of a request, which must be whole in itself. */
final class TypeSystems {
  /** The elements by which UIMA would open a file or a URL, or read a system property. */
  private static final Set<String> REFERENCES = Set.of("import", "include", "envVarRef");

  private TypeSystems() {}

  static JCas emptyCas(String xml) {
    try {
      Xmi.safeParser().parse(new InputSource(new StringReader(xml)), new ReferenceGuard());
      TypeSystemDescription types =
          UIMAFramework.getXMLParser()
              .parseTypeSystemDescription(
                  new XMLInputSource(
                      new ByteArrayInputStream(
                          xml.replaceFirst("^\\s*<\\?xml[^>]*>", "").getBytes(UTF_8)),
                      null));
      return CasCreationUtils.createCas(types, null, null).getJCas();
    } catch (SAXException
        | IOException
        | ParserConfigurationException
        | UIMAException
        | UIMARuntimeException e) {
      throw new ShoalException(
          "typeSystem: not readable as a type system: " + Failures.describe(e), e);
    }
  }

  private static final class ReferenceGuard extends DefaultHandler {
    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      if (REFERENCES.contains(local)) {
        throw new SAXException(
            "<" + local + "> is not followed; send all types in one description");
      }
    }
  }
}
