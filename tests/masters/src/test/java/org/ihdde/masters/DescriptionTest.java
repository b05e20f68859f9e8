package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.SAXException;

class DescriptionTest {
  private static final String HOSTILE = "<b>&amp; \"é\" ]]>\n%s\t𝛕";
  private static final String MODEL =
      """
      model Größe time 0 .. span
      parameter span: h = 8  parameter τ: ms = 2 "lag <of> R&D"  parameter twice = 2 * τ
      input u: mmol/L = 0  input v = 0  input w: "furlongs & more" = 0
      state x: kg*(m/s)^2 = 1  state follows: degC = twice
      discrete count = 0  discrete sample = 0
      x' = u  follows' = v
      automaton valve { mode shut { goto ajar when count > 2 } mode ajar { } }
      when v > 1 { count += w }
      every 1 { sample := u }
      output direct: % = x + u
      output switched = if v > x then 1 else 2
      output late = u(t - τ)
      output varying = w(t - abs(x))
      output logical = x > 1
      """;

  private static final Map<FmiVersion, Fmu> EXPORTED = new EnumMap<>(FmiVersion.class);

  @TempDir static Path folder;

  private static Fmu exported(FmiVersion version) {
    return EXPORTED.computeIfAbsent(version, missing -> Fmu.of(MODEL, missing, folder));
  }

