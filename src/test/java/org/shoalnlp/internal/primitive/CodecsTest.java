package org.shoalnlp.internal.primitive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoalnlp.Span;
import org.shoalnlp.internal.io.AtomicFile;
import org.shoalnlp.internal.text.Forms;
import org.shoalnlp.internal.text.TagScheme;

class CodecsTest {
  @ParameterizedTest
  @EnumSource(TagScheme.class)
  void chunksSurviveEveryScheme(TagScheme scheme) {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int length = random.nextInt(10);
      List<Span> chunks = new ArrayList<>();
      for (int begin = random.nextInt(2), end = begin + 1 + random.nextInt(3);
          end <= length;
          begin = end + random.nextInt(2), end = begin + 1 + random.nextInt(3)) {
        chunks.add(new Span(begin, end, random.nextBoolean() ? "NP" : "NP-SBJ"));
      }
      assertThat(TagScheme.decode(scheme.encode(chunks, length))).isEqualTo(chunks);
    }
  }

  @Test
  void illFormedTagsAreReadAsConllevalReadsThem() {
    assertThat(TagScheme.decode("I-NP I-VP O I-NP E-NP E-NP B-O".split(" ", -1)))
        .containsExactly(
            new Span(0, 1, "NP"), new Span(1, 2, "VP"), new Span(3, 5, "NP"), new Span(5, 6, "NP"));
  }

  @Test
  void packedSumsEqualPlainSums() {
    Random random = new Random(2);
    for (int columns = 1; columns <= 9; columns++) {
      PackedRows rows = new PackedRows(30, columns);
      int[] expected = new int[columns];
      long[] sum = new long[rows.lanes()];
      for (int row = 0; row < 30; row++) {
        for (int column = 0; column < columns; column++) {
          int weight = random.nextInt(2001) - 1000;
          rows.increment(row, column, weight);
          expected[column] += weight;
        }
        rows.addTo(sum, 0, row);
      }
      int[] actual = new int[columns];
      assertThat(rows.unpack(sum, 0, actual)).isEqualTo(expected[Softmax.best(expected)]);
      assertThat(rows.best(sum, 0)).isEqualTo(Softmax.best(expected));
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Test
  void keysKeepTheirNumbersThroughGrowthAndWriting() {
    long[] keys = new Random(3).longs(5000).toArray();
    KeyIndex index = new KeyIndex();
    Arrays.stream(keys).forEach(index::add);
    ModelOutput out = new ModelOutput();
    index.write(out);
    KeyIndex read = KeyIndex.read(new ModelInput(out.toBytes()));
    assertThat(Arrays.stream(keys).mapToInt(read::find).toArray())
        .isEqualTo(IntStream.rangeClosed(1, keys.length).toArray());
    assertThat(read.find(42)).isZero();
    long[] mixed = LongStream.concat(Arrays.stream(keys), new Random(4).longs(5000)).toArray();
    int[] found = new int[mixed.length];
    index.findAll(mixed, mixed.length, found);
    assertThat(found).isEqualTo(Arrays.stream(mixed).mapToInt(read::find).toArray());
  }

  @Test
  void modelsSeeTheCorpusSpellings() {
    assertThat(Forms.words(new String[] {"“", "-LRB-", "n’t", "1\\/2", "ＡＢ", "”"}))
        .containsExactly("``", "(", "n't", "1/2", "AB", "''");
  }

  @Test
  void aFileAppearsOnlyWhenCommitted(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    try (AtomicFile out = new AtomicFile(file)) {
      out.stream().write('x');
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }
}
