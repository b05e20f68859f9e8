package org.ihdde.io;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihdde.io.internal.table.Content;
import org.ihdde.io.internal.table.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates, the long form, renamed columns, groups and workbooks. */
class TableOptionsTest {
  private static final List<String> NAMES = List.of("y", "y_sd", "z");
  private static final Path WORKBOOK = Path.of("src/test/resources/measured.xlsx");

  private static Table read(String text, TableOptions options) throws IOException {
    return TableReader.read(Content.of("data.csv", text.getBytes(UTF_8)), NAMES, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date | 2020-02-28 | 2020-03-01 | | 2",
        "date | 20200228 | 20200301 | | 2",
        "date | 2/28/20 | 3/1/20 | | 2",
        "date | 28/02/2020 | 01/03/2020 | mg/h | 48",
        "date | 28-Feb-20 | March 1, 2020 | 1/day | 2",
        "day | 2020-02-28 | 2020-03-01 | 1/h | 48",
        "date | 2020-02-28 | 2020-03-01 | m/s/h | 2",
        "time (min) | 2020-02-28 11:00 PM | 2020-02-29 12:30 AM | 1/h | 90",
        "time_s | 2020-03-29T01:59:59.25+01:00 | 2020-03-29T03:00:00+02:00 | | 0.75",
        "timestamp | 1583020800 | 1583020890 | min | 1.5",
        "time | 08:00:00 | 25:30:00 | h | 17.5"
      })
  void countsInTheUnitThatTheHeadingOrTheModelSuggests(
      String heading, String first, String second, String unit, double expected)
      throws IOException {
    TableOptions options =
        TableOptions.DEFAULT.withModel(unit == null ? List.of("mS") : List.of(unit), 0);

    Table table = read(heading + ";y\n" + first + ";1\n" + second + ";2\n", options);

    assertThat(table.times()).containsExactly(new double[] {0, expected}, within(1e-12));
    assertThat(table.notes()).singleElement().asString().contains("are counted from the first");
  }

  @Property(tries = 100, seed = "1")
  void datesInAnyOrderAreRightOrRefused(
      @ForAll @IntRange(max = 1500) int first,
      @ForAll @IntRange(min = -40, max = 40) int step,
      @ForAll boolean dayFirst)
      throws IOException {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(dayFirst ? "dd/MM/yyyy" : "M/d/yy");
    List<LocalDate> dates =
        IntStream.range(0, 3)
            .mapToObj(i -> LocalDate.of(2019, 1, 1).plusDays(first + (long) i * step))
            .toList();
    String text =
        dates.stream()
            .map(date -> format.format(date) + ",1\n")
            .collect(Collectors.joining("", "date,y\n", ""));

    try {
      double[] times = read(text, TableOptions.DEFAULT.withModel(List.of(), 10)).times();
      assertThat(times)
          .containsExactly(
              step < 0
                  ? new double[] {10 - 2 * step, 10 - step, 10}
                  : new double[] {10, 10 + step, 10 + 2 * step});
    } catch (TableException refusal) {
      assertThat(refusal).hasMessageContaining("ambiguous");
      assertThat(dates).allMatch(date -> date.getDayOfMonth() <= 12);
    }
  }

  @Test
  void oneTableCanCountFromAnothersFirstDate() throws IOException {
    Table data = read("date,y\n2020-03-05,1\n", TableOptions.DEFAULT);
    Table input = read("date,z\n2020-03-01,1\n2020-03-06,2\n", TableOptions.DEFAULT);

    assertThat(input.countedFrom(data).orElseThrow().times()).containsExactly(-4, 1);
    assertThat(input.countedFrom(read("time,y\n1,1\n", TableOptions.DEFAULT))).isEmpty();
  }

  @Test
  void spreadsTheLongFormWithItsDeviations() throws IOException {
    Table table =
        read(
            "Time,Name,Value,SD\n0,y,1,0.1\n1,y,2,0.2\n0,w,9,1\n0,cases,3,\n",
            TableOptions.DEFAULT.withColumns(Map.of("cases", "z")));

    assertThat(table.names()).containsExactly("y", "y_sd", "z");
    assertThat(table.column("y_sd")).containsExactly(0.1, 0.2, NaN);
    assertThat(table.column("z")).containsExactly(NaN, NaN, 3);
    assertThat(table.refusal(2, "odd")).hasMessage("data.csv:5: odd");
    assertThat(table.notes()).containsExactly("data.csv: variables that are not used: `w`");
  }

  @Test
  void aRenamedColumnGoesBeforeOneOfThatName() throws IOException {
    Table table =
        read(
            "time,age,y,Cases (n)\n1,2,3,4\n",
            TableOptions.DEFAULT.withColumns(Map.of("age", "time", "cases", "y", "none", "z")));

    assertThat(table.times()).containsExactly(2);
    assertThat(table.column("y")).containsExactly(4);
    assertThat(table.notes())
        .containsExactly(
            "data.csv: columns that are not used: `time`, `y`",
            "data.csv: there is no column `none` to read as `z`");
  }

  @Test
  void eachGroupCountsFromItsOwnFirstDate() throws IOException {
    TableOptions bySite = TableOptions.DEFAULT.withGroups("site");

    Map<String, Table> groups =
        read("Site,date,y\nb,2020-03-01,1\na,2020-03-05,2\nb,2020-03-03,3\n", bySite).groups();

    assertThat(groups.keySet()).containsExactly("b", "a");
    assertThat(groups.get("b").times()).containsExactly(0, 2);
    assertThat(groups.get("a").times()).containsExactly(0);
    assertThat(groups.get("b").refusal(1, "odd")).hasMessage("data.csv:4: odd");
    assertThatThrownBy(() -> read("site,time,y\na,1,1\n,2,2\n", bySite))
        .hasMessageStartingWith("data.csv:3: this row belongs to no group");
    assertThatThrownBy(() -> read("time,y\n1,1\n", bySite))
        .hasMessageContaining("no column is named `site`");
  }

  /** Its second sheet has a title, dates, a formula, a gap and a total. */
  @Test
  void readsTheSheetOfAWorkbookThatHasTheTable() throws IOException {
    Table table = Table.read(WORKBOOK, NAMES);

    assertThat(table.times()).containsExactly(0, 1.5, 3);
    assertThat(table.column("y")).containsExactly(1.234, NaN, 2.468);
    assertThat(table.refusal(0, "odd")).hasMessageEndingWith("measured.xlsx[Run 1]:4: odd");
    assertThat(table.notes().get(0)).endsWith("of its 2 sheets, `Run 1` is read");
  }

  @Test
  void aDamagedWorkbookGivesATableOrARefusal() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 100; round++) {
      byte[] bytes = Files.readAllBytes(WORKBOOK);
      bytes[random.nextInt(bytes.length)] ^= 0x55;
      try {
        assertThat(
                TableReader.read(Content.of("a.xlsx", bytes), NAMES, TableOptions.DEFAULT).times())
            .isNotEmpty();
      } catch (TableException refusal) {
        assertThat(refusal).hasMessageStartingWith("a.xlsx");
        refused++;
      }
    }
    assertThat(refused).isBetween(10, 90);
  }
}
