package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people's editors save them. */
class SavedFormsTest {
  private static final String TEXT =
      """
      model Größe "Temperatur in °C – gemessen"
      time 0 .. 1 // Ende
      state é: µm = 1.5
      é' = -é
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsTheSameWithOrWithoutAMark(String encoding) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      LoadResult result = load((mark + TEXT).getBytes(encoding));

      assertThat(result.problems()).isEmpty();
      assertIsTheModel(result);
    }
  }

  @Test
  void aWindowsCodePageIsReadWithAWarning() throws IOException {
    LoadResult result = load(TEXT.getBytes("windows-1252"));

    assertIsTheModel(result);
    assertThat(result.problems()).singleElement().asString().contains(":1:9: warning", "'ö'");
  }

  static List<String> retyped() {
    return List.of(
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\n", "\r"),
        TEXT.strip(),
        TEXT + "\u001A",
        TEXT.replace(" = ", "\t=\u00A0\u202F\u200B"),
        TEXT.replace("\"Temp", "„Temp").replace("sen\"", "sen“"),
        TEXT.replace("..", "…").replace("'", "’").replace("-é", "−é"),
        TEXT.replace("-é", "-e\u0301"));
  }

  @ParameterizedTest
  @MethodSource("retyped")
  void lineEndsSpacesAndPastedSignsChangeNothing(String text) throws IOException {
    assertIsTheModel(load(text.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void eachLineEndCountsOnce(String end) {
    String text = (TEXT + "let a = zzz").replace("\n", end);

    assertThat(Models.parse(text, "m").problems().get(0).position()).hasToString("m:5:9");
  }

  @ParameterizedTest
  @CsvSource({"kg·m²/s², kg*m^2/s^2", "s⁻¹, s^-1", "m / s**2, m/s^2", "°C, °C", "1/min, 1/min"})
  void pastedUnitsAreMadePlain(String written, String unit) {
    Model model = Samples.withPrelude("parameter a: " + written + " = 1").model();

    assertThat(((Variable) Samples.last(model)).getUnit()).isEqualTo(unit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      String xmi = Samples.xmi(Samples.everything());

      assertThat(xmi).isEqualTo(Samples.resource("everything-1.0.xmi"));
      assertThat(Models.print(Models.parse(xmi, "M.XMI").model()))
          .isEqualTo(Samples.resource("everything.ihdde"));
      assertThat(Models.parse("<a", "m.xmi").problems().toString()).contains("XML document");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aBinaryFileIsRefused() throws IOException {
    assertThat(load(new byte[] {'P', 'K', 3, 4, 0, 0, (byte) 0x9C}).problems())
        .singleElement()
        .asString()
        .contains("not a text file");
  }

  private LoadResult load(byte[] contents) throws IOException {
    return Models.load(Files.write(folder.resolve("m.ihdde"), contents));
  }

  private static void assertIsTheModel(LoadResult result) {
    Samples.assertSameModel(result.model(), Models.parse(TEXT, "m.ihdde").model());
  }
}
