package org.ihdde.io;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ihdde.io.internal.table.Content;
import org.ihdde.io.internal.table.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
  private static final List<String> NAMES = List.of("y", "y_sd", "x[1]", "S", "s", "T", "τ", "ñ");

  private static Table read(String text) throws IOException {
    return TableReader.read(
        Content.of("data.csv", text.getBytes(UTF_8)), NAMES, TableOptions.DEFAULT);
  }

  static Stream<String> formsOfOneTable() {
    return Stream.of(
        "time,y\n0,-1.5\n0.5,1250\n",
        "\uFEFFtime,y\r\n0,-1.5\r\n0.5,1250",
        "time,y\r0,-1.5\r0.5,1250\r",
        "time;y\n0;-1,5\n0,5;1250\n",
        "time;y\n0;-1,5\n0,5;1.250,00\n",
        "time;y\n0;-1,5\n0,5;1\u202F250\n",
        "sep=;\ntime;y\n0;-1.5\n0.5;1250\n",
        "time\ty\n0\t-1,5\n0,5\t1250\n",
        "time|y\n0|-1.5\n0.5|1250\n",
        "y over time\n\n# time   y\n  0  -1.5\n0.5\t1250\n",
        "\"time\",\"y\"\n\"0\",\"-1,5\"\n\"0,5\",\"1250\"\n",
        "time,y\n0,-1.5\n0.5,\"1,250.0\"\n",
        " Time , Y \n 0 , \u22121.5\u00A0\n .5 , 1.25E+03 \n",
        "Time (s),y [mg/L]\n0,-1.5\n0.5,1.25d3\n",
        "\"time\n(s)\",\"y\n(mg)\"\n0,-1.5\n0.5,1250\n",
        "t,y\n0,-1.5\n0.5,+1250.\n",
        "# time,y\n0,-1.5\n# a remark, 3\n0.5,1250\n",
        "Run 7, 12\" tube,,\nTime,of day,\n,,\ntime,y,\n\n0,-1.5,\n,,\n0.5,1250,\n\n",
        "time,y\ns,mg\n0,-1.5\n0.5,1250\nMeasured in May\n",
        "time,y\n0,-1.5\ntime,y\n0.5,1250\n",
        "time,y\n0,-1.5\n0.5,1250\nTotal,1248.5\n",
        "who,time,y\nA,0,-1.5\nB,0.5,1250\nMean:,,624.25\n",
        "Day,y\n0,-1.5\n0.5,1250\n",
        "date,time_s,y\nMonday,0,-1.5\nMonday,0.5,1250\n",
        ",y\n0.0,-1.5\n0.5,1250\n",
        "\"time\" \"y\" \"site\"\n\"1\" 0 -1.5 \"a\"\n\"2\" 0.5 1250 \"a\"\n",
        "\"time\",\"y\"\n\"7\",0,-1.5\n\"9\",0.5,1250\n",
        "time\ty\n1\t0\t-1.5\n2\t0.5\t1250\n",
        "time,variable,value\n0,y,-1.5\n0,other,high\n0.5,y,1250\n",
        "date,y\n2020-03-01,-1.5\n2020-03-01 12:00,1250\n",
        "Date;Time;y\n31.12.2020;18:00;-1,5\n1.1.2021;06:00;1250\n",
        ",y,remark,time\n0,-1.5,\"two\nlines\",0\n1,1250,,0.5\n");
  }

  @ParameterizedTest
  @MethodSource("formsOfOneTable")
  void readsEveryFormAlike(String text) throws IOException {
    Table table = read(text);
    assertThat(table.names()).containsExactly("y");
    assertThat(table.times()).containsExactly(0, 0.5);
    assertThat(table.column("y")).containsExactly(-1.5, 1250);
  }

  @Test
  void readsTruthValuesAsOneAndZero() throws IOException {
    assertThat(read("time;y\n0;True\n0,5;FALSE\n1;true\n").column("y")).containsExactly(1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16,τ",
    "x-UTF-16LE-BOM,τ",
    "UTF-16LE,τ",
    "UTF-16BE,τ",
    "X-UTF-32LE-BOM,τ",
    "windows-1252,ñ",
    "windows-1253,τ"
  })
  void findsTheEncoding(String charset, String name) throws IOException {
    byte[] bytes = ("time (°)," + name + "\n1,2\n").getBytes(Charset.forName(charset));
    assertThat(
            TableReader.read(Content.of("data.csv", bytes), NAMES, TableOptions.DEFAULT)
                .column(name))
        .containsExactly(2);
  }

  @Test
  void keepsReplicatesGapsAndTheOrderOfRows() throws IOException {
    Table table = read("time,y,Y (SD)\n2,1,0.1\n1,NA,\n1,3,#N/A\n1\n");
    assertThat(table.times()).containsExactly(2, 1, 1, 1);
    assertThat(table.column("y")).containsExactly(1, NaN, 3, NaN);
    assertThat(table.column("y_sd")).containsExactly(0.1, NaN, NaN, NaN);
    assertThat(table.refusal(2, "odd")).hasMessage("data.csv:4: odd");
  }

  @Test
  void tellsSimilarNamesApart() throws IOException {
    Table table = read("t,T,s,S,X [1],y[2],y (fitted),y\n1,2,3,4,5,6,7,8\n");
    assertThat(table.names()).containsExactly("T", "s", "S", "x[1]", "y");
    assertThat(table.times()).containsExactly(1);
    assertThat(table.column("S")).containsExactly(4);
    assertThat(table.column("y")).containsExactly(8);
    assertThat(table.notes())
        .containsExactly("data.csv: columns that are not used: `y[2]`, `y (fitted)`");
  }

  @Test
  void saysWhatItSkipsAndAssumes() throws IOException {
    assertThat(read("time;y\nh;mg\n0,5;1.250\n").notes())
        .containsExactly(
            "data.csv:2: a line without numbers is skipped: `h mg`",
            "data.csv:3: `1.250` is read with a separator between thousands");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("", "data.csv: the table is empty"),
        arguments("time,y\n\n", "data.csv:1: the table has a header, but no rows"),
        arguments("age,y\n1,2\n", "data.csv:1: no column is named `time`; the header has `age`"),
        arguments("time,z\n1,2\n", "data.csv:1: no column is named after any of `y`"),
        arguments("time,y,y\n1,2,3\n", "data.csv:1: columns 2 and 3 are both `y`"),
        arguments("time,y\n1,2\n2,3,5\n", "data.csv:3: the header has 2 cells, but this row has 3"),
        arguments("time,y\n1,2\n2;3\n", "data.csv:3: the header has 2 cells, but this row has 1"),
        arguments("time y T\n1 2 3\n2   4\n", "data.csv:3: the header has 3 cells"),
        arguments("time;y\n1;1.234\n", "data.csv:2: `1.234` could be 1.234 or 1234"),
        arguments("time\ty\n1\t1,234\n", "data.csv:2: `1,234` could be 1.234 or 1234"),
        arguments("time;y\n1;1,5\n2;2.5\n", "data.csv:3: `1,5` on line 2 has a decimal comma"),
        arguments("time,y\n1,<0.1\n", "data.csv:2: `<0.1` in the column `y` is not a number"),
        arguments("time,y\n1,5%\n", "data.csv:2: `5%` in the column `y` is not a number"),
        arguments("time,y\n1,1e999\n", "data.csv:2: `1e999` in the column `y` is too large"),
        arguments("time,y\n12:30,1\n", "data.csv:2: `12:30` in the column `time` is not a number"),
        arguments("time,y\n1,2\nlater,2\n", "data.csv:3: `later` in the column `time`"),
        arguments("time,y\n1,2\n,3\n", "data.csv:3: this row has values, but no time"),
        arguments("time,y\n1,2\n2,\"3\n4,5\n", "data.csv:3: a quotation mark is opened here"),
        arguments(
            "year,month,y\n2020,1,2\n", "data.csv:1: both `year` and `month` could be the time"),
        arguments(
            "time,y\n1,2,5\n2,3,5\n", "data.csv:2: the header has 2 cells, but this row has 3"),
        arguments(
            "date,y\n01/03/2020,1\n02/03/2020,2\n",
            "data.csv:3: in `02/03/2020`, the order of day and month is ambiguous"),
        arguments(
            "date,y\n13/03/2020,1\n03/14/2020,2\n",
            "data.csv:3: `03/14/2020` on line 3 has the month first"),
        arguments("date,y\n2021-02-28,1\n2021-02-29,2\n", "data.csv:3: `2021-02-29` is not a date"),
        arguments(
            "time,y\n23:00:00,1\n01:00:00,2\n",
            "data.csv:3: this clock time lies before the first"),
        arguments("time,variable,value\n1,z,2\n", "data.csv:1: no row is for any of `y`"),
        arguments("PK\3\4", "data.csv: this is a workbook"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWithTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(TableException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesAHeadingThatFitsTwoNames() {
    byte[] bytes = "time,AB\n1,2\n".getBytes(UTF_8);
    assertThatThrownBy(
            () ->
                TableReader.read(
                    Content.of("data.csv", bytes), List.of("Ab", "aB"), TableOptions.DEFAULT))
        .hasMessageContaining("`AB` could be Ab or aB");
  }

  @Test
  void namesAFileThatIsMissing(@TempDir Path folder) {
    assertThatThrownBy(() -> Table.read(folder.resolve("none.csv"), NAMES))
        .hasMessageEndingWith("none.csv: no such file");
  }

  @Test
  void everyMutationGivesATableOrARefusal() throws IOException {
    Random random = new Random(1);
    List<String> seeds = formsOfOneTable().toList();
    byte[] likely = "\",;\t\n\r .-e#0 1(".getBytes(UTF_8);
    int accepted = 0;
    for (int round = 0; round < 10_000; round++) {
      byte[] bytes = seeds.get(round % seeds.size()).getBytes(UTF_8);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(4) == 0
                ? (byte) random.nextInt()
                : likely[random.nextInt(likely.length)];
      }
      try {
        Table table = TableReader.read(Content.of("data.csv", bytes), NAMES, TableOptions.DEFAULT);
        assertThat(Arrays.stream(table.times()).allMatch(Double::isFinite)).isTrue();
        assertThat(table.column(table.names().get(0))).hasSameSizeAs(table.times());
        accepted++;
      } catch (TableException refusal) {
        assertThat(refusal.getMessage()).startsWith("data.csv:").doesNotContain("\n");
      }
    }
    assertThat(accepted).isBetween(1000, 9000);
  }
}
