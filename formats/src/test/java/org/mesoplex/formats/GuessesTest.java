package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.core.io.ReadOptions.DEFAULT;
import static org.mesoplex.formats.Scratch.counts;
import static org.mesoplex.formats.Scratch.edges;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.TwoMode;

/** What a table does not state is checked against its data, and doubt is a question. */
class GuessesTest {
  @TempDir Path folder;
  private Scratch files;

  @BeforeEach
  void open() {
    files = new Scratch(folder);
  }

  private static String rows(String header, int count, IntFunction<String> row) {
    return header
        + "\n"
        + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }

  @Test
  void aColumnWithAValueForEachEdgeIsNoAspect() {
    String trade =
        rows(
            "source,target,year,tons",
            90,
            i -> "c" + i % 9 + ",d" + i % 10 + "," + (1990 + i % 2) + "," + (37 * i + 5));
    assertThatThrownBy(() -> files.read("t.csv", trade))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'tons'")
        .hasMessageContaining("weight");
    assertThat(counts(files.read("t.csv", trade, DEFAULT.withWeight("tons"))))
        .containsExactly(19, 2, 90);
  }

  @Test
  void aColumnWithFewValuesInOurOwnLayoutIsAnAspect() {
    Network read =
        files.read(
            "t.csv",
            rows("source,target,tissue", 60, i -> i / 3 + "," + (i / 3 + 1) + ",t" + i % 3));
    assertThat(counts(read)).containsExactly(21, 3, 60);
  }

  @Test
  void columnsOfZeroAndOneAreLayers() {
    Network read = files.read("t.csv", "source,target,kin,trade\na,b,1,1\nb,c,0,1\nc,d,1,0\n");
    assertThat(edges(read))
        .containsExactly(
            "a@kin -- b@kin 1.0",
            "a@trade -- b@trade 1.0",
            "b@trade -- c@trade 1.0",
            "c@kin -- d@kin 1.0");
  }

  @Test
  void multiTensorHasAColumnForEachLayer() {
    assertThat(edges(files.read("t.dat", "E x y 2 0\nE y z 0 3\n", DEFAULT.withDirected(true))))
        .containsExactly("x@0 -> y@0 2.0", "y@1 -> z@1 3.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1704103200000 | 1705312800000",
        "1704103200000000 | 1705312800000000",
        "20240101 | 20240115",
        "1/1/2024 10:00 AM | 1/15/2024 9:00 PM",
        "01.01.2024 | 15.01.2024",
        "1 Jan 2024 | 15 January 2024",
        "2024/01/01 | 2024/01/15"
      })
  void timesAsPeopleWriteThem(String first, String last) {
    Network read =
        files.read(
            "t.csv",
            "source,target,timestamp\na,b," + first + "\nb,c," + last + "\n",
            DEFAULT.withWindow(86_400));
    assertThat(counts(read)).containsExactly(3, 15, 2);
  }

  @Test
  void daysOfASpreadsheetAndUnclearDatesAreQuestions() {
    ReadOptions daily = DEFAULT.withWindow(86_400);
    String days = "source,target,timestamp\na,b,45292.4\nb,c,45306.9\n";
    String dates = "source,target,timestamp\na,b,01/02/2024\nb,c,01/03/2024\n";
    assertThatThrownBy(() -> files.read("t.csv", days, daily)).hasMessageContaining("time-unit");
    assertThatThrownBy(() -> files.read("t.csv", dates, daily)).hasMessageContaining("date-order");
    assertThat(counts(files.read("t.csv", days, daily.withTimeUnit(ReadOptions.TimeScale.DAYS))))
        .containsExactly(3, 15, 2);
    assertThat(counts(files.read("t.csv", dates, daily.withDateOrder(ReadOptions.DateOrder.DMY))))
        .containsExactly(3, 30, 2);
  }

  @Test
  void aDateStandsBesideATimeOfDay() {
    assertThat(
            counts(
                files.read(
                    "t.csv",
                    "from,to,date,time\na,b,2020-05-01,22:30\nb,c,2020-05-02,01:10\n",
                    DEFAULT.withWindow(3600))))
        .containsExactly(3, 4, 2);
  }

