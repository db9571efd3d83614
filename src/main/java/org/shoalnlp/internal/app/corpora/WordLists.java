package org.shoalnlp.internal.app.corpora;

import java.nio.file.Path;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.layer.segment.CommonWords;
import org.shoalnlp.internal.primitive.Locations;

/** Builds the bundled files that are lists and not models. */
public final class WordLists {
  private WordLists() {}

  public static void write(Path corpora, Path target) {
    CorpusFolder frames = new CorpusFolder(corpora);
    write(
        target,
        RoleMeanings.LOCATION,
        RoleMeanings.encode(FrameFiles.read(frames).rolesets(), frames.provenance()));
    CorpusFolder raw = new CorpusFolder(corpora);
    write(target, CommonWords.LOCATION, CommonWords.encode(raw.texts("raw"), raw.provenance()));
  }

  private static void write(Path folder, String location, byte[] bytes) {
    AtomicFile.write(folder.resolve(location.substring(Locations.MODELS.length())), bytes);
  }
}
