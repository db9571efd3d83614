package org.shoalnlp.internal.layer.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource({
    "en-GB, MD, AUX",
    "x-unspecified, CC, CCONJ",
    "zh-TW, VV, VERB",
    "zh, NNS, ''",
    "de, ART, DET",
    "de, VBD, ''",
    "af, NN, ''"
  })
  void aTagMeansWhatItDoesInItsOwnLanguage(String code, String tag, String universal) {
    assertThat(Language.of(code).tagSet().universal(tag)).isEqualTo(universal);
  }

  @Test
  void aLanguageWithoutAClassHasNoBundledModels() {
    assertThat(Language.of("deu").code()).isEqualTo("de");
    assertThat(Language.of("de").variants()).isEmpty();
  }
}
