package org.shoalnlp.internal.uima.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.ShoalException;
import org.shoalnlp.internal.primitive.Failures;
import org.shoalnlp.internal.primitive.Locations;
import org.shoalnlp.internal.uima.cas.Xmi;

/**
 * A file to read, or standard input.
 *
 * @param name what its documents and output files are named after
 * @param path null for standard input
 */
public record Input(String name, @Nullable Path path) {
  public static final String STANDARD = "-";

  /** How the XMI files of an input's later parts end. They are read back in their order. */
  private static final Pattern PART = Pattern.compile("\\.(\\d{1,9})_*\\.xmi$");

  private int part() {
    Matcher ending = PART.matcher(name);
    return ending.find() ? Integer.parseInt(ending.group(1)) : 0;
  }

  /** How messages name it. */
  public String location() {
    return path == null ? "standard input" : path.toString();
  }

  InputStream open(InputStream standard) throws IOException {
    if (path != null && isWrittenTo(path)) {
      throw new ShoalException(path + ": this is also where the output goes, so it is not read");
    }
    return path == null ? standard : Locations.open(path);
  }

  /**
   * The file behind this input, which for standard input is the one that a shell may have opened.
   */
  public Path file() {
    return path != null ? path : Path.of("/dev/stdin");
  }

  /** Whether a shell has sent this process's output or errors to a file. */
  private static boolean isWrittenTo(Path file) {
    for (Path stream : List.of(Path.of("/dev/stdout"), Path.of("/dev/stderr"))) {
      if (Files.isRegularFile(stream) && Output.isSame(stream, file)) {
        return true;
      }
    }
    return false;
  }

  /** The files of some locations, each a file, a folder, a path with wildcards, or {@code -}. */
  public static List<Input> list(List<String> locations, List<String> patterns) {
    List<Input> inputs = new ArrayList<>();
    locations.forEach(location -> inputs.addAll(list(location, patterns)));
    Map<String, Long> uses = inputs.stream().collect(groupingBy(Input::name, counting()));
    inputs.replaceAll(
        input ->
            input.path == null || uses.getOrDefault(input.name, 0L) == 1
                ? input
                : new Input(safeName(input.path.normalize().toString()), input.path));
    return inputs;
  }

  /** A relative name that cannot lead out of a folder. */
  static String safeName(String name) {
    String safe =
        Arrays.stream(name.split("[/\\\\]", -1))
            .filter(part -> !part.matches("\\.{0,2}"))
            .collect(joining("/"))
            .replaceAll("[:\\x00]", "_");
    return safe.isEmpty() ? "document" : safe;
  }

  /** The path that a location names, which may be a {@code file:} URL. */
  public static Path pathOf(String location) {
    try {
      return Path.of(
          location.startsWith("file:")
              ? URLDecoder.decode(
                  location.replaceFirst("^file:(//(?=/))?", "").replace("+", "%2B"), UTF_8)
              : location);
    } catch (IllegalArgumentException e) {
      throw new ShoalException(location + ": not a valid path on this system", e);
    }
  }

  private static List<Input> list(String location, List<String> patterns) {
    if (location.equals(STANDARD)) {
      return List.of(new Input("stdin", null));
    }
    int star = location.indexOf('*');
    if (star >= 0 && !new File(location).exists()) {
      int slash = location.lastIndexOf('/', star);
      return list(
          slash < 0 ? "." : location.substring(0, slash + 1),
          Stream.concat(Stream.of(location.substring(slash + 1)), patterns.stream()).toList());
    }
    Path root =
        location.startsWith(Locations.CLASSPATH)
            ? Locations.onClasspath(location)
            : pathOf(location);
    if (!Files.isDirectory(root)) {
      return List.of(new Input(String.valueOf(root.getFileName()), root));
    }
    List<Input> inputs = new ArrayList<>();
    for (Path file : filesIn(root)) {
      String name =
          root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
      if (isWanted(name, patterns) && !isWrittenTo(file)) {
        inputs.add(new Input(name, file));
      }
    }
    if (inputs.isEmpty()) {
      throw new ShoalException(location + ": the folder has no files to read");
    }
    inputs.sort(
        Comparator.comparing((Input input) -> PART.matcher(input.name).replaceFirst(".xmi"))
            .thenComparingInt(Input::part)
            .thenComparing(Input::name));
    return inputs;
  }

  private static List<Path> filesIn(Path root) {
    List<Path> files = new ArrayList<>();
    FileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root) && isSkipped(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther() && !isSkipped(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          /** What cannot be listed is reported when its turn comes, so that the rest is read. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException) && !isSkipped(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw Failures.of(root, e);
    }
    return files;
  }

  /** Hidden files, and those that only accompany a corpus file. */
  private static boolean isSkipped(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(".")
        || name.equalsIgnoreCase(Xmi.TYPE_SYSTEM)
        || name.endsWith(".gold.key.txt");
  }

  /** Patterns are DKPro Core's: Ant wildcards, to include or, after {@code [-]}, to exclude. */
  private static boolean isWanted(String name, List<String> patterns) {
    boolean included = patterns.stream().allMatch(pattern -> pattern.startsWith("[-]"));
    for (String pattern : patterns) {
      String glob = pattern.replaceFirst("^\\[[-+]\\]", "").replace("**/", "{**/,}");
      if (FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(name))) {
        if (pattern.startsWith("[-]")) {
          return false;
        }
        included = true;
      }
    }
    return included;
  }
}
