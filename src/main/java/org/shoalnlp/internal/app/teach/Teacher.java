package org.shoalnlp.internal.app.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.shoalnlp.internal.layer.chunk.contract.ChunkModel.CHUNKS;
import static org.shoalnlp.internal.layer.clause.Clauses.CLAUSES;
import static org.shoalnlp.internal.layer.role.Roles.FRAMES;
import static org.shoalnlp.internal.layer.sense.Senses.SENSES;
import static org.shoalnlp.internal.layer.tree.Parsing.PHRASES;
import static org.shoalnlp.internal.text.PlainSentence.TAGS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.layer.accurate.Accurate;
import org.shoalnlp.internal.layer.chunk.Chunking;
import org.shoalnlp.internal.layer.clause.Clauses;
import org.shoalnlp.internal.layer.pos.Tagging;
import org.shoalnlp.internal.layer.role.Roles;
import org.shoalnlp.internal.layer.sense.Senses;
import org.shoalnlp.internal.layer.tree.Parsing;
import org.shoalnlp.internal.model.Memo;
import org.shoalnlp.internal.model.Model;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.Request;
import org.shoalnlp.internal.primitive.Checksums;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Monitor;
import org.shoalnlp.internal.text.PlainDocument;
import org.shoalnlp.internal.text.PlainSentence;

/**
 * Labels passages with an accurate model. That is the slow part of teaching, so the labels are kept
 * in a folder, from which a later run takes them.
 *
 * @param checksum that of the model's file
 */
public record Teacher(Model model, String checksum, Path folder, int threads) {
  private static final int PASSAGES_IN_FILE = 50;

  /** In the order in which they need each other. */
  private static final List<String> LAYERS =
      List.of(
          Tagging.LAYER, Chunking.LAYER, Clauses.LAYER, Parsing.LAYER, Senses.LAYER, Roles.LAYER);

  private static final Labels LABELS =
      new Labels(List.of(TAGS, CHUNKS, CLAUSES, PHRASES, SENSES, FRAMES));

  public static Teacher load(String location, Path folder, int threads) {
    ModelFile file = ModelFile.open(location);
    return new Teacher(
        Accurate.TASK.load(file).model(), Checksums.of(file.bytes()), folder, threads);
  }

  /** Gives the passages all layers, in place. */
  public void label(List<PlainDocument> passages, Monitor monitor) {
    for (int from = 0; from < passages.size(); from += PASSAGES_IN_FILE) {
      int to = Math.min(passages.size(), from + PASSAGES_IN_FILE);
      List<PlainSentence> sentences = PlainDocument.sentencesOf(passages.subList(from, to));
      Path file = folder.resolve(name(sentences));
      if (!Files.exists(file)) {
        for (int passage = from; passage < to; passage++) {
          annotate(passages.get(passage).sentences());
          monitor.progress("labelling", passage + 1, passages.size());
        }
        AtomicFile.write(file, LABELS.encode(sentences));
      }
      // Fresh labels are read back too, so that a resumed run trains the very same models.
      read(file, sentences);
    }
  }

  private void annotate(List<PlainSentence> sentences) {
    Memo memo = new Memo(Long.MAX_VALUE, false);
    LAYERS.forEach(layer -> model.annotate(new Request(layer, sentences, false, memo, threads)));
  }

  private String name(List<PlainSentence> sentences) {
    MessageDigest digest = Checksums.start();
    digest.update(checksum.getBytes(UTF_8));
    sentences.forEach(
        sentence -> digest.update((String.join("\t", sentence.words()) + "\n").getBytes(UTF_8)));
    return Checksums.finish(digest).substring(0, 20) + ".labels";
  }

  private static void read(Path file, List<PlainSentence> sentences) {
    try {
      LABELS.decode(Files.readAllBytes(file), sentences);
    } catch (IOException e) {
      throw Failures.of(file, e);
    } catch (RuntimeException e) {
      throw new ShoalException(file + ": these labels are damaged; delete the file", e);
    }
  }
}
