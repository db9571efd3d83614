package org.shoalnlp.internal.app.corpora;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Checksums;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.text.Languages;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;
import org.shoalnlp.internal.uima.files.Input;
import org.shoalnlp.internal.uima.host.Host;
import org.shoalnlp.internal.uima.pipeline.Corpus;

/** A folder of corpora, laid out as docs/models.md says. It notes what is read for training. */
public final class CorpusFolder {
  private final Path root;
  private final Set<String> provenance = new LinkedHashSet<>();

  public CorpusFolder(Path root) {
    this.root = root;
  }

  boolean has(String name) {
    return Files.exists(root.resolve(name));
  }

  private Path existing(String name) {
    if (!has(name)) {
      throw new ShoalException(
          root.resolve(name) + ": this corpus is missing; docs/models.md says where to get it");
    }
    return root.resolve(name);
  }

  /** The path of a file or folder that a model is to learn from. */
  Path training(String name) {
    Path path = existing(name);
    provenance.add(name + " " + checksum(Input.list(List.of(path.toString()), List.of())));
    return path;
  }

  /** The SHA-256 of some files, one after the other. */
  public static String checksum(List<Input> files) {
    MessageDigest digest = Checksums.start();
    for (Input file : files) {
      try {
        digest.update(file.path() == null ? new byte[0] : Files.readAllBytes(file.path()));
      } catch (IOException e) {
        throw Failures.of(file.location(), e);
      }
    }
    return Checksums.finish(digest);
  }

  /** The texts of a file or folder that has no labels. */
  public Stream<String> texts(String name) {
    return new Corpus(List.of(training(name).toString()), "text", null, Languages.ENGLISH)
        .load(Host.DEFAULT).documents().stream().map(PlainDocument::text);
  }

  List<PlainSentence> read(String name) {
    return sentences(training(name));
  }

  List<PlainSentence> heldOut(String name) {
    return sentences(existing(name));
  }

  private static List<PlainSentence> sentences(Path path) {
    return PlainDocument.sentencesOf(
        new Corpus(List.of(path.toString()), null, null, "en").load(Host.DEFAULT).documents());
  }

  /** The name and checksum of each corpus that was read for training. */
  public List<String> provenance() {
    return List.copyOf(provenance);
  }
}
