package org.venation.files.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import org.venation.api.Settings;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** An importer for tests: each line with two words is an edge, and the network gets its id. */
record Pairs(String id, String mark) implements Importer {
  @Override
  public String description() {
    return "Pairs of ids.";
  }

  @Override
  public List<String> extensions() {
    return List.of(id);
  }

  @Override
  public Match recognises(String head) {
    return head.startsWith(mark) ? Match.YES : mark.equals("#") ? Match.MAYBE : Match.NO;
  }

  @Override
  public void read(Input input, Settings options, Draft draft) throws IOException {
    draft.setName(id);
    draft.implyNodes();
    BufferedReader text = new BufferedReader(input.text());
    for (String line; (line = text.readLine()) != null; ) {
      String[] words = line.split(" ", -1);
      if (line.equals("fail")) {
        throw new IllegalStateException("a fault");
      } else if (words.length == 2) {
        draft.setLength(draft.addEdge(draft.node(words[0], 0), draft.node(words[1], 0), 0), 1);
      }
    }
  }
}
