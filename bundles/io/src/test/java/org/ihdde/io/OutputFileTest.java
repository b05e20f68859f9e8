package org.ihdde.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeAGoodFile() throws IOException {
    file = Files.writeString(folder.resolve("result.csv"), "old");
  }

  @Test
  void replacesTheFileOnlyOnCommit() throws IOException {
    try (OutputFile out = OutputFile.open(file)) {
      out.write('n');
      assertThat(file).hasContent("old");
      out.commit();
    }
    assertThat(file).hasContent("n");
    assertThat(folder.toFile().list()).containsExactly("result.csv");
  }

  @Test
  void leavesNothingBehindWithoutACommit() throws IOException {
    try (OutputFile out = OutputFile.open(file)) {
      out.write('n');
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("result.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), file.getFileName());
    try (OutputFile out = OutputFile.open(link)) {
      out.write('n');
      out.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void failsBeforeAnyWorkIsDone() {
    assertThatThrownBy(() -> OutputFile.open(folder)).hasMessageEndingWith("it is a folder");
    assertThatThrownBy(() -> OutputFile.open(folder.resolve("none/result.csv")))
        .hasMessageEndingWith("result.csv: its folder does not exist");
  }
}
