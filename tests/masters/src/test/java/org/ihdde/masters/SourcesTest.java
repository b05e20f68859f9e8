package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.fmu.FmiVersion.FMI_2;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.ihdde.fmu.FmiVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest extends WithCMaster {
  /** The first may fuse a product with a sum, unless the sources forbid it. */
  @ParameterizedTest
  @CsvSource({
    "FMI_2, gcc -O1 -fexpensive-optimizations -march=native, modelDescription.xml, fmi2/schemas/fmi2ModelDescription.xsd",
    "FMI_3, clang -std=c11 -pedantic, sources/buildDescription.xml,"
        + " fmi3/schemas/fmi3BuildDescription.xsd"
  })
  void theListedSourcesBuildALibraryThatNeedsNoFiles(
      FmiVersion version, String compiler, String listing, String schema) throws Exception {
    Fmu fmu =
        Fmu.of(
            Fmu.load(Path.of("examples/hodgkin-huxley.ihdde")),
            version,
            folder,
            export -> export.withCSources(true));
    Course shipped = Course.in(master, fmu);
    try (var in = Files.newInputStream(fmu.folder().resolve(listing))) {
      SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
          .newSchema(getClass().getResource("/org/intocps/fmi/jnifmuapi/" + schema))
          .newValidator()
          .validate(new StreamSource(in));
    }
    assertThat(fmu.folder().resolve(listing))
        .content()
        .contains("File name=\"engine.c\"", "File name=\"model.c\"");

    Files.delete(fmu.library());
    Files.delete(fmu.folder().resolve("resources/model.bin"));
    Programs.run(
        fmu.folder().resolve("sources"),
        compiler,
        "-Wall -Wextra -Werror -shared -fPIC engine.c model.c -lm -o",
        fmu.library());

    assertThat(Course.in(master, fmu)).isEqualTo(shipped);
  }

  @Test
  void aPrefixGoesBeforeEveryExternalName() {
    Path sources =
        Fmu.of(EventsTest.BALL, FMI_2, folder, export -> export.withCSources(true))
            .folder()
            .resolve("sources");

    Programs.run(sources, "clang -DFMI2_FUNCTION_PREFIX=Ball_ -c engine.c model.c");

    assertThat(
            Programs.run(
                    sources, "nm --extern-only --defined-only --print-file-name engine.o model.o")
                .lines())
        .anyMatch(line -> line.endsWith("Ball_fmi2DoStep"))
        .allMatch(line -> line.contains("Ball_"));
  }
}
