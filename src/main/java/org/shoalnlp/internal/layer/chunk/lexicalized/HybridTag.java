package org.shoalnlp.internal.layer.chunk.lexicalized;

import org.shoalnlp.internal.primitive.ModelInput;
import org.shoalnlp.internal.primitive.ModelOutput;

/**
 * Fu, Xu, Luke and Lu's tag for a known word: its place in its word, that word's POS, and its place
 * in its chunk with the chunk's type. A place is B, M or E for first, middle or last, or I for
 * alone.
 *
 * @param type empty outside any chunk, where the paper repeats the POS
 */
record HybridTag(char inWord, String pos, char inChunk, String type) {
  static final HybridTag BOUNDARY = new HybridTag('I', "", 'I', "");

  static char place(int index, int length) {
    return length == 1 ? 'I' : index == 0 ? 'B' : index == length - 1 ? 'E' : 'M';
  }

  boolean startsWord() {
    return inWord == 'I' || inWord == 'B';
  }

  boolean endsWord() {
    return inWord == 'I' || inWord == 'E';
  }

  boolean startsChunk() {
    return inChunk == 'I' || inChunk == 'B';
  }

  boolean endsChunk() {
    return inChunk == 'I' || inChunk == 'E';
  }

  boolean mayPrecede(HybridTag next) {
    boolean word =
        endsWord()
            ? next.startsWord()
            : !next.startsWord() && pos.equals(next.pos) && type.equals(next.type);
    boolean chunk =
        endsChunk() ? next.startsChunk() : !next.startsChunk() && type.equals(next.type);
    return word && chunk;
  }

  /** The word-level half of the tag. */
  String wordTag() {
    return inWord + "-" + pos;
  }

  void write(ModelOutput out) {
    out.string(String.valueOf(inWord) + inChunk).string(pos).string(type);
  }

  static HybridTag read(ModelInput in) {
    String places = in.string();
    in.require(places.matches("[IBME]{2}"));
    return new HybridTag(places.charAt(0), in.string(), places.charAt(1), in.string());
  }
}
