package org.shoalnlp.internal.app.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.shoalnlp.ShoalException;

/**
 * Lists the job's input. Spark's own listing takes brackets for wildcards, and passes over empty
 * files and those whose names start with an underscore, all without a word.
 */
public final class InputFiles {
  /** A file, with the name that its documents get. */
  public record Named(String name, String uri) implements Serializable {
    public Path path() {
      return new Path(URI.create(uri));
    }
  }

  private InputFiles() {}

  public static List<Named> under(String location, Configuration configuration) throws IOException {
    Path root = new Path(location);
    FileSystem system = root.getFileSystem(configuration);
    List<Named> files = new ArrayList<>();
    FileStatus top = system.getFileStatus(root);
    add(system, top, top.isDirectory() ? "" : root.getName(), files);
    if (files.isEmpty()) {
      throw new ShoalException(location + ": the folder has no files to read");
    }
    return files;
  }

  private static void add(FileSystem system, FileStatus entry, String name, List<Named> files)
      throws IOException {
    if (!entry.isDirectory()) {
      files.add(new Named(name, entry.getPath().toUri().toString()));
      return;
    }
    for (FileStatus child : system.listStatus(entry.getPath())) {
      String own = child.getPath().getName();
      // Hidden files are skipped as on the command line, and so is the mark of a finished job.
      if (!own.startsWith(".") && !own.equals("_SUCCESS")) {
        add(system, child, name.isEmpty() ? own : name + "/" + own, files);
      }
    }
  }
}
