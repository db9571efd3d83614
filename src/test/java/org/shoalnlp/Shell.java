package org.shoalnlp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoalnlp.internal.app.cli.Main;

/** Runs the command line inside the test's process. */
public record Shell(int status, String out, String err) {
  public static Shell run(Object... arguments) {
    return piping(new byte[0], arguments);
  }

  public static Shell piping(String input, Object... arguments) {
    return piping(input.getBytes(UTF_8), arguments);
  }

  public static Shell piping(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            words(arguments),
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, UTF_8));
    return new Shell(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Strings are split at spaces, and paths are kept whole. */
  public static String[] words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof String text
                    ? Arrays.stream(text.split(" ", -1))
                    : Stream.of(argument.toString()))
        .filter(word -> !word.isEmpty())
        .toArray(String[]::new);
  }

  public static Path fixture(String name) {
    return Path.of("src/test/resources/corpus", name);
  }

  public String output() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** The F1 in a measure's row of the table that 'evaluate' printed. */
  public double f1(String measure) {
    Matcher row = Pattern.compile("(?m)^" + measure + "  +\\S+ +\\S+ +(\\S+)").matcher(out);
    assertThat(row.find()).as("%s in %s%s", measure, out, err).isTrue();
    return Double.parseDouble(row.group(1));
  }

  public void failsWith(int expected, String... parts) {
    assertThat(err).startsWith("shoal: ").hasLineCount(1).doesNotContain("Exception");
    Arrays.stream(parts).forEach(assertThat(err)::contains);
    assertThat(status).isEqualTo(expected);
  }
}
