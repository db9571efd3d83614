package org.shoalnlp.internal.io.format;

import java.util.Arrays;
import org.shoalnlp.internal.primitive.Hashes;

/**
 * Stands on one token of a line at a time, and copies only the parts that are asked for. Places
 * count from the start of that token.
 */
final class LineTokens {
  private static final int REMEMBERED = 512;

  private final String[] recent = new String[REMEMBERED];
  private String line = "";
  private int begin;
  private int end;

  LineTokens() {
    Arrays.fill(recent, "");
  }

  /** Moves to the first token of another line. */
  void start(String next) {
    line = next;
    end = 0;
    advance();
  }

  void advance() {
    begin = end;
    while (begin < line.length() && line.charAt(begin) <= ' ') {
      begin++;
    }
    end = begin;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
  }

  /** False once the line is used up. */
  boolean exists() {
    return begin < end;
  }

  int length() {
    return end - begin;
  }

  char first() {
    return line.charAt(begin);
  }

  int lastIndexOf(char wanted) {
    int at = end - 1;
    while (at >= begin && line.charAt(at) != wanted) {
      at--;
    }
    return at - begin;
  }

  String text() {
    return part(0, length());
  }

  String part(int from, int to) {
    return line.substring(begin + from, begin + to);
  }

  /** The same for a part that has few values, as a tag has. It is mostly not copied again. */
  String recurringPart(int from, int to) {
    int slot = Math.floorMod(Hashes.of(line, begin + from, begin + to), REMEMBERED);
    if (recent[slot].length() != to - from || !line.startsWith(recent[slot], begin + from)) {
      recent[slot] = part(from, to);
    }
    return recent[slot];
  }
}