  @Test
  void anIntervalLiesInEachOfItsYears() {
    assertThat(
            edges(files.read("t.csv", "source,target,start,end\na,b,1998,1999\nb,c,1999,1999\n")))
        .containsExactly("a@1998 -- b@1998 1.0", "a@1999 -- b@1999 1.0", "b@1999 -- c@1999 1.0");
  }

  @Test
  void gephisTimesAreLayersAndItsEmptyColumnsArePassedOver() {
    String header = "Source,Target,Type,Id,Label,timeset,Weight\n";
    assertThat(edges(files.read("t.csv", header + "a,b,Directed,0,,\"<[3.0, 5.0, 7.0]>\",2\n")))
        .containsExactly("a@3 -> b@3 2.0", "a@5 -> b@5 2.0", "a@7 -> b@7 2.0");
    assertThat(edges(files.read("t.csv", header + "a,b,Directed,0,,,2\n")))
        .containsExactly("a@0 -> b@0 2.0");
  }

  @Test
  void headingsOfKnowledgeGraphsAndOfUsersAndItems() {
    assertThat(
            counts(files.read("t.csv", "head,relation,tail,timestamp\nx,likes,y,5\ny,owns,z,6\n")))
        .containsExactly(3, 2, 2);
    Network bought =
        files.read("t.csv", "user_id,item_id,timestamp\n1,1,0\n1,2,9\n", DEFAULT.withWindow(60));
    assertThat(counts(bought)).containsExactly(3, 1, 2);
    assertThat(TwoMode.secondSide(bought).orElseThrow().cardinality()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Jo\u00a0Ann", "jo ann"})
  void namesThatLookAlikeAreNamed(String other) {
    files.read("t.csv", "source,target\nJo Ann,Max\n" + other + ",Zed\n");
    assertThat(files.notes)
        .anyMatch(note -> note.contains("'Jo Ann'") && note.contains("look alike"));
  }

  @Test
  void aFolderLeavesOutWhatIsNoLayer() {
    files.file("d/w1.ncol", "a b 1\n");
    files.file("d/w2.ncol", "b c 1\n");
    files.file("d/weeks.txt", "{1: 'May', 2: 'June'}\n");
    assertThat(counts(files.read(folder.resolve("d")))).containsExactly(3, 2, 2);
    assertThat(files.notes)
        .anyMatch(note -> note.contains("weeks.txt") && note.contains("left out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 6 + 0/6 7 + 1/5 6 - 4/ | DyNetX",
        "digraph g {/a -> b/} | DOT",
        "<!DOCTYPE html>/<p>404 | web page",
        "DL n=3/data: | UCINET",
        "p edge 2 1/e 1 2 | DIMACS",
        "[{\"source\": 1, \"target\": 2, \"w\": 1}] | JSON records"
      })
  void aFormatThatIsNotReadIsNamed(String text, String name) {
    assertThatThrownBy(() -> files.read("t.txt", text.replace('/', '\n')))
        .hasMessageContaining(name)
        .hasMessageNotContaining("input-format");
  }

  @Test
  void aReadingThatGivesNonsenseIsNotOffered() {
    assertThatThrownBy(() -> files.read("t.txt", "1 2 0.25 1\n2 3 0.5 2\n3 1 0.75 2\n"))
        .hasMessageContaining("snap")
        .hasMessageNotContaining("muxviz");
  }

  @Test
  void weakEdgesAreDroppedOnlyIfAsked() {
    String signed = "source,target,weight\na,b,0.5\nb,c,-2\n";
    assertThat(edges(files.read("t.csv", signed))).contains("b@0 -- c@0 -2.0");
    assertThat(counts(files.read("t.csv", signed, DEFAULT.withMinWeight(0.0))))
        .containsExactly(3, 1, 1);
  }

  @Test
  void columnsOfYearsAreLayersAndOtherRisingColumnsAQuestion() {
    IntFunction<String> row = i -> i + "," + (i + 1) + "," + (i + 2) + "," + (i + 3);
    assertThat(counts(files.read("t.csv", rows("source,target,1990,1991", 30, row))))
        .containsExactly(31, 2, 60);
    assertThatThrownBy(() -> files.read("t.csv", rows("source,target,oil,gas", 30, row)))
        .hasMessageContaining("layer-columns");
  }
}
