package org.shoalnlp.internal.layer.accurate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.learn.encoder.Encoder;
import org.shoalnlp.internal.learn.encoder.Graph;
import org.shoalnlp.internal.learn.encoder.Matrix;
import org.shoalnlp.internal.learn.encoder.WordPieces;

/** The parts of an accurate model, which the fine-tuning tool writes as files of these names. */
final class Network {
  static final List<String> PARTS =
      List.of(
          "vocabulary.txt",
          "labels.txt",
          "encoder.onnx",
          "words.onnx",
          "spans.onnx",
          "roles.onnx",
          "entries.bin");

  final List<String> tags;
  final List<String> chunkTags;
  final ChunkHead chunks;
  final SpanHead spans;
  final RoleHead roles;
  final ChoiceHead choices;
  final WordPieces pieces;
  final List<Graph> graphs = new ArrayList<>();
  private final Encoder encoder;
  private final Graph words;

  /** What the encoder makes of a sentence. All but the states have a row for each word. */
  static final class Reading {
    /** With a row before the first word and one after the last. */
    final Matrix states;

    final Matrix tags;
    final Matrix chunks;
    final Matrix predicates;
    final Matrix queries;
    private SpanHead.@Nullable Nestings nestings;

    private Reading(List<Matrix> outputs) {
      states = outputs.get(0);
      tags = outputs.get(1);
      chunks = outputs.get(2);
      predicates = outputs.get(3);
      queries = outputs.get(4);
    }

    /** Clauses, trees and roles all need these, so they are found once. */
    synchronized SpanHead.Nestings nestings(SpanHead head) {
      if (nestings == null) {
        nestings = head.parse(states);
      }
      return nestings;
    }
  }

  Network(Entries entries, Function<String, byte[]> parts) {
    // A line of labels for each head, separated by tabs.
    List<List<String>> labels =
        lines(parts.apply("labels.txt")).stream()
            .map(line -> List.of(line.split("\t", -1)))
            .toList();
    tags = labels.get(0);
    chunkTags = labels.get(1);
    chunks = new ChunkHead(chunkTags);
    spans = new SpanHead(graph(parts.apply("spans.onnx")), labels.get(2));
    roles =
        new RoleHead(graph(parts.apply("roles.onnx")), entries, new ArgumentSearch(labels.get(3)));
    choices = new ChoiceHead(entries, parts.apply("entries.bin"));
    pieces = new WordPieces(lines(parts.apply("vocabulary.txt")));
    encoder = new Encoder(pieces, graph(parts.apply("encoder.onnx")));
    words = graph(parts.apply("words.onnx"));
  }

  private static List<String> lines(byte[] text) {
    return List.of(new String(text, UTF_8).split("\n", -1));
  }

  private Graph graph(byte[] onnx) {
    Graph graph = new Graph(onnx);
    graphs.add(graph);
    return graph;
  }

  Reading read(String[] sentence) {
    EncoderWords spelled = EncoderWords.of(sentence);
    Encoder.Words encoded = encoder.encode(spelled.spellings(), spelled.shapes());
    return new Reading(
        words.run(
            Graph.Input.of("syntax", encoded.syntax()),
            Graph.Input.of("meaning", encoded.meaning())));
  }
}
