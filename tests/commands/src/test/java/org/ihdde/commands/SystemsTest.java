package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ROOT;
import static org.ihdde.commands.Run.ihdde;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts, tables, matrices, delayed events and bounds, through the commands and EMF's Validate. */
class SystemsTest extends InFolder {
  private static final Path SYSTEMS = ROOT.resolve("tests/commands/src/test/resources/systems");
  private static final String GROWTH = "model Growth parameter k = 1 state x = 1 x' = k";
  private static final String IMPORTING = "model M import \"growth.ihdde\" time 0 .. 2 ";

  @BeforeEach
  void writePart() {
    file("growth.ihdde", GROWTH);
  }

  @Test
  void threeNeuronsAsPartsGiveThePublishedValues() {
    Csv table =
        ihdde(
                "simulate",
                ROOT.resolve("examples/hodgkin-huxley.ihdde"),
                "--at",
                60,
                "--rtol",
                1e-12)
            .table();

    assertThat(table.last("cell[1].v")).isCloseTo(-57.4587880994, within(1e-6));
    assertThat(table.last("cell[3].n")).isCloseTo(0.508192938946, within(1e-8));
  }

  @Test
  void dottedNamesAndTwoIndicesWorkInOptions() {
    Path model =
        model(
            IMPORTING
                + "constant N = 1 parameter w[i in 1 .. 2, j in 1 .. 2] = i + j part g[i in 1 .. 2] = Growth { k := w[i, 2] } output o[i in 1 .. 1, j in 1 .. 2] = w[i, j]");

    Csv run =
        ihdde(
                "simulate",
                model,
                "--set",
                "w[1, 2]=5",
                "--set",
                "g[2].x=0",
                "--set",
                "g.x=7",
                "--of",
                "g.x,o[1,2]")
            .table();
    Csv slopes = ihdde("sensitivity", model, "--of", "g[2].x", "--wrt", "w[2,2],g[2].x").table();
    Csv sweep = ihdde("sweep", model, "--vary", "g[1].k=1,2", "--of", "g[1].x").table();

    assertThat(run.header()).containsExactly("time", "g[1].x", "g[2].x", "o[1,2]");
    assertThat(new double[] {run.last("g[1].x"), run.last("g[2].x")})
        .containsExactly(new double[] {17, 8}, within(1e-9));
    assertThat(slopes.numbers("value")).containsExactly(new double[] {2, 1}, within(1e-9));
    assertThat(sweep.numbers("g[1].x")).containsExactly(new double[] {3, 5}, within(1e-9));
    ihdde("simulate", model, "--set", "g.kk=1").assertRefused("did you mean `g.k`?");
    ihdde("simulate", SYSTEMS.resolve("cascade.ihdde"), "--set", "lower.inflow=1")
        .assertRefused("it is bound");
  }

  @Test
  void aConstantOfAPartCanBeSet() {
    file("growth.ihdde", GROWTH.replace("parameter", "constant"));

    assertThat(
            ihdde("simulate", model(IMPORTING + "part g = Growth { k := 2 }"), "--set", "g.k=3")
                .table()
                .last("g.x"))
        .isCloseTo(7, within(1e-9));
  }

  /** The line 1 + 3 t, with its start held by the constraint and its noise by a table. */
  @Test
  void aFitTakesPartsAndTables() {
    file("level.csv", "x,y\n0,1\n1,1\n");
    Path data = file("data.csv", "time,g[2].x\n0.5,2.5\n1,4\n2,7\n");
    Path model =
        model(
            IMPORTING
                + "table level = \"level.csv\" part g[i in 1 .. 2] = Growth { x := 2 } estimate g[1 + 1].k, g[2].x noise g[2].x = level(1) constraint g[2].x(0) == level(0)");

    Csv estimates = ihdde("fit", model, data).table();

    assertThat(estimates.numbers(estimates.header().get(1)))
        .containsExactly(new double[] {3, 1}, within(1e-6));
  }

