package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** When {@code ./ihdde} builds. A script stands in for Maven, and counts its runs. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest extends InFolder {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >>builds
      echo chatter
      sleep 0.3
      [ ! -f broken ] || exit 1
      mkdir -p bundles/cli/target/ihdde/bin
      printf '#!/bin/sh\\nprintf "[%%s]" "$@"; exit 3\\n' >bundles/cli/target/ihdde/bin/ihdde
      """;

  private Path root;

  @BeforeEach
  void layOutASourceTree() throws IOException {
    root = folder.resolve("my sources");
    for (String part :
        new String[] {
          ".mvn",
          "emf-model",
          "fmu-export",
          "examples",
          "bundles/io/src/main",
          "bundles/io/src/test"
        }) {
      Files.createDirectories(root.resolve(part));
    }
    file("my sources/pom.xml", "");
    file("my sources/examples/epidemic.ihdde", "");
    file("my sources/bundles/io/src/main/A.java", "");
    Files.copy(
        Run.ROOT.resolve("ihdde"), root.resolve("ihdde"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my sources/ihdde"));
    assertThat(file("mvn", MAVEN).toFile().setExecutable(true)).isTrue();
  }

  private ProcessBuilder launcher() {
    ProcessBuilder command = new ProcessBuilder("./link", "a b", "*").directory(folder.toFile());
    command.environment().merge("PATH", "", (path, unused) -> folder + File.pathSeparator + path);
    return command;
  }

  private int buildsAfterARun() throws Exception {
    Run run = Run.of(launcher());
    assertThat(run.out()).isEqualTo("[a b][*]");
    assertThat(run.status()).isEqualTo(3);
    return Files.readAllLines(root.resolve("builds")).size();
  }

  @Test
  void buildsOnFirstUseAndAfterASourceChanges() throws Exception {
    assertThat(buildsAfterARun()).isEqualTo(1);
    file("my sources/bundles/io/src/test/ATest.java", "");
    assertThat(buildsAfterARun()).isEqualTo(1);
    Files.setLastModifiedTime(
        root.resolve("pom.xml"), FileTime.from(Instant.now().plusSeconds(9999)));
    assertThat(buildsAfterARun()).isEqualTo(1);
    Path source = file("my sources/bundles/io/src/main/A.java", "changed");
    assertThat(buildsAfterARun()).isEqualTo(2);
    Files.delete(source);
    assertThat(buildsAfterARun()).isEqualTo(3);
  }

  @Test
  void buildsOnceWhenStartedTwiceAtOnce() throws Exception {
    Process other = launcher().start();
    assertThat(buildsAfterARun()).isEqualTo(1);
    assertThat(other.waitFor()).isEqualTo(3);
    assertThat(buildsAfterARun()).isEqualTo(1);
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    Path broken = file("my sources/broken", "");
    Run.of(launcher()).assertRefused("chatter", "the build failed");
    Files.delete(broken);
    assertThat(buildsAfterARun()).isEqualTo(2);
  }
}
