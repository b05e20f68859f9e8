package org.ihdde.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exported packages only grow. Each release leaves its own in the resources. */
class CompatibilityTest {
  private static final String RELEASED =
      """
      package org.ihdde.sample;
      public class Sample {
        public static final int LIMIT = 1;
        public double value(int index) { return 0; }
        public interface Listener { void hear(); }
        public enum Kind { ONE, TWO }
      }
      """;

  @TempDir Path folder;

  /** A new release stores the file {@code target/api.txt} that this writes, compressed. */
  @Test
  void programsWrittenAgainstTheFirstReleaseKeepWorking() throws Exception {
    String classPath = System.getProperty("java.class.path");
    Api today =
        Api.of(
            Stream.of(classPath.split(File.pathSeparator))
                .map(File::new)
                .filter(File::exists)
                .toList());
    Files.writeString(Path.of("target", "api.txt"), today.toString());
    try (InputStream in =
        new GZIPInputStream(getClass().getResourceAsStream("/api-0.1.0.txt.gz"))) {
      String released = new String(in.readAllBytes(), UTF_8);
      assertThat(released).contains("org.ihdde.solver.Simulation").doesNotContain("solver.spi");
      assertThat(today.breaksSince(Api.parse(released))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value(int index)    | value(long index)           | value(int)
          public double value | double value                | value(int)
          public double value | public float value          | double
          public double value | public static double value  | static
          public class        | public final class          | final
          void hear();        | void hear(); void see();    | see()
          ONE, TWO            | ONE                         | TWO
          int LIMIT           | long LIMIT                  | LIMIT
          """)
  void aBreakIsFound(String before, String after, String named) throws Exception {
    assertThat(bundle(RELEASED.replace(before, after), "").breaksSince(bundle(RELEASED, "")))
        .anySatisfy(each -> assertThat(each).contains(named));
  }

  @Test
  void growthIsNoBreakAndFriendsAreNoApi() throws Exception {
    String grown =
        RELEASED
            .replace("void hear();", "void hear(); default void see() {}")
            .replace("ONE, TWO }", "ONE, TWO, THREE } public void more() {}");
    Api friendly = bundle(RELEASED, ";x-friends:=org.ihdde.other");

    assertThat(bundle(grown, "").breaksSince(bundle(RELEASED, ""))).isEmpty();
    assertThat(bundle(RELEASED.replace("TWO", "B"), "").breaksSince(friendly)).isEmpty();
    assertThat(friendly.breaksSince(bundle(RELEASED, "")))
        .containsExactly("removed: org.ihdde.sample");
  }

  private Api bundle(String source, String directives) throws Exception {
    Path classes = Files.createTempDirectory(folder, "bundle");
    Path file = Files.writeString(classes.resolve("Sample.java"), source);
    String[] arguments = {"-proc:none", "-d", classes.toString(), file.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    Files.writeString(
        Files.createDirectory(classes.resolve("META-INF")).resolve("MANIFEST.MF"),
        """
        Manifest-Version: 1.0
        Bundle-SymbolicName: org.ihdde.sample
        Export-Package: org.ihdde.sample%s
        """
            .formatted(directives));
    return Api.of(List.of(classes.toFile()));
  }
}