  @Test
  void proofsTakeWhatLowersAndNameTheRest() {
    String longTable =
        IntStream.range(0, 40).mapToObj(i -> i + ": 1").collect(Collectors.joining(", "));
    Path lowered =
        model(
            IMPORTING
                + "table f = [0: 0, 1: 2] part g = Growth bound g.x <= 2.5 state y = 0 y' = f(t) + (if a.on then 1 else 0) automaton a { mode on { goto off after 0.25 } mode off { } }");

    Csv proof = ihdde("enclose", lowered).table();

    assertThat(
            proof.rows().stream()
                .filter(row -> row.get(0).equals("end"))
                .map(row -> Double.parseDouble(row.get("lower"))))
        .usingElementComparator(Comparator.comparing(value -> Math.round(value * 1e9)))
        .containsExactly(2.0, 2.5, 3.25);
    ihdde("enclose", lowered, "--set", "g.x=3").assertRefused("starts above its bound");
    ihdde("reach", model(IMPORTING + "part g = Growth")).assertDone();
    ihdde("reach", SYSTEMS.resolve("battery.ihdde"), "--prove", "charge >= 0").assertDone();
    ihdde("enclose", SYSTEMS.resolve("spikes.ihdde")).assertRefused("delayed events", "after 2.5");
    ihdde("enclose", model(IMPORTING + "state y = 0 y' = f(t) table f = [" + longTable + "]"))
        .assertRefused("table f");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          table f = "data.csv"                          | x,y/0,1/2,1/1,1 | data.csv:4: the points of a table must be in ascending order, but 1 follows 2
          table f = [0: 1, 2: 1, 1: 1]                  |                 | model.ihdde:2:24: error: the points of a table must be in ascending order
          table f = "none.csv"                          |                 | there is no file
          table f = "https://localhost/f.csv"           |                 | nothing is ever fetched
          table f = "data.csv"                          | 0,1/1,          | data.csv:2: there is no number in column 2
          table f = "data.csv"                          | x,y/0,1/1,1,5   | data.csv:3: the header has 2 cells
          table f = "data.csv" let a = f(t)             | ,0,1/0,1,2      | call it with two arguments
          table f = "data.csv" let a = f(t, t)          | 0,1/1,2         | is a grid
          table smooth f = "data.csv" let a = f(t, t)   | ,0,1/0,1,2      | cannot be 'smooth'
          let w[i in 1 .. 2, j in 1 .. 3] = "data.csv"  | 1,2/3,4         | 'w' has 2 by 3 elements, but 'data.csv' has 2 by 2
          let w[i in 1 .. 2, j in 1 .. 2] = [[1, 2], [3]] |               | this row of 'w' has 2 elements, but its list has 1
          let w[i in 1 .. 2, j in 1 .. 2] = 1 let a = w[1, 3] |           | there is no 'w[1,3]': 'w' has the columns 1 .. 2
          let x[i in 1 .. 3] = 1 let a = x[4]           |                 | there is no 'x[4]'
          """)
  void checkAndValidateFindTheSameFaults(String line, String data, String message)
      throws IOException {
    file("data.csv", String.valueOf(data).replace('/', '\n'));
    Path model = model("model M time 0 .. 1\n" + line);

    Run check = ihdde("check", model);
    List<Diagnostic> found =
        Diagnostician.INSTANCE.validate(Models.load(model).model()).getChildren();

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.out()).contains("model.ihdde:2:", message);
    assertThat(found)
        .singleElement()
        .satisfies(
            each -> {
              assertThat(check.out()).contains(each.getMessage());
              assertThat(each.getData().get(0)).isNotInstanceOf(Model.class);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2/3,4",
        "a;b/1,0;2,0/3;4",
        ",a,b/x,1,2/y,3,4",
        ",0,1/0,1,2/1,3,4",
        "# weights/ 1  2/ 3  4/"
      })
  void aMatrixIsReadAsPeopleSaveIt(String data) {
    file("w.csv", data.replace('/', '\n'));

    Csv table =
        ihdde(
                "simulate",
                model("model M time 0 .. 1 output w[i in 1 .. 2, j in 1 .. 2] = \"w.csv\""))
            .table();

    assertThat(table.rows().get(0).stream().skip(1)).containsExactly("1", "2", "3", "4");
  }

  @Test
  void noResultIsWrittenOverAnImportOrATable() {
    Path table = file("f.csv", "0,1\n");
    Path model = model(IMPORTING + "part g = Growth table f = \"f.csv\"");

    ihdde("simulate", model, "-o", table).assertRefused("will not write over it");
    ihdde("convert", model, folder.resolve("growth.ihdde")).assertRefused("will not write over it");
    assertThat(table).hasContent("0,1");
  }

  @Test
  void checkNamesTheFileAndTheInstanceOfAPart() {
    file("growth.ihdde", GROWTH + "\nwhen x > 2 { x := 0 }");

    assertThat(ihdde("check", model(IMPORTING + "part g = Growth")).out())
        .contains("growth.ihdde, line 2: when x > 2 (in the part g)");
  }

  @Test
  void aModelWithoutTimeCanBeCheckedButNotSolved() {
    Run check = ihdde("check", folder.resolve("growth.ihdde"));

    check.assertDone();
    assertThat(check.out()).contains("can only be a part");
    ihdde("simulate", folder.resolve("growth.ihdde"))
        .assertRefused("growth.ihdde:1:", "time 0 .. 10");
  }

  @Test
  void formatRewritesOrOnlyReports() {
    Path model = model("model M // one\nlet a=1.50");
    Path broken = file("broken.ihdde", "model M let a = (");

    assertThat(ihdde("format", "--check", model).status()).isOne();
    assertThat(model).hasContent("model M // one\nlet a=1.50");
    assertThat(ihdde("format", broken, model).status()).isEqualTo(2);
    assertThat(model).hasContent("model M  // one\nlet a = 1.50\n");
    assertThat(broken).hasContent("model M let a = (");
    ihdde("format", "--check", model).assertDone();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void anFmuOfAllFormsAgreesAndRollsBack(int version) {
    file(
        "f.csv",
        IntStream.range(0, 500)
            .mapToObj(i -> i / 100.0 + "," + i % 7)
            .collect(Collectors.joining("\n")));
    StringBuilder text =
        new StringBuilder(
            "model All time 0 .. 14 table smooth f = \"f.csv\" output y = f(t) state z = 0 z' = f(Cascade.lower.level)");
    for (String name : List.of("Cascade", "Pumped", "Spikes", "Lights", "Battery", "Matrix")) {
      Path part = SYSTEMS.resolve(name.toLowerCase(Locale.ROOT) + ".ihdde");
      text.append(
          "\nimport \"%s\" part %s = %2$s".formatted(part.toString().replace('\\', '/'), name));
    }

    ihdde("export", model(text.toString()), "-o", folder, "--fmi", version, "--verify")
        .assertDone();
  }

  @Test
  void anFmuHasStructuredNamesItsFilesAndOnlyTheEventsThatActAtOnce() throws IOException {
    file("f.csv", "0,1\n");
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path model =
        file(
            "inner/m.ihdde",
            """
            model M import "../growth.ihdde" time 0 .. 2 part g[i in 1 .. 1] = Growth
            table f = "../f.csv" input u = 0 discrete now = 0 discrete later = 0
            when u > 1 after 0 { now := 1 } when u > 1 after 1 { later := f(t) }
            automaton a { mode m { goto m after 1 } }
            """);

    ihdde("export", model, "-o", inner, "--fmi", 3).assertDone();

    try (FileSystem fmu = FileSystems.newFileSystem(inner.resolve("M.fmu"))) {
      String description = Files.readString(fmu.getPath("modelDescription.xml"));
      assertThat(description)
          .contains("variableNamingConvention=\"structured\"", "name=\"g[1].x\"")
          .containsPattern("name=\"a._entered\"[^>]*causality=\"local\"")
          .contains(
              "<Output valueReference=\"2\" dependencies=\"6\"",
              "<Output valueReference=\"3\" dependencies=\"\"");
      assertThat(List.of("inner/m.ihdde", "growth.ihdde", "f.csv"))
          .allMatch(name -> Files.exists(fmu.getPath("resources/source", name)));
    }
  }

  @Test
  void epsilonMakesAModelOfPartsFromAPlant() throws Exception {
    Path example = ROOT.resolve("examples/plant");
    String java = ProcessHandle.current().info().command().orElseThrow();

    Run.of(
            new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                example.resolve("Generate.java").toString(),
                example.toString(),
                folder.toString()))
        .assertDone();

    assertThat(folder.resolve("cascade.ihdde"))
        .content()
        .contains(
            "@source \"cascade.xmi#lower\"\npart lower = Tank { area := 1.0; inflow := upper.outflow(t - 1.0) }");
    assertThat(ihdde("simulate", folder.resolve("cascade.ihdde")).table().last("lower.level"))
        .isCloseTo(1.800310547, within(1e-6));
    assertThat(folder.resolve("Cascade.fmu")).exists();
  }
}
