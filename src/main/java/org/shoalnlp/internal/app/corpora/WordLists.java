package org.shoalnlp.internal.app.corpora;

import java.nio.file.Path;
import java.util.List;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.role.RoleMeanings;
import org.shoalnlp.internal.layer.role.Roleset;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.primitive.Monitor;

/** Builds the bundled files that are lists and not models. */
public final class WordLists {
  private WordLists() {}

  /** A list whose corpus is missing stays as it is. */
  public static void write(Path corpora, Path target, Monitor monitor) {
    CorpusFolder frames = new CorpusFolder(corpora, monitor);
    List<Roleset> rolesets = FrameFiles.read(frames).rolesets();
    if (!frames.provenance().isEmpty()) {
      write(target, RoleMeanings.LOCATION, RoleMeanings.encode(rolesets, frames.provenance()));
    }
  }

  private static void write(Path folder, String location, byte[] bytes) {
    AtomicFile.write(folder.resolve(location.substring(Locations.MODELS.length())), bytes);
  }
}
