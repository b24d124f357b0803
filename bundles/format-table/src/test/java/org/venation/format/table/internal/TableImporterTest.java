package org.venation.format.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.venation.testkit.TestFiles.assertNoted;
import static org.venation.testkit.TestFiles.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.api.io.NetworkFiles;
import org.venation.testkit.ImporterContract;
import org.venation.testkit.TestFiles;

class TableImporterTest extends ImporterContract {
  private static final List<String> PATH = List.of("a", "b", "c", "a–b:1.5", "b–c:2.25");

  @Override
  protected Importer importer() {
    return new TableImporter();
  }

  @Override
  protected List<String> samples() {
    return List.of(
        "Pipes;;\n;;\nFrom;To;Length (m);id\na;b;1,5;p\n# a remark\nb;\"c;d\";1.250;q\n",
        "a b {'length': 2, 'at': (1, 'x')}\nb c {'length': 3}\n",
        "# source target length\n1.0e+00 2.0e+00 1.5\n2 3 2 # a remark\n",
        "id,lon,lat,supply_peak,night demand\na,8.5,47,1,2\n\"b, c\", \"9\",47.5,-1,-2\n");
  }

  private Imported read(String edges, String nodes, String... settings) {
    List<String> texts = nodes.isEmpty() ? List.of(edges) : List.of(edges, nodes);
    return TestFiles.read(importer(), texts, Settings.of(settings), NetworkFiles.Purpose.EDIT);
  }

