package org.shoalnlp.internal.layer.segment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the end of a URL or an e-mail address. */
final class Addresses {
  private static final Pattern SCHEME =
      Pattern.compile("(?i)https?://|ftp://|file://|www\\.|mailto:");
  private static final Pattern MAIL =
      Pattern.compile("[\\w.+-]{1,64}@[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,8}");

  private Addresses() {}

  /** The end of the address that starts at an offset, or that offset if none does. */
  static int end(String text, int at, int limit) {
    Matcher match = SCHEME.matcher(text).region(at, limit);
    int url = match.lookingAt() ? urlEnd(text, match.end(), limit) : at;
    if (url > at && url > match.end()) {
      return url;
    }
    return match.usePattern(MAIL).region(at, limit).lookingAt() ? match.end() : at;
  }

  /** A bracket belongs to a URL if its other half does, and punctuation if more follows. */
  private static int urlEnd(String text, int from, int limit) {
    int end = from;
    int open = 0;
    for (int at = from; at < limit && "<>\"“”".indexOf(text.charAt(at)) < 0; at++) {
      char c = text.charAt(at);
      boolean closes = c == ')' || c == ']';
      open += c == '(' || c == '[' ? 1 : closes ? -1 : 0;
      if (open < 0) {
        break;
      } else if (closes || Character.isLetterOrDigit(c) || "_/=#&-".indexOf(c) >= 0) {
        end = at + 1;
      }
    }
    return end;
  }
}
