package org.shoalnlp.internal.uima.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.io.format.DocumentWriter;
import org.shoalnlp.internal.io.format.Format;
import org.shoalnlp.internal.uima.cas.Origin;

/** Writes a file for each input file. XMI holds one document, so there each part has its own. */
public final class FolderOutput extends Output {
  private final Path folder;
  private final Format format;
  private final DocumentWriter writer;
  private final boolean overwrite;
  private final Set<Path> taken = new HashSet<>();
  private final Deque<AtomicFile> unfinished = new ArrayDeque<>();
  private Path current;

  public FolderOutput(Path folder, Format format, DocumentWriter writer, boolean overwrite) {
    this.folder = folder;
    this.format = format;
    this.writer = writer;
    this.overwrite = overwrite;
    current = folder;
  }

  /** Where the first part of an input file goes. */
  public static Path target(Path folder, String name, Format format) {
    String plain = Input.safeName(name).replaceFirst("\\.gz$", "");
    return folder.resolve(plain.endsWith(format.extension()) ? plain : plain + format.extension());
  }

  @Override
  String name() {
    return current.toString();
  }

  @Override
  void begin(Origin origin) throws IOException {
    open(origin.file(), origin);
    unfinished.getLast().stream().write(writer.head(origin.file()).getBytes(UTF_8));
  }

  private void open(String name, Origin origin) throws IOException {
    current = target(folder, name, format);
    // Two inputs may come to one name, as a.txt and a.txt.gz do.
    for (int copy = 2; !taken.add(current); copy++) {
      current = target(folder, name + "-" + copy, format);
    }
    requireFree(current, overwrite, origin.uri());
    unfinished.add(new AtomicFile(current));
  }

  @Override
  void append(Origin origin, byte[] bytes) throws IOException {
    if (format == Format.XMI && origin.part() > 1) {
      unfinished.getLast().seal();
      open(origin.file() + origin.partSuffix(), origin);
    }
    unfinished.getLast().stream().write(bytes);
  }

  @Override
  void end() throws IOException {
    unfinished.getLast().stream().write(writer.tail().getBytes(UTF_8));
    for (AtomicFile file : unfinished) {
      file.commit();
    }
    close();
  }

  @Override
  void takeBack() {
    close();
  }

  @Override
  void commit() {}

  @Override
  public void close() {
    unfinished.forEach(AtomicFile::close);
    unfinished.clear();
  }
}
