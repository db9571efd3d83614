package org.shoalnlp.internal.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Language codes. */
public final class Languages {
  public static final String ENGLISH = "en";
  public static final String CHINESE = "zh";

  private static final Map<String, String> SHORT_CODES =
      new HashMap<>(Map.of("chi", CHINESE, "cmn", CHINESE, "x", "", "und", ""));

  static {
    for (String code : Locale.getISOLanguages()) {
      SHORT_CODES.putIfAbsent(new Locale(code).getISO3Language(), code);
    }
  }

  private Languages() {}

  /**
   * A code without its region, in two letters where it has such a form: {@code en-GB} and {@code
   * eng} are both {@code en}. UIMA's {@code x-unspecified} gives the empty string.
   */
  public static String primary(String code) {
    String primary = Forms.lower(code).split("[-_]", -1)[0];
    return primary.length() == 2 ? primary : SHORT_CODES.getOrDefault(primary, primary);
  }
}
