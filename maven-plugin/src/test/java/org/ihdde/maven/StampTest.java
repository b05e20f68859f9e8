package org.ihdde.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StampTest {
  @TempDir Path folder;

  private Stamp stamp(String configuration) throws IOException {
    return new Stamp(
        folder.resolve("status/m.txt"),
        configuration,
        List.of(folder.resolve("in")),
        List.of(folder.resolve("out")));
  }

  @Test
  void itIsCurrentWhileContentsAndConfigurationStayTheSame() throws IOException {
    Files.writeString(folder.resolve("in"), "a");
    Files.writeString(folder.resolve("out"), "b");
    assertThat(stamp("x").warningsIfCurrent()).isEmpty();
    stamp("x").write(List.of("a warning"));

    Files.writeString(folder.resolve("in"), "a");
    assertThat(stamp("x").warningsIfCurrent()).contains(List.of("a warning"));
    assertThat(stamp("y").warningsIfCurrent()).isEmpty();

    Files.writeString(folder.resolve("out"), "c");
    assertThat(stamp("x").warningsIfCurrent()).isEmpty();
  }
}
