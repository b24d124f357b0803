package org.venation.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  private final Row row = Row.of("work", new Cost(2, 1.5e9), "other", new Cost(8, Double.NaN));

  @Test
  void aRowMeetsItsTargetOnlyInEveryPart() {
    assertTrue(row.atMost(0.25).withinGigabytes(2).holds());
    assertFalse(row.atMost(0.2).withinGigabytes(2).holds());
    assertEquals(
        "| work | 2 s, 1,500 MB | other | 8 s | 0.25 | ≤ 0.5; 1 GB | **no** |",
        Row.markdown(List.of(row.atMost(0.5).withinGigabytes(1))).lines().toList().get(2));
  }

  @Test
  void anObjectiveThatDiffersOrIsMissingIsAnError() throws IOException {
    Answers.requireAgreement(
        "SDPA", GeneralSolver.SDPA.objective("objValPrimal = +2.5e+00\n"), 2.5);
    for (String printed : List.of("Dual objective value: 2.5001e+00 \n", "Failure\n")) {
      assertThrows(
          IOException.class,
          () -> Answers.requireAgreement("CSDP", GeneralSolver.CSDP.objective(printed), 2.5));
    }
  }

  @Test
  void aResultWithoutAProofIsAnError(@TempDir Path folder) throws IOException {
    Path result = folder.resolve("result.json");
    Files.writeString(result, "{\"problem\": {\"mu\": 3}, \"status\": \"stopped\"}");
    assertEquals("3", Answers.text(result, "problem", "mu"));
    assertThrows(IOException.class, () -> Answers.proven(result, "problem", "mu"));
  }
}
