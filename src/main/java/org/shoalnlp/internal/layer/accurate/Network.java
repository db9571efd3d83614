package org.shoalnlp.internal.layer.accurate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shoalnlp.internal.learn.encoder.Encoder;
import org.shoalnlp.internal.learn.encoder.Graph;
import org.shoalnlp.internal.learn.encoder.WordPieces;

/** The encoder with the heads that a model's parts name. */
final class Network {
  final Parts parts;
  final WordPieces pieces;
  final List<Graph> graphs = new ArrayList<>();

  /** In the order of {@link Heads#ALL}. */
  final Map<Head.Kind, Head> heads = new LinkedHashMap<>();

  private final Encoder encoder;
  private final Graph words;

  private Network(Parts parts) {
    this.parts = parts;
    pieces = new WordPieces(parts.lines("vocabulary.txt"));
    encoder = new Encoder(pieces, graph("encoder"));
    words = graph("words");
  }

  /** A head that only a later Shoal knows is left out, and the others still answer. */
  static Network open(Parts parts) {
    Network network = new Network(parts);
    List<String> held = parts.lines(Parts.HEADS);
    for (Head.Kind kind : Heads.ALL) {
      if (held.contains(kind.name())) {
        network.heads.put(kind, kind.open().apply(network));
      }
    }
    return network;
  }

  /** A model without the head for nominals is of format version 2, and answers as it did. */
  boolean isOlder() {
    return !parts.lines(Parts.HEADS).contains(NominalHead.KIND.name());
  }

  List<String> labels(Head.Kind kind) {
    return parts.lines(kind.name() + ".labels");
  }

  /** Opens a graph, whose memory is then claimed and freed with the model's. */
  Graph graph(String name) {
    Graph graph = new Graph(parts.bytes(name + ".onnx"));
    graphs.add(graph);
    return graph;
  }

  /** A head that another one needs. */
  <H extends Head> H head(Class<H> type) {
    return heads.values().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  Reading read(String[] sentence) {
    EncoderWords spelled = EncoderWords.of(sentence);
    Encoder.Words encoded = encoder.encode(spelled.spellings(), spelled.shapes());
    return new Reading(
        words.runNamed(
            Graph.Input.of("syntax", encoded.syntax()),
            Graph.Input.of("meaning", encoded.meaning())));
  }
}