  @ParameterizedTest
  @EnumSource
  void descriptionsFollowTheSchemas(FmiVersion version) throws IOException, SAXException {
    String name = version == FMI_2 ? "fmi2" : "fmi3";
    var schema =
        getClass()
            .getResource(
                "/org/intocps/fmi/jnifmuapi/" + name + "/schemas/" + name + "ModelDescription.xsd");
    var validator =
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            .newSchema(schema)
            .newValidator();
    String arrays = "model A time 0 .. 1 state x[i in 1 .. 3] = i for i in 1 .. 3 { x[i]' = 1 }";
    String typed =
        "model T time 0 .. 1 parameter k = 1 input on = true input integer n = 2 output y = k * n";
    List<Fmu> all = new ArrayList<>(List.of(Fmu.tunable(typed, version, folder)));
    for (String source : List.of(MODEL, arrays, Fmu.example("epidemic"))) {
      all.add(Fmu.of(source, version, folder, export -> export.withDescription(HOSTILE)));
    }
    for (Fmu fmu : all) {
      try (var in = Files.newInputStream(fmu.description())) {
        validator.validate(new StreamSource(in));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void variablesHaveTheirRoles(FmiVersion version) {
    Fmu fmu = exported(version);
    assertThat(
            Stream.of(
                    "time",
                    "τ",
                    "twice",
                    "u",
                    "x",
                    "follows",
                    "count",
                    "valve",
                    "direct",
                    "switched",
                    "logical")
                .map(name -> role(fmu, name)))
        .containsExactly(
            "independent continuous",
            "parameter fixed exact 2.0",
            "calculatedParameter fixed calculated",
            "input continuous  0.0",
            "output continuous exact 1.0",
            "output continuous calculated",
            "output discrete exact 0.0",
            "output discrete calculated",
            "output continuous calculated",
            "output discrete calculated",
            "output discrete calculated");
    assertThat(fmu.attribute("valve", "description")).isEqualTo("(0: shut, 1: ajar)");
    assertThat(fmu.query("//DefaultExperiment/@stopTime")).isEqualTo("8.0");
    assertThat(fmu.query("//DefaultExperiment/@tolerance")).isEqualTo("1.0E-6");
  }

  private static String role(Fmu fmu, String variable) {
    Stream<String> attributes = Stream.of("causality", "variability", "initial", "start");
    return String.join(" ", attributes.map(name -> fmu.attribute(variable, name)).toList()).strip();
  }

  @ParameterizedTest
  @CsvSource({
    "x, ''",
    "direct, u",
    "switched, v",
    "late, ''",
    "varying, w",
    "count, v w",
    "valve, v w",
    "sample, ''"
  })
  void outputsDependOnTheInputsThatReachThemAtOnce(String output, String inputs) {
    Fmu fmu = exported(FMI_2);
    String indices =
        fmu.query("//Outputs/*[@index=" + (fmu.reference(output) + 1) + "]/@dependencies");
    assertThat(names(fmu, indices, "//ScalarVariable[%s]/@name")).isEqualTo(inputs);
  }

  @Test
  void inFmi3AnOutputAlsoDependsOnTheInputsThatItsEventsRead() {
    Fmu fmu = exported(FMI_3);
    assertThat(fmu.query("//Output[@valueReference=" + fmu.reference("sample") + "]/@dependencies"))
        .isEqualTo(String.valueOf(fmu.reference("u")));
  }

  @ParameterizedTest
  @CsvSource({
    "x, structured",
    "'x[i in 0 .. 1]', structured",
    "'x[i in -1 .. 1]', flat",
    "τ, flat"
  })
  void namesAreStructuredIfAllFitTheGrammar(String name, String convention) {
    Fmu fmu = Fmu.of("model M time 0 .. 1 discrete " + name + " = 0", FMI_2, folder);
    assertThat(fmu.query("/*/@variableNamingConvention")).isEqualTo(convention);
  }

  @ParameterizedTest
  @CsvSource({"twice, τ", "follows, τ", "direct, x u"})
  void calculatedValuesDependOnWhatTheMasterSets(String unknown, String knowns) {
    Fmu fmu = exported(FMI_3);
    String references =
        fmu.query("//InitialUnknown[@valueReference=" + fmu.reference(unknown) + "]/@dependencies");
    assertThat(names(fmu, references, "//ModelVariables/*[@valueReference=%s]/@name"))
        .isEqualTo(knowns);
  }

  @Test
  void aDelayOfZeroPassesAnInputOn() {
    Settings zero = Settings.DEFAULT.withValue("τ", 0);
    Fmu fmu = Fmu.of(MODEL, FMI_3, folder, export -> export.withSettings(zero));
    String references =
        fmu.query("//Output[@valueReference=" + fmu.reference("late") + "]/@dependencies");
    assertThat(references.split(" ", -1)).contains(String.valueOf(fmu.reference("u")));
  }

  private static String names(Fmu fmu, String numbers, String path) {
    Stream<String> words = Stream.of(numbers.split(" ", -1)).filter(word -> !word.isEmpty());
    return String.join(" ", words.map(word -> fmu.query(path.replace("%s", word))).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "h, factor, 3600.0",
    "ms, factor, 0.001",
    "mmol/L, m, -3",
    "mmol/L, factor, ''",
    "%, factor, 0.01",
    "kg*(m/s)^2, s, -2",
    "degC, offset, 273.15",
    "furlongs & more, *, ''"
  })
  void unitsAreDefined(String unit, String attribute, String value) {
    Fmu fmu = exported(FMI_2);
    assertThat(fmu.query("count(//Unit[@name='" + unit + "'])")).isEqualTo("1");
    assertThat(fmu.query("//Unit[@name='" + unit + "']/BaseUnit/@" + attribute)).isEqualTo(value);
  }

  @Test
  void textStaysText() throws IOException {
    Fmu fmu =
        Fmu.of(
            MODEL,
            FMI_2,
            folder,
            export -> export.withDescription(HOSTILE + "\0").withSource(MODEL));
    assertThat(fmu.query("/*/@description")).isEqualTo(HOSTILE + "\uFFFD");
    assertThat(fmu.attribute("τ", "description")).isEqualTo("lag <of> R&D");
    assertThat(fmu.query("/*/@modelName")).isEqualTo("Größe");
    assertThat(fmu.query("//@modelIdentifier")).isEqualTo("Gro_e");
    assertThat(Files.readString(fmu.folder().resolve("resources/model.ihdde"))).isEqualTo(MODEL);
    assertThat(Files.readString(fmu.folder().resolve("documentation/index.html")))
        .contains("lag &lt;of&gt; R&amp;D", "when v &gt; 1")
        .doesNotContain("<b>", "<of>");
  }
}
