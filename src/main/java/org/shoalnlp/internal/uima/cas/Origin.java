package org.shoalnlp.internal.uima.cas;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import java.util.Iterator;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.jspecify.annotations.Nullable;

/**
 * Where a document comes from. Consumers use it to restore the order of reading after several
 * threads have worked, and to tell a whole file from one that failed halfway.
 *
 * @param sequence its place among all documents read, or -1 if another reader made it
 * @param file the file's name within the collection
 * @param part its place in the file, from 1; {@link #FAILED} if it could not be annotated
 * @param checksum the file's SHA-256, which only its last part knows
 */
public record Origin(
    long sequence, String file, String uri, int part, boolean last, String checksum) {
  public static final int FAILED = 0;

  private static final String KEY = "org.shoalnlp.origin";

  public static Origin of(JCas cas) {
    DocumentMetaData metadata = metadata(cas);
    String uri = metadata == null ? "" : requireNonNullElse(metadata.getDocumentUri(), "");
    for (MetaDataStringField field : cas.getAnnotationIndex(MetaDataStringField.class)) {
      if (metadata != null
          && KEY.equals(field.getKey())
          && String.valueOf(field.getValue()).matches("(?s)\\d{1,18} \\d{1,9} \\w* \\S* .*")) {
        String[] parts = field.getValue().split(" ", 5);
        return new Origin(
            Long.parseLong(parts[0]),
            parts[4],
            parts[3],
            Integer.parseInt(parts[1]),
            !parts[2].isEmpty(),
            parts[2]);
      }
    }
    return new Origin(-1, documentId(cas), uri, 1, true, "");
  }

  public static String documentId(JCas cas) {
    DocumentMetaData metadata = metadata(cas);
    return metadata == null || metadata.getDocumentId() == null
        ? "document"
        : metadata.getDocumentId();
  }

  private static @Nullable DocumentMetaData metadata(JCas cas) {
    Iterator<DocumentMetaData> all = cas.getAnnotationIndex(DocumentMetaData.class).iterator();
    return all.hasNext() ? all.next() : null;
  }

  /** Records this origin, and gives the document its metadata unless it came with some. */
  public void writeTo(JCas cas, String id) {
    if (metadata(cas) == null) {
      DocumentMetaData metadata = DocumentMetaData.create(cas);
      metadata.setDocumentId(id);
      metadata.setDocumentTitle(id);
      metadata.setIsLastSegment(last);
      if (!uri.isEmpty()) {
        // DKPro Core's writers name a file after what follows the base.
        metadata.setDocumentUri(part > 1 ? uri + "." + part : uri);
        metadata.setDocumentBaseUri(base());
      }
    }
    erase(cas);
    MetaDataStringField field = new MetaDataStringField(cas);
    field.setKey(KEY);
    field.setValue(sequence + " " + part + " " + checksum + " " + uri + " " + file);
    field.addToIndexes();
  }

  private String base() {
    int end = uri.length();
    for (long levels = file.chars().filter(c -> c == '/').count();
        levels >= 0 && end > 0;
        levels--) {
      end = uri.lastIndexOf('/', end - 1);
    }
    return uri.substring(0, end + 1);
  }

  /** Takes the record out, since it means nothing after this run. */
  public static void erase(JCas cas) {
    cas.select(MetaDataStringField.class)
        .filter(field -> KEY.equals(field.getKey()))
        .toList()
        .forEach(TOP::removeFromIndexes);
  }

  public Origin failed() {
    return new Origin(sequence, file, uri, FAILED, false, "");
  }
}
