package org.venation.studies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;

class GridTest {
  private static String values(Option<?> option, String text) {
    return String.join(" ", Axis.parse(option, text).values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0.5,2|0 0.5 2",
        "0:1:0.2|0 0.2 0.4 0.6 0.8 1",
        "0.1:0.3:0.1|0.1 0.2 0.3",
        "0:1:0.3|0 0.3 0.6 0.9",
        "1:0:-0.5|1 0.5 0",
        "2:2:1|2",
        "1:3|1 2 3",
        "0:20%:10%|0% 10% 20%",
        "0, 1e-1 ,0.10,5%,1:2|0 0.1 5% 1 2"
      })
  void readsListsAndRanges(String text, String expected) {
    assertEquals(expected, values(RunOptions.MU, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1,,2",
        "0:1:0",
        "1:0:0.5",
        "0:0.5:1",
        "0:1:2:3",
        "a:b",
        "-1,2",
        "NaN",
        "0:1:1e-9",
        "0:1e999999999:1",
        "0:1e300:1e-300"
      })
  void refusesWhatIsNoListOrRange(String text) {
    assertThrows(InputException.class, () -> values(RunOptions.MU, text));
  }

  @Test
  void seedsKeepAllTheirDigits() {
    assertEquals(
        "9007199254740993 9007199254740994",
        values(RunOptions.SEED, "9007199254740993:9007199254740994"));
  }

  @Test
  void theLimitHoldsForTheProductOfTheAxes() {
    assertEquals(100_000, new Grid(Settings.of("mu", "1:1000", "seed", "1:100")).size());
    assertThrows(
        InputException.class, () -> new Grid(Settings.of("mu", "0:1000", "seed", "1:100")));
  }

  @Test
  void pointsAreEveryCombinationUnderNamesThatSort() {
    Grid grid = new Grid(Settings.of("gamma", "1,2", "mu", "0:50%:10%", "nu", "3"));
    assertEquals(Settings.of("gamma", "2", "mu", "10%"), grid.values(7));
    assertEquals(3, grid.settings(7).get(RunOptions.NU));
    assertEquals("07_gamma-2_mu-10pc", grid.name(7));
    assertEquals("mu", grid.mainAxis().orElseThrow().key());
    assertEquals(List.of(0, 6, 11), grid.spread(3));
  }

  @Test
  void theDefinitionIgnoresSpellingAndThreadsAndMakesTheSameGrid() {
    Settings definition = new Grid(Settings.of("mu", "0:1:0.5", "time-limit", "1m")).definition();
    Settings respelled =
        Settings.of("mu", "0.0,.5,1", "time-limit", "60s", "nu", "1", "threads", "7");
    assertEquals(definition, new Grid(respelled).definition());
    assertEquals(definition, new Grid(definition).definition());
  }
}
