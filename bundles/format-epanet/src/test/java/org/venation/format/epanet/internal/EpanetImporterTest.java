package org.venation.format.epanet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.testkit.TestFiles.assertNoted;
import static org.venation.testkit.TestFiles.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.testkit.ImporterContract;
import org.venation.testkit.TestFiles;

class EpanetImporterTest extends ImporterContract {
  private static final String TOWN =
      """
      [TITLE]
      [draft] A town; not real
      [vertices]
      P1 0 2
      P1 1 2
      [Demands]
      J1 2 ;homes
      J1 3 day
      [PIPES]
      P1\tR\tJ1\t100\t300\t120\t0\tClosed
      P2 J1 "J 2" 50
      [PUMPS]
      U1 "J 2" T HEAD 1
      [VALVES]
      V1 T J3 300 PRV 40
      [JUNCTIONS]
      ;ID Elev Demand
       J1 0 10
       "J 2" 0 4 day
       J3 12
      [RESERVOIRS]
      R 50
      [TANKS]
      T 10 1 0 2 5 0
      [OPTIONS]
      Demand Model PDA
      DEMAND MULTIPLIER 2
      [COORDINATES]
      R 0 0
      J1 1 1
      [END]
      [PIPES]
      P3 R T 1
      """;

  @Override
  protected Importer importer() {
    return new EpanetImporter();
  }

  @Override
  protected List<String> samples() {
    return List.of(TOWN);
  }

  private Imported read(String text) {
    return TestFiles.read(importer(), text);
  }

  private String supplies(String text) {
    List<String> lines = TestFiles.describe(read(text).network());
    return lines.get(lines.size() - 1);
  }

  @Test
  void readsSectionsInAnyOrderAndCaseUpToTheEnd() {
    Imported town = read(TOWN);
    assertEquals(
        List.of(
            "J1 at 1 1",
            "J 2",
            "J3",
            "R at 0 0",
            "T",
            "P1 (R–J1):100 via [0.0, 2.0, 1.0, 2.0]",
            "P2 (J1–J 2):50",
            "U1 (J 2–T):50",
            "V1 (T–J3):50",
            "J1=-10 J 2=-8 R=18"),
        TestFiles.describe(town.network()));
    assertNoted(town.notes(), "shortest pipe, 50", "2 links", "'U1'");
  }

  @Test
  void reservoirsShareTheTotalAndTanksStandInForThem() {
    assertEquals("J1=-10 J 2=-8 R=9 S=9", supplies(TOWN.replace("R 50", "R 50\nS 60")));
    assertEquals("J1=-10 J 2=-8 R=9 T=9", supplies(TOWN.replace("[RESERVOIRS]", "[TANKS]")));
  }

  @Test
  void aNegativeDemandFeedsTheNetwork() {
    assertEquals("J1=-10 J 2=12 R=-2", supplies(TOWN.replace("0 4 day", "0 -6")));
  }

  @Test
  void takesTheMultiplierOfOlderFiles() {
    String older = TOWN.replace("DEMAND MULTIPLIER 2", "").replace("J1 3 day", "MULTIPLY 3");
    assertEquals("J1=-6 J 2=-12 R=18", supplies(older));
  }

  @Test
  void aMapInDegreesIsGeographic() {
    String text = TOWN.replace("[END]", "[BACKDROP]\nUNITS Degrees\n[END]");
    assertTrue(read(text).network().geometry().orElseThrow().isGeographic());
  }

  @Test
  void warnsOfWhatItSkips() {
    assertNoted(read(TOWN.replace("[Demands]", "[Demnads]")).notes(), "line 6", "'[Demnads]'");
    assertNoted(read(TOWN.replace("J1 1 1", "J9 1 1")).notes(), "[COORDINATES]", "'J9'");
    assertNoted(read(TOWN.substring(0, TOWN.indexOf("[OPTIONS]"))).notes(), "without [END]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "J1 0 10 | J1 0 1,5 | line 18: The demand in the row of 'J1' is '1,5'",
        "J3 12 | J3 North 12 | line 20: The elevation",
        "J3 12 | J1 12 | line 20: Node 'J1' is listed twice",
        "V1 T | P1 T | line 15: Link 'P1' is listed twice",
        "V1 T | V1 X | line 15: Node 'X' is not among the nodes",
        "J1 3 day | J7 3 | line 8: There is a demand for 'J7'",
        "T J3 300 PRV 40 | T | line 15: The row of 'V1' stops before its end node",
        "[PUMPS] | [CONDUITS] | SWMM",
        "MULTIPLIER 2 | MULTIPLIER NaN | line 27"
      })
  void refusesWithTheLineAndTheCause(String old, String changed, String message) {
    assertRefused(() -> read(TOWN.replace(old, changed)), message);
  }

  @Test
  void refusesAFileThatEndsWithinAPipe() {
    String text = "[JUNCTIONS]\na 0\nb 0\nc 0\n[PIPES]\n1 a b 1000 300 120\n2 b c 10";
    assertRefused(() -> read(text), "line 7", "middle of a pipe");
  }
}
