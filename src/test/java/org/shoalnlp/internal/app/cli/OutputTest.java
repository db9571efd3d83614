package org.shoalnlp.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoalnlp.Shell;
import org.shoalnlp.Trained;

class OutputTest {
  /** It fails only after its first documents have been written. */
  private static final String BAD_LATE = "Row VB B-VP\n\n".repeat(60_000) + "ragged\n";

  @TempDir Path folder;

  private Path inputs() throws IOException {
    Path in = Files.createDirectories(folder.resolve("my texts/deep")).getParent();
    Files.writeString(in.resolve("a.txt"), "Boats sink.");
    Files.writeString(in.resolve("b.conll"), BAD_LATE);
    Files.writeString(in.resolve("deep/c d.txt"), "Gulls fly.");
    return in;
  }

  @Test
  void aBadFileIsReportedAndTheOthersFinished() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Shell.run("annotate --layers pos --to tagged -o", out, inputs())
        .failsWith(1, "b.conll:120001: expected 3 columns");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.txt.tagged", "deep");
    assertThat(out.resolve("deep/c d.txt.tagged")).content().startsWith("Gulls/");
  }

  @Test
  void aSingleOutputHoldsWholeFilesOnly() throws IOException {
    Path out = folder.resolve("all.txt");
    Shell.run("annotate --layers pos --to tagged -o", out, inputs()).failsWith(1, "b.conll");
    assertThat(out).content().hasLineCount(2);
  }

  @Test
  void aFailedRunLeavesTheOldOutput() throws IOException {
    Path out = Files.writeString(folder.resolve("out"), "old");
    Shell.piping(BAD_LATE, "annotate --layers pos -o", out).failsWith(1, "standard input:120001");
    Shell.piping(BAD_LATE, "train chunk -o", out).failsWith(1, "standard input:120001");
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path input = Files.copy(Shell.fixture("chunks.conll"), folder.resolve("in.conll"));
    Path link = Files.createSymbolicLink(folder.resolve(".link"), input);
    Shell.run("annotate -o", link, input).failsWith(1, "never replaced");
    Shell.run("annotate --to conll2000 -o", folder, folder).failsWith(1, "never replaced");
    Path list = Files.writeString(folder.resolve(".list"), "approx.\n");
    Shell.run("annotate --abbreviations", list, "-o", list, input).failsWith(1, "never replaced");
    Shell.run("train chunk -o", input, input).failsWith(1, "never replaced");
    Shell.run("evaluate chunk --html", input, input).failsWith(1, "never replaced");
    assertThat(input).hasSameBinaryContentAs(Shell.fixture("chunks.conll"));
    Path xmi =
        Files.copy(Path.of("src/test/resources/format-1/document.xmi"), folder.resolve("a.xmi"));
    Shell.run(
            "run XmiReader XmiWriter --param overwrite=true --param sourceLocation=" + xmi,
            "--param targetLocation=" + folder)
        .failsWith(1, "never replaced");
  }

  @Test
  void aTreebankOfManyTextsComesBackFromXmi() throws IOException {
    String treebank =
        IntStream.range(0, 12)
            .mapToObj(
                text ->
                    "# newdoc id = d%d\n# sent_id = s%d\n# text = Row\n1\tRow\trow\tVERB\tVB\t_\t0\troot\t_\t_\n\n"
                        .formatted(text, text))
            .collect(joining());
    Path input = Files.writeString(folder.resolve("in.conllu"), treebank);
    for (Path xmi :
        List.of(Files.createDirectory(folder.resolve("parts")), folder.resolve("one.xmi"))) {
      Shell.run("annotate --layers lemma --to xmi -o", xmi, input).output();
      assertThat(Shell.run("annotate --layers lemma --to conllu", xmi).output())
          .isEqualTo(treebank);
    }
  }

  @Test
  void resultsNeverReplaceAModel() throws IOException {
    Path model = Files.copy(Trained.CHUNK_CRF.frozen(), folder.resolve("my.model"));
    Path input = Shell.fixture("chunks.conll");
    Shell.run("annotate --layers chunk --model", model, "-o", model, input)
        .failsWith(1, "is a model");
    Shell.run("evaluate chunk --model", model, "--html", model, input).failsWith(1, "is a model");
    assertThat(model).hasSameBinaryContentAs(Trained.CHUNK_CRF.frozen());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-rw-", "r--r-----"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aReplacedFileKeepsItsPermissions(String permissions) throws IOException {
    Path out = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(out, PosixFilePermissions.fromString(permissions));
    Shell.piping("Gulls fly.", "annotate --layers pos --to tagged -o", out).output();
    assertThat(out).content().startsWith("Gulls/");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
        .isEqualTo(permissions);
  }

  @Test
  void anOutputFolderInsideTheInputIsNotRead() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "Boats sink.");
    Path out = Files.createDirectory(folder.resolve("out[1]"));
    Shell.run("annotate --layers pos --to json -o", out, folder).output();
    assertThat(Shell.run("annotate --layers pos --to json -o", out, folder).err())
        .contains("are not read");
    assertThat(out.toFile().list()).containsExactly("a.txt.jsonl");
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 1, 'shoal: standard output: No space left on device'"
  })
  void aClosedPipeIsQuietAndAFullDiskIsNot(String cause, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Main.run(
                Shell.words("annotate --layers pos", Shell.fixture("text.txt")),
                InputStream.nullInputStream(),
                failing,
                new PrintStream(err, true, UTF_8)))
        .isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }
}
