package org.shoalnlp.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.primitive.Failures;

/**
 * A file that appears under its name only once it is complete. Closing without a commit drops it.
 */
public final class AtomicFile implements Closeable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  /** Until it is complete, only its owner may open a file that is to replace another. */
  private static final FileAttribute<?> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFile::drop)));
  }

  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;

  public AtomicFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a pipe is written to, never replaced.
      target = file;
      temporary = null;
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
      return;
    }
    target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(target.getParent());
    temporary =
        target.resolveSibling(
            ".shoal-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    boolean replaces =
        Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null;
    channel =
        FileChannel.open(
            temporary,
            Set.of(StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW),
            replaces ? new FileAttribute<?>[] {PRIVATE} : new FileAttribute<?>[0]);
    UNFINISHED.add(temporary);
  }

  /** Gives a new file the owner, group and permissions of the one that it replaces. */
  private static void inheritAccess(Path old, Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null || !Files.exists(old)) {
      return;
    }
    PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
    Set<PosixFilePermission> permissions = new HashSet<>(before.permissions());
    if (!succeeds(() -> view.setGroup(before.group()))) {
      permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
    }
    // Only root may give a file away, and some file systems have no permissions to set.
    succeeds(() -> view.setPermissions(permissions));
    succeeds(() -> view.setOwner(before.owner()));
  }

  private interface Change {
    void make() throws IOException;
  }

  private static boolean succeeds(Change change) {
    try {
      change.make();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public static void write(Path file, byte[] content) {
    try (AtomicFile out = new AtomicFile(file)) {
      out.stream().write(content);
      out.commit();
    } catch (IOException e) {
      throw Failures.of(file, e);
    }
  }

  /** An unbuffered stream into the file. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Takes back what was written after the given number of bytes. */
  public void truncate(long size) throws IOException {
    if (temporary != null) {
      channel.truncate(size);
    }
  }

  /** Ends the writing. The file still does not appear before the commit. */
  public void seal() throws IOException {
    channel.close();
  }

  public void commit() throws IOException {
    seal();
    if (temporary != null) {
      inheritAccess(target, temporary);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Failures.of(target, e);
    } finally {
      if (temporary != null) {
        drop(temporary);
      }
    }
  }

  private static void drop(Path file) {
    file.toFile().delete();
    UNFINISHED.remove(file);
  }
}
