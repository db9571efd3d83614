package org.shoalnlp.internal.learn.encoder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shoalnlp.internal.primitive.IntList;

/**
 * Runs a transformer over the words of one sentence. It never takes two sentences at once: its
 * bytes are scaled by all that is in a run, so an answer would depend on the neighbours.
 */
public final class Encoder {
  /** In pieces, with the two marks around them. The model was trained on no longer sentence. */
  private static final int WINDOW = 256;

  /** Windows overlap, so that each piece has at least this many on both sides. */
  private static final int MARGIN = 48;

  /** Added to a word's shape on its pieces after the first. */
  private static final int CONTINUED = 8;

  private final WordPieces pieces;
  private final Graph graph;
  private final int start;
  private final int stop;

  /**
   * A row for each word, and for the marks before and after them.
   *
   * @param syntax the first and the last piece of a word, side by side
   * @param meaning their sum, from another mix of the transformer's layers
   */
  public record Words(Matrix syntax, Matrix meaning) {}

  public Encoder(WordPieces pieces, Graph graph) {
    this.pieces = pieces;
    this.graph = graph;
    start = pieces.id("[CLS]");
    stop = pieces.id("[SEP]");
  }

  public Words encode(String[] words, int[] shapes) {
    IntList ids = new IntList();
    IntList pieceShapes = new IntList();
    // The first piece of each word and mark, and then the number of all.
    int[] firsts = new int[words.length + 3];
    for (int word = -1; word <= words.length; word++) {
      boolean isMark = word < 0 || word == words.length;
      int[] own = isMark ? new int[] {word < 0 ? start : stop} : pieces.of(words[word]);
      for (int i = 0; i < own.length; i++) {
        ids.add(own[i]);
        pieceShapes.add(isMark ? 0 : shapes[word] + (i > 0 ? CONTINUED : 0));
      }
      firsts[word + 2] = ids.size();
    }
    return pool(inWindows(ids, pieceShapes), firsts);
  }

  private List<Matrix> inWindows(IntList ids, IntList shapes) {
    int size = ids.size();
    List<Matrix> first = run(ids, shapes, 0, Math.min(size, WINDOW));
    if (size <= WINDOW) {
      return first;
    }
    List<Matrix> whole =
        first.stream()
            .map(
                part ->
                    new Matrix(Arrays.copyOf(part.values(), size * part.columns()), part.columns()))
            .toList();
    for (int done = WINDOW - MARGIN; done < size; ) {
      int begin = Math.min(done - MARGIN, size - WINDOW);
      int end = begin + WINDOW == size ? size : begin + WINDOW - MARGIN;
      List<Matrix> window = run(ids, shapes, begin, begin + WINDOW);
      for (int i = 0; i < whole.size(); i++) {
        int width = whole.get(i).columns();
        System.arraycopy(
            window.get(i).values(),
            (done - begin) * width,
            whole.get(i).values(),
            done * width,
            (end - done) * width);
      }
      done = end;
    }
    return whole;
  }

  /** The marks take the places of the first and last piece, which lie in a margin. */
  private List<Matrix> run(IntList ids, IntList shapes, int begin, int end) {
    long[] ownIds = IntStream.range(begin, end).mapToLong(ids::get).toArray();
    long[] ownShapes = IntStream.range(begin, end).mapToLong(shapes::get).toArray();
    int last = ownIds.length - 1;
    ownIds[0] = start;
    ownIds[last] = stop;
    ownShapes[0] = 0;
    ownShapes[last] = 0;
    return graph.run(
        new Graph.Input("pieces", ownIds, 1, ownIds.length),
        new Graph.Input("shapes", ownShapes, 1, ownIds.length),
        Graph.Input.of("places", LongStream.range(0, ownIds.length).toArray()));
  }

  private static Words pool(List<Matrix> byPiece, int[] firsts) {
    int width = byPiece.get(0).columns();
    int rows = firsts.length - 1;
    Words words = new Words(new Matrix(rows, 2 * width), new Matrix(rows, width));
    for (int row = 0; row < rows; row++) {
      int first = firsts[row];
      int last = firsts[row + 1] - 1;
      System.arraycopy(
          byPiece.get(0).values(), first * width, words.syntax.values(), 2 * row * width, width);
      System.arraycopy(
          byPiece.get(0).values(),
          last * width,
          words.syntax.values(),
          (2 * row + 1) * width,
          width);
      for (int i = 0; i < width; i++) {
        words.meaning.values()[row * width + i] =
            byPiece.get(1).get(first, i) + byPiece.get(1).get(last, i);
      }
    }
    return words;
  }
}
