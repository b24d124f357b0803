package org.venation.studies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.venation.api.Monitor;
import org.venation.api.Progress;

class PresentationTest {
  @Test
  void aScaleHoldsItsValuesBetweenAFewRoundTicks() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      double unit = Math.pow(10, random.nextInt(-12, 12));
      double power = random.nextInt(1, 8);
      double[] values =
          random
              .doubles(random.nextInt(1, 6), trial % 2 - 1, 1)
              .map(v -> unit * Math.pow(v, power))
              .toArray();
      Scale scale = Scale.of(values);
      assertTrue(scale.ticks().size() >= 2 && scale.ticks().size() <= 8, scale.toString());
      for (double value : values) {
        assertEquals(0.5, scale.place(value), 0.501, scale.toString());
      }
    }
  }

  @Test
  void noiseDoesNotFillAChart() {
    Scale scale = Scale.of(new double[] {2, 2 + 1e-8});
    assertEquals(scale.place(2), scale.place(2 + 1e-8), 1e-6);
  }

  @Test
  void textStaysTextInPagesAndSpreadsheets() {
    assertEquals("&#60;b a=&#34;&#38;&#34;&#62;葉\ufffd", Markup.escape("<b a=\"&\">葉\u0001"));
    assertEquals("'=1+1 x", SummaryTable.text("\t=1+1\nx"));
  }

  @Test
  void progressGivesTheShareDoneAndTheTimeLeftByThisRunsPoints() {
    List<Progress> seen = new ArrayList<>();
    Pace pace =
        new Pace(
            new Monitor() {
              @Override
              public void progress(Progress progress) {
                seen.add(progress);
              }
            },
            4);
    pace.finishOne();
    pace.start();
    assertFalse(seen.get(1).phase().contains("left"));
    pace.finishOne();
    assertTrue(seen.get(2).phase().contains(" left"));
    assertEquals(0.5, seen.get(2).fraction());
    assertEquals(
        List.of("45 s", "10 min", "2.5 h"), Stream.of(45, 600, 9000).map(Pace::time).toList());
  }
}
