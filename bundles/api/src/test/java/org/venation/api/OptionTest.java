package org.venation.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.model.InputException;

class OptionTest {
  @Test
  void readsEachType() {
    assertEquals(1_000_000, Option.integer("n", "").parse("1e6"));
    assertEquals(new Amount(30, true), Option.amount("mu", "").parse(" 30 %"));
    assertEquals(Duration.ofSeconds(90), Option.duration("limit", "").parse("1.5m"));
    assertEquals("fiedler", Option.choice("color", "", "flux", "fiedler").parse("FIEDLER"));
    assertTrue(Option.flag("quiet", "").parse("yes"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "0", "-1", "1,5", "", "2f", "0x10"})
  void refusesANumberWithWhatItTakes(String text) {
    InputException error =
        assertThrows(InputException.class, () -> Option.number("gamma", "").above(0).parse(text));
    assertEquals("gamma takes a number that is above 0, not '" + text + "'.", error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "3000000000"})
  void refusesWhatIsNoInt(String text) {
    assertThrows(InputException.class, () -> Option.integer("n", "").parse(text));
  }

  @Test
  void settingsGiveTheLastValueOrTheDefault() {
    Option<Integer> starts = Option.integer("starts", "").byDefault("5");
    assertEquals(5, Settings.NONE.get(starts));
    assertEquals(2, Settings.of("starts", "1", "starts", "2").get(starts));
    assertEquals(List.of(1, 2), Settings.of("starts", "1", "starts", "2").all(starts));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1234567.89, 1235000",
    "0.000012345678, 1.235e-5",
    "2.5, 2.5",
    "-1e20, -1e20"
  })
  void numbersAreRoundedForPeople(double value, String text) {
    assertEquals(text, Numbers.rounded(value, 4));
  }
}
