package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.masters.CMaster.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an FMU asks of the process that it runs in. Each test has a process of its own. */
class HostingTest {
  private static final String IMPORTS =
      "[cm]alloc|free|mem(cmp|cpy|move|set)|str(chr|cmp|cpy|len|ncmp)|vsnprintf|_?(set|long)jmp"
          + "|f(open|close|read|seek|tell)|__errno_location|a?(sin|cos|tan)[h2]?|sincos|exp|expm1"
          + "|log(10|1p)?|pow|sqrt|cbrt|hypot|floor|ceil|rint|ldexp|fmod|fma|remainder";

  @TempDir Path folder;

  /** Its first variable has the derivative {@code rate * (1 + max(0, t - 4))}. */
  static String delayed(int rate) {
    return "model M time 0 .. 10 state x = 0 state y = 1 y' = 1 x' = " + rate + " * y(t - 4)";
  }

  static double delayedAtTen(int rate) {
    return rate * (10 + 6 * 6 / 2.0);
  }

  private static void assertRuns(CMaster master, Fmu fmu) {
    master.start(fmu, 0).step(0, 10);
    assertThat(master.get("x")).isCloseTo(delayedAtTen(1), within(1e-9));
  }

  @Test
  void threadsWithSmallStacksRunDifferentFmusAtOnce() {
    try (CMaster master = new CMaster()) {
      for (int rate = 1; rate <= 4; rate++) {
        master.add(Fmu.of(delayed(rate), rate % 2 == 0 ? FMI_2 : FMI_3, folder));
      }
      // ARM processors allow no less than 128 kB.
      int kilobytes = System.getProperty("os.arch").equals("aarch64") ? 128 : 64;
      List<Double> results = master.send("threads", 16, 3, kilobytes).ok().numbers();
      for (int i = 0; i < 16; i++) {
        assertThat(results.get(i)).isCloseTo(delayedAtTen(1 + i % 4), within(1e-9));
      }
    }
  }

  /** Each round loads the library, makes an instance and a state, and frees and unloads them. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aThousandReloadsLeaveNothingBehind() {
    try (CMaster master = new CMaster()) {
      master.add(Fmu.of(delayed(1), FMI_2, folder));
      master.send("threads", 1, 50, 256).ok();
      List<Double> before = master.send("memory").ok().numbers();
      assertThat(master.send("threads", 1, 1000, 256).number())
          .isCloseTo(delayedAtTen(1), within(1e-9));
      // Resident and mapped kilobytes; losing one page each time would make 4,000.
      assertThat(master.send("memory").ok().numbers())
          .zipSatisfy(before, (now, then) -> assertThat(now).isPositive().isLessThan(then + 200));
    }
  }

  @Test
  void aForkedChildGoesOnAndSoDoesItsParent() {
    Fmu fmu = Fmu.of(delayed(1), FMI_2, folder);
    try (CMaster master = new CMaster()) {
      master.start(fmu, 0).step(0, 5);
      master.send("fork", "step", 5, 5).ok();
      master.send("fork", "threads", 2, 1, 256).ok();
      master.step(5, 5);
      assertThat(master.get("x")).isCloseTo(delayedAtTen(1), within(1e-9));
    }
  }

  /** The delay depends on the state, so the whole past is kept. */
  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  void lackOfMemoryIsAnErrorThatARestoreUndoes(FmiVersion version) {
    String source = "model M time 0 .. 1 state x = 0 x' = sin(9 * t) - x(t - 1 - sin(x) / 2)";
    try (CMaster master = new CMaster()) {
      double state = master.start(Fmu.of(source, version, folder), 0).save();
      master.step(0, 20);
      double expected = master.get("x");
      master.send("limit", 4000).ok();
      master.send("step", 20, 1e6).fails("out of memory");
      master.send("limit", -1).ok();
      master.send("step", 20, 1).fails("after an error");
      master.restore(state);
      master.step(0, 20);
      assertThat(master.get("x")).isEqualTo(expected);
    }
  }

  /** With each further instance, memory runs out at another allocation. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void lackOfMemoryAtTheStartIsAnError() {
    String source =
        "model M time 0 .. 1 state x[i in 1 .. 500] = 1 for i in 1 .. 500 { x[i]' = -x[i](t - 1) }";
    Fmu large = Fmu.of(source, FMI_2, folder);
    try (CMaster master = new CMaster()) {
      // One instance keeps the library loaded.
      master.open(large, 0).send("swap").ok();
      int known = master.add(large);
      List<Reply> replies =
          IntStream.range(0, 40)
              .mapToObj(
                  k -> {
                    master.send("limit", 128 * k).ok();
                    Reply reply = master.send("fork", "open", known, 0);
                    master.send("limit", -1).ok();
                    return reply;
                  })
              .toList();
      assertThat(replies)
          .filteredOn(reply -> reply.status() != CMaster.OK)
          .isNotEmpty()
          .allSatisfy(reply -> reply.fails("out of memory"));
      replies.get(replies.size() - 1).ok();
      assertRuns(master, Fmu.of(delayed(1), FMI_2, folder));
    }
  }

  /**
   * So it has no lock, signal handler or thread, and cannot end the process or change its locale.
   */
  @Test
  @EnabledOnOs(OS.LINUX)
  void theLibraryUsesLittleOfTheSystemAndHasNoVariables() throws IOException {
    Path library = Fmu.of(delayed(1), FMI_2, folder).library();

    assertThat(
            Programs.run(folder, "readelf", "--dynamic", library)
                .lines()
                .filter(line -> line.contains("NEEDED")))
        .hasSize(2)
        .allMatch(line -> line.matches(".*\\[lib[cm]\\.so\\.6]"));
    assertThat(Programs.run(folder, "nm", "--dynamic", "--undefined-only", library).lines())
        .isNotEmpty()
        .allMatch(line -> line.matches(" *[Uw] (" + IMPORTS + ")@GLIBC_2\\.(2\\.5|14|17)"));
    assertThat(Programs.run(folder, "size", "-A", library).lines())
        .anyMatch(line -> line.startsWith(".text "))
        .noneMatch(line -> line.matches("\\.t?(data|bss) +[1-9].*"));
  }
}
