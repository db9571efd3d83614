package org.shoalnlp.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Trained;
import org.shoalnlp.internal.model.ModelFile;
import org.shoalnlp.internal.model.ModelHeader;
import org.shoalnlp.internal.primitive.Limits;

/** What only a process of its own can show: a small heap, a pipe, a kill and a full disk. */
class ProcessTest {
  @TempDir Path folder;
  @TempDir Path streams;

  private Process start(Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Collections.addAll(command, Shell.words(arguments));
    return new ProcessBuilder(command)
        .redirectOutput(streams.resolve("out").toFile())
        .redirectError(streams.resolve("err").toFile())
        .start();
  }

  private Shell run(Object... arguments) throws Exception {
    int status = start(arguments).waitFor();
    return new Shell(
        status, Files.readString(streams.resolve("out")), Files.readString(streams.resolve("err")));
  }

  /** A file that unpacks to twice the heap. */
  private Path huge(String unit) throws IOException {
    Path file = folder.resolve("huge.gz");
    byte[] block = unit.repeat((1 << 20) / unit.length()).getBytes(UTF_8);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (int megabytes = 0; megabytes < 256; megabytes++) {
        out.write(block);
      }
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({"tagged, x, the line", "conll2000, 'a DT;', the sentence", "penn, '(S;', the tree"})
  void inputPastALimitIsRefusedInASmallHeap(String format, String unit, String subject)
      throws Exception {
    run("annotate --layers pos --from", format, huge(unit.replace(';', '\n')))
        .failsWith(1, "huge.gz:", subject, "limit");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theFilesThatTheShellWritesAreNoInput() throws Exception {
    Files.writeString(streams.resolve("a.txt"), "The ship sank.");
    assertThat(run("annotate --layers pos --to json", streams).output()).hasLineCount(1);
  }

  @Test
  void runningOutOfMemoryNamesTheFileAndTheRecord() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("wide.csv"), "id,text\n1,a\n2,b\n3," + "ā,".repeat(4_900_000));
    run("annotate --layers pos -o /dev/null", file).failsWith(1, "wide.csv:", "out of memory");
  }

  @Test
  void aPipeWithANameIsReadLikeAFile() throws Exception {
    Process process = start("annotate --layers pos --to tagged /dev/stdin");
    try (OutputStream pipe = process.getOutputStream()) {
      pipe.write("The ship sank.".getBytes(UTF_8));
    }
    assertThat(process.waitFor()).isZero();
    assertThat(streams.resolve("out")).hasContent("The/DT ship/NN sank/VBD ./.");
  }

  @Test
  void aModelPastTheLimitIsRefusedUnread() throws Exception {
    Path model = folder.resolve("huge.model");
    try (RandomAccessFile file = new RandomAccessFile(model.toFile(), "rw")) {
      file.writeBytes("SHOALMDL");
      file.writeInt(1);
      file.writeInt(Limits.MODEL + 1);
      file.setLength(Limits.MODEL + 1L);
    }
    run("info", model).failsWith(1, "huge.model: ", "limit of 1024 MB");
  }

  @Test
  void aModelThatOutgrowsTheHeapIsNamed() throws Exception {
    ModelHeader header = ModelFile.open(Trained.CHUNK_CRF.frozen().toString()).header();
    Path model =
        Files.write(folder.resolve("big.model"), ModelFile.encode(header, new byte[150 << 20]));
    run("info", model).failsWith(1, "big.model: ", "does not fit in memory");
  }

  @Test
  @Timeout(120)
  void aKilledRunLeavesTheOldOutput() throws Exception {
    Path out = Files.writeString(folder.resolve("out"), "old");
    Process process = start("annotate --layers pos --from text -o", out);
    try (OutputStream in = process.getOutputStream()) {
      while (Arrays.stream(folder.toFile().listFiles()).noneMatch(file -> file.length() > 1000)) {
        in.write("Gulls fly south.\n\n".repeat(1000).getBytes(UTF_8));
        in.flush();
      }
      process.destroyForcibly().waitFor();
    }
    assertThat(out).hasContent("old");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsReported() throws Exception {
    run("annotate --layers pos -o /dev/full", Shell.fixture("text.txt"))
        .failsWith(1, "/dev/full: ");
  }
}
