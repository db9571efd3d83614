package org.shoalnlp.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.shoalnlp.Span;
import org.shoalnlp.internal.primitive.Alphabet;

/** The one codec between chunks and per-word tags. */
public enum TagScheme {
  /** {@code B} only where a chunk directly follows another of its type. */
  IOB1,
  /** {@code B} at the start of every chunk. */
  IOB2,
  /** {@code S} for a chunk of one word, else {@code B}, {@code I} and {@code E}. */
  BIOES;

  public static final String OUTSIDE = "O";

  /** Tags for chunks that are in order and do not overlap. */
  public String[] encode(List<Span> chunks, int length) {
    String[] tags = new String[length];
    Arrays.fill(tags, OUTSIDE);
    Span previous = new Span(-1, -1, "");
    for (Span chunk : chunks) {
      String type = chunk.label();
      if (chunk.end() - chunk.begin() > 1 || this == IOB1) {
        Arrays.fill(tags, chunk.begin(), chunk.end(), "I-" + type);
      }
      if (this != IOB1 || (previous.end() == chunk.begin() && previous.label().equals(type))) {
        tags[chunk.begin()] = "B-" + type;
      }
      if (this == BIOES) {
        tags[chunk.end() - 1] = (chunk.end() - chunk.begin() == 1 ? "S-" : "E-") + type;
      }
      previous = chunk;
    }
    return tags;
  }

  /** The tags of one chunk's own words. */
  public String[] encode(Span chunk) {
    int length = chunk.end() - chunk.begin();
    return encode(List.of(new Span(0, length, chunk.label())), length);
  }

  /** Whether this is a tag of IOB1, IOB2, IOE, BIOES or BILOU. */
  public static boolean isTag(String tag) {
    return tag.equals(OUTSIDE)
        || (tag.length() > 2 && tag.charAt(1) == '-' && "BIESLU".indexOf(tag.charAt(0)) >= 0);
  }

  /** The types of span that some tags stand for. */
  public static List<String> types(Collection<String> tags) {
    return tags.stream()
        .filter(tag -> !tag.isEmpty() && !tag.equals(OUTSIDE))
        .map(tag -> isTag(tag) ? tag.substring(2) : tag)
        .distinct()
        .toList();
  }

  /** Reads the tags of any scheme, and ill-formed sequences as conlleval does. */
  public static List<Span> decode(String[] tags) {
    Alphabet alphabet = new Alphabet();
    int[] ids = alphabet.addAll(tags);
    return new Decoder(alphabet.names()).decode(ids);
  }

  /** Whether a BIOES tag may follow another; {@code O} stands for both ends of the sentence. */
  public static boolean mayFollow(String previous, String next) {
    boolean open = previous.startsWith("B-") || previous.startsWith("I-");
    boolean continues = next.startsWith("I-") || next.startsWith("E-");
    return open == continues && (!open || previous.substring(2).equals(next.substring(2)));
  }

  /** Decodes numbered tags without looking at their strings again. */
  public static final class Decoder {
    private final Alphabet types = new Alphabet();
    private final int[] typeOf;
    private final boolean[] opens;
    private final boolean[] closes;

    public Decoder(List<String> tags) {
      typeOf = new int[tags.size()];
      opens = new boolean[tags.size()];
      closes = new boolean[tags.size()];
      for (int id = 0; id < tags.size(); id++) {
        String tag = tags.get(id);
        boolean outside = tag.length() <= 2 || tag.substring(2).equals(OUTSIDE);
        typeOf[id] = outside ? -1 : types.add(tag.substring(2));
        opens[id] = !outside && "BSU".indexOf(tag.charAt(0)) >= 0;
        closes[id] = !outside && "ESLU".indexOf(tag.charAt(0)) >= 0;
      }
    }

    public List<Span> decode(int[] tags) {
      List<Span> chunks = new ArrayList<>(tags.length);
      int begin = 0;
      for (int i = 0; i < tags.length; i++) {
        int type = typeOf[tags[i]];
        if (i + 1 == tags.length
            || closes[tags[i]]
            || opens[tags[i + 1]]
            || typeOf[tags[i + 1]] != type) {
          if (type >= 0) {
            chunks.add(new Span(begin, i + 1, types.name(type)));
          }
          begin = i + 1;
        }
      }
      return chunks;
    }
  }
}
