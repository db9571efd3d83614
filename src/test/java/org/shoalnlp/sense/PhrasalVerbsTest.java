package org.shoalnlp.sense;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoalnlp.Shell;

class PhrasalVerbsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          She stood by the window., stand
          She stood by her friend., stand_by
          He ran into the room., run
          He ran into a friend., run_into
          We went through the tunnel., go
          We went through a crisis., go_through
          She called on Monday., call
          He stood for an hour., stand
          He turned on the light., turn_on
          She looked at the door., look_at
          """)
  void aPrepositionOfPlaceOrTimeMakesNoPhrasalVerb(String text, String verb) {
    assertThat(Shell.piping(text, "annotate --layers sense --to json").output())
        .contains("\"key\":\"" + verb + "%2");
  }
}