  private List<String> lines(String edges, String nodes, String... settings) {
    return TestFiles.describe(read(edges, nodes, settings).network());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,length\na,b,1.5\nb,c,2.25",
        "source;target;length\na;b;1,5\nb;c;2,25\n",
        "sep=;\nSOURCE;TARGET;LENGTH\na;b;1.5\nb;c;2.25\n",
        "Length\tTo\tFrom\n1,5\tb\ta\n2,25\tc\tb\n",
        "u|v|length_m\na|b|1.5\nb|c|2.25\n",
        "u   v  length\n a  b\t1,5\n b  c  2,25\n",
        "From Node, To Node, Length [km]\na , \"b\", 1.5\n\"b\" ,c,\u00A02.25\n",
        "Pipes from a to c\nExported,2024\n\n,,\nnode1,node2,length\na,b,1.5\n,,\nb,c,2.25\n\n",
        "# by a script, \"quoted\n,source,target,length,\n0,a,b,1.5,\n# more\n1,b,c,2.25,\n",
        "source,target,length,note\na,b,\"1,5\",\"two\nlines\"\nb,c,\"2,25\",5\" wide\n",
        "source,from,to,length\nsurvey,a,b,1.5\nsurvey,b,c,2.25\n",
        "source,target,length\na,b,1.5\n\uFEFFsource,target,length\nb,c,2.25\n",
        "#source,target,length\na,b,1.5\nb,c,2.25\n",
        "% a remark\n// another\na b 1.5\nb c 2.25\n",
        "a b 1,5\nb c 2,25\n",
        "a, b, 1.5\nb, c, 2.25\n",
        "a;b;1,5\nb;c;2,25\n",
        "```csv\nfrom,to,length\na,b,1.5\nb,c,2.25\n```\n",
        "a b {'weight': 9, 'length': 1.5}\nb c {'length': np.float64(2.25), 'of': 'u v'}\n",
        "a b {'old': {'length': 9}, 'length': '1.5'}\n"
            + "b c {'s': \"', 'length': 9\", 'length': 2.25}",
        "Pipes\na\tb\t15e-1\nb\tc\t+2.25\n"
      })
  void readsATableHoweverItIsSaved(String text) {
    assertEquals(PATH, lines(text, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ; | 1.250     | 2,5   |       | 1250
          ; | 1.250     | 2.5   |       | 1.25
          ; | 1,250     | 0.5   |       | 1250
          ; | 1,250     | 2     |       | 1.25
          ; | 1.250     | 2     | point | 1.25
          ; | 1.250     | 2     | comma | 1250
          ; | 1.234,5   | 2     |       | 1234.5
          ; | 1 234,5   | 2     |       | 1234.5
          ; | 1'234.5   | 2     |       | 1234.5
          , | 1.250     | 2     |       | 1.25
          , | "1,250"   | 2.5   |       | 1250
          , | 1.250     | "2,5" |       | 1250
          , | "1,250,000" | 2   |       | 1250000
          """)
  void findsTheDecimalMarkInTheOtherNumbers(
      String delimiter, String first, String second, String option, double length) {
    String text = "from@to@length\na@b@" + first + "\nb@c@" + second + "\n";
    String[] settings = option == null ? new String[0] : new String[] {"decimal", option};
    assertEquals(length, read(text.replace("@", delimiter), "", settings).network().length(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from;to;length/a;b;1.250/                | line 2: '1.250' could be 1.250 or 1250
          from,to,length/a,b,"1,250"/              | --decimal
          from;to;length/a;b;1.5/b;c;2,5/c;d;1,250 | both decimal marks
          from,to,length/a,b,1,5/                  | line 2: The row has 4 cells and the header 3
          from to length id/a b 1 p/b c q/         | line 3: The row has 3 cells
          a,b,1,5/b,c,2,5/                         | 4 columns
          Von,Nach,Strecke/a,b,1/                  | --header skip
          Von,Nach/1,2/2,3/                        | --header skip
          u v/v w/                                 | --header names
          0.5 1.5/2.5 3.5/                         | --connect
          from,to,length,note/a,b,1,"open/b,c,2,x/ | line 2: A quote is never closed
          from,to,length/a,b,1/"b"x,c,2/           | line 3
          from,to,length/a,b,1/b,c                 | line 3: The file ends in the middle of a row
          from,to,length/a,b,1/Total,,1/           | line 3: The row has nothing under 'to'
          from,to,length/#1,b,1/b,#1,2/            | line 2: This could be a comment or a row
          from,to,length/b,#1,2/#1,c,1/            | line 3: This could be a comment or a row
          from,to,from,length/a,b,c,1/             | Two columns are named 'from'
          from,to,length,length/a,b,1,2/           | given twice
          from,to,length_m,length_km/a,b,1000,1/   | --length-column
          from,to,weight/a,b,1/                    | --length-column weight
          from,to,length/                          | no rows
          """)
  void refusesWhatIsAmbiguousOrBroken(String text, String message) {
    assertRefused(() -> read(text.replace('/', '\n'), ""), message);
  }

  @Test
  void theFlagsThatRefusalsNameOpenTheFile() {
    assertEquals(PATH, lines("Von,Nach,Strecke\na,b,1.5\nb,c,2.25\n", "", "header", "skip"));
    assertEquals(PATH, lines("u,v,length,W\na,b,9,1.5\nb,c,9,2.25\n", "", "length-column", "w"));
    assertEquals(
        List.of("u", "v", "w", "u–v:1", "v–w:1"),
        lines("u v\nv w\n", "", "header", "data", "unit-lengths", "true"));
    assertRefused(() -> read("u,v,w\na,b,1\n", "", "length-column", "x"), "one of 'w'");
  }

  @Test
  void nodesNamedLikeColumnsAreData() {
    assertEquals(List.of("u", "v", "u–v:2"), lines("u v 2\n", ""));
    assertEquals(List.of("x", "y", "x–y:2"), lines("x,y,2\n", ""));
  }

  @Test
  void countsNodesFromZeroAndTakesFloatsForThem() {
    assertEquals(
        List.of("0 at 0 0", "1 at 3 4", "1–0:5", "0=2 1=-2"),
        lines("1.000e+00 0.000e+00\n", "# a mesh\n0 0 2\n\n3 4 -2\n"));
  }

  @Test
  void takesNamesFromACommentAsNumPyWritesThem() {
    assertEquals(
        List.of("5 at 0 0", "6 at 3 4", "5–6:5"),
        lines("5 6 {}\n", "# id x y\n5.0 0 0\n6.0 3 4\n"));
  }

  @Test
  void idsUnderAHeaderStayAsTheyAre() {
    assertEquals(List.of("007", "7.0", "007–7.0:1"), lines("from,to,length\n007,7.0,1\n", ""));
  }

  @Test
  void severalSupplyColumnsAreLoadCases() {
    String edges = "from,to,length\na,b,1\n";
    assertEquals(
        List.of("a", "b", "a–b:1", "peak@1.0 a=2 b=-2", "night@1.0 a=1 b=-1", "fire@0.5 a=5 b=-5"),
        lines(edges, "Node,Supply (peak),night_demand,supply:fire@0.5\na,2,-1,5\nb,-2,1,-5\n"));
    assertEquals(
        List.of("a", "b", "a–b:1", "a=2 b=-2"),
        lines(edges, "name,supply (l/s),demand (l/s)\na,2,\nb,0,2\n"));
  }

  @Test
  void aNodeTableMustListEveryEndUnlessToldOtherwise() {
    String edges = "from,to,length\na,b,1\nb,c,2\n";
    String nodes = "id,supply\na,1\nc,-1\n";
    assertRefused(() -> read(edges, nodes), "input, line 2", "'b'", "--unlisted-nodes");
    assertEquals(3, read(edges, nodes, "unlisted-nodes", "true").network().nodeCount());
    assertRefused(() -> read(edges, nodes + "a,0\n"), "node-table, line 4", "twice");
    assertRefused(() -> read(nodes, edges), "table of nodes");
  }

  @Test
  void aRowOfSumsIsNoNodeUnlessAnEdgeEndsThere() {
    String nodes = "id,x,y\na,0,1\nb,3,4\nTotal,3,5\n";
    assertRefused(() -> read(nodes, ""), "line 4", "sum of the others");
    assertRefused(() -> read("from,to\na,b\n", nodes), "node-table, line 4");
    assertEquals(3, read("from,to\na,Total\n", nodes).network().nodeCount());
  }

  @Test
  void aTableOfPointsStandsAlone() {
    Imported points = read("city;lat;lon\nZürich;47,4;8,5\nBern;46,9;7,4\n", "");
    assertEquals(
        List.of("Zürich on 8.5 47.4", "Bern on 7.4 46.9"), TestFiles.describe(points.network()));
    assertNoted(points.notes(), "ids are those in the first");
    assertEquals(List.of("0 at 1 2", "1 at 3 4"), lines("1 2\n3 4\n", "", "connect", "complete"));
  }

  @Test
  void warnsOfARowThatWasCommentedOut() {
    assertNoted(read("from,to,length\n#a,c,1\na,b,1\n", "").notes(), "line 2", "could be data");
  }
}
