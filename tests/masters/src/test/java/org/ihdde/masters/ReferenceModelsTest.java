package org.ihdde.masters;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each model runs directly, in its FMU, and in a build of the library that collects garbage at
 * every allocation under AddressSanitizer and UBSan.
 */
@EnabledOnOs(OS.LINUX)
class ReferenceModelsTest {
  @TempDir static Path shared;
  private static int models;
  private static int exact;

  @TempDir Path folder;

  static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : List.of("examples", "tests/reference/src/test/resources/problems")) {
      try (Stream<Path> all = Files.walk(Fmu.ROOT.resolve(name))) {
        all.filter(file -> file.toString().endsWith(".ihdde"))
            .sorted()
            .map(Fmu.ROOT::relativize)
            .forEach(files::add);
      }
    }
    return files;
  }

  @BeforeAll
  static void build() {
    Programs.run(
        Fmu.ROOT.resolve("fmu-export/exporter/target/sources"),
        "cc -std=c11 -shared -fPIC -DIHDDE_COLLECT_ALWAYS -fno-sanitize-recover=all",
        "-fsanitize=address,undefined,float-cast-overflow engine.c model.c -lm -o",
        shared.resolve("checked.so"));
    Programs.run(
        Target.MODULE,
        "cc -shared -fPIC -fno-builtin src/test/c/recorder.c -ldl -o",
        shared.resolve("recorder.so"));
  }

  /** Or else the test would prove little about bits. */
  @AfterAll
  static void manyWereComparedBitForBit() {
    System.out.println(exact + " of " + models + " FMUs were compared bit for bit");
    assertThat(exact).isGreaterThanOrEqualTo(models / 3);
  }

  @ParameterizedTest
  @MethodSource("files")
  void aModelRunsAsItDoesDirectly(Path file) throws Exception {
    compare(
        Fmu.of(Fmu.load(file), models % 2 == 0 ? FMI_2 : FMI_3, folder, export -> export),
        Settings.DEFAULT);
  }

  @ParameterizedTest
  @EnumSource
  void soDoesEachMethod(Method method) throws Exception {
    boolean conservative = method == Method.CONSERVATIVE;
    String source =
        conservative
            ? "model M time 0 .. 9 state x = 1 state v = 0 x' = v v' = -x^3 conserved H = v^2 / 2 + x^4 / 4"
            : "model M time 0 .. 1.5 state x[i in 1 .. 24] = 1 + i / 99 for i in 1 .. 24 {"
                + " x[i]' = 200 * (x[mod(i, 24) + 1] - x[i]) - x[i](t - 1) }";
    Settings adaptive = Settings.DEFAULT.withMethod(method).withTolerances(1e-3, 1e-3);
    Settings settings = conservative ? adaptive.withStep(0.05) : adaptive;
    compare(Fmu.of(source, FMI_2, folder, export -> export.withSettings(settings)), settings);
  }

  /** The master calls back into a step that holds references. */
  @Test
  void anIntermediateUpdateLosesNoObject() throws IOException {
    String source = "model M time 0 .. 1 input u = 0 state x = 0 x' = u when x > 1 { x := 0 }";
    Fmu fmu = Fmu.of(source, FMI_3, folder);
    Files.copy(shared.resolve("checked.so"), fmu.library(), StandardCopyOption.REPLACE_EXISTING);
    try (CMaster master = new CMaster(Target.SANITIZED, Map.of())) {
      master.start(fmu, CMaster.UPDATES).course("u", 0, 0, 1, 1).step(0, 2);
      assertThat(master.get("x")).isCloseTo(-Math.cos(2), within(1e-6));
      master.course("x").send("step", 2, 1).fails("no continuous input");
    }
  }

  private void compare(Fmu fmu, Settings settings) throws Exception {
    Path calls = Files.createFile(folder.resolve("calls.bin"));
    Course shipped;
    try (CMaster master =
        new CMaster(
            Target.HOST,
            Map.of(
                "LD_PRELOAD",
                shared.resolve("recorder.so").toString(),
                "CALLS",
                calls.toString()))) {
      shipped = Course.in(master, fmu);
    }
    models++;
    if (roundedAsInTheJvm(calls)) {
      exact++;
      assertThat(shipped).isEqualTo(Course.direct(fmu, settings));
    } else {
      shipped.assertCloseToDirect(fmu, settings);
    }

    Files.copy(shared.resolve("checked.so"), fmu.library(), StandardCopyOption.REPLACE_EXISTING);
    try (CMaster master = new CMaster(Target.SANITIZED, Map.of())) {
      assertThat(Course.in(master, fmu)).isEqualTo(shipped);
    }
  }

  /** Every run calls the maths library, if only for its first step, but often to no effect. */
  private static boolean roundedAsInTheJvm(Path file)
      throws IOException, ReflectiveOperationException {
    ByteBuffer calls = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.nativeOrder());
    byte[] padded = new byte[8];
    while (calls.hasRemaining()) {
      calls.get(padded);
      String name = new String(padded, US_ASCII).replace("\0", "");
      double x = calls.getDouble();
      double y = calls.getDouble();
      Object own =
          List.of("atan2", "hypot", "pow").contains(name)
              ? Math.class.getMethod(name, double.class, double.class).invoke(null, x, y)
              : Math.class.getMethod(name, double.class).invoke(null, x);
      if (!own.equals(calls.getDouble())) {
        return false;
      }
    }
    return true;
  }
}
