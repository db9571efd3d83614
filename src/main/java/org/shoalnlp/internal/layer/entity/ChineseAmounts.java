package org.shoalnlp.internal.layer.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalnlp.Span;
import org.shoalnlp.internal.text.Forms;

/** Finds Chinese dates, times, money and percentages in either script, however they are cut. */
final class ChineseAmounts {
  private static final String DIGIT = "[0-9〇零一二三四五六七八九]";
  private static final String NUMBER =
      "[0-9〇零一二三四五六七八九十百千两兩](?:[0-9〇零一二三四五六七八九十百千万萬亿億两兩多余餘]|[.,](?=[0-9])){0,20}";
  private static final String SMALL = "(?:[0-9]{1,2}|[一二三四五六七八九十两兩]{1,3})";
  private static final String MONTH = SMALL + "月份?(?:" + SMALL + "[日号號])?";
  private static final String ERA = "(?:[公西]元前?|前)";
  private static final String PART_OF_DAY = "(?:凌晨|清晨|早上|上午|中午|下午|傍晚|晚上|晚[间間])";
  private static final String MINUTES = "(?:半|" + SMALL + "分(?:" + SMALL + "秒)?)";

  /** One group for each of {@link #LABELS}. */
  private static final Pattern AMOUNT =
      Pattern.compile(
          String.join(
              "|",
              "((?:[$¥￥€£]|人民[币幣]|新[台臺][币幣]|港[币幣])"
                  + NUMBER
                  + "元?|"
                  + NUMBER
                  + "(?:[美港日欧歐韩韓澳加]?[元圆圓](?:人民[币幣])?|[块塊][钱錢]|英[镑鎊]|美金|港[币幣]|人民[币幣]|法郎|[卢盧][布比]))",
              "(" + NUMBER + "(?:%|[个個]百分[点點])|百分之" + NUMBER + "(?:[点點]" + DIGIT + "{1,4})?)",
              "("
                  + PART_OF_DAY
                  + "?(?:[0-2]?[0-9]:[0-5][0-9]|"
                  + SMALL
                  + "[点點时時](?:"
                  + MINUTES
                  + "|[钟鐘]))|"
                  + PART_OF_DAY
                  + SMALL
                  + "[点點时時])",
              "((?:(?:"
                  + ERA
                  + "[0-9]{1,4}|"
                  + DIGIT
                  + "{4}|[0-9]{3}|民[国國]"
                  + SMALL
                  + "|[今去明同翌次])年代?(?:"
                  + MONTH
                  + ")?)|"
                  + MONTH
                  + "|"
                  + ERA
                  + "?"
                  + SMALL
                  + "世[纪紀](?:"
                  + SMALL
                  + "年代)?|"
                  + SMALL
                  + "年代|"
                  + "[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}|(?:星期|[周週])[一二三四五六日]|星期天|[今明昨][天日])"));

  private static final List<String> LABELS =
      List.of(Entities.MONEY, Entities.PERCENT, Entities.TIME, Entities.DATE);

  private ChineseAmounts() {}

  /** A match starts with a word, and takes in all of the last word that it touches. */
  static List<Span> find(String[] words) {
    String text = Forms.halfWidth(String.join("", words));
    Matcher matcher = AMOUNT.matcher(text);
    List<Span> found = new ArrayList<>();
    for (int word = 0, at = 0; word < words.length; ) {
      int begin = word;
      boolean matches = matcher.region(at, text.length()).lookingAt();
      do {
        at += words[word++].length();
      } while (matches && at < matcher.end());
      // One more character may be a suffix, as in 年底, but more make another word.
      if (matches && at - matcher.end() <= 1) {
        int group = 1;
        while (matcher.start(group) < 0) {
          group++;
        }
        found.add(new Span(begin, word, LABELS.get(group - 1)));
      }
    }
    return found;
  }
}
