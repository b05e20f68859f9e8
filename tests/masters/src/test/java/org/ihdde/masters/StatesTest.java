package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.NONE;
import static org.ihdde.masters.CMaster.OK;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.masters.CMaster.Reply;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatesTest extends WithCMaster {
  /** Has a history, pending jumps, held branches, modes and past inputs. Stored states name it. */
  private static final String MODEL =
      """
      model Room time 0 .. 40
      parameter lag = 0.7
      input draught = 0
      state room = 15
      state wall = 10
      discrete cycles = 0
      automaton heater {
        mode on { room' = 30 - room - draught(t - 1.3)  goto off when room(t - lag) >= 21 { cycles += 1 } }
        mode off { room' = wall - room  goto on when room(t - lag) <= 19 }
      }
      wall' = 0.2 * abs(room(t - 1 - 0.01 * wall) - wall) - 0.1 * wall
      every 3 { wall += 1 }
      output felt = room(t - 0.25) + draught(t - 2)
      """;

  private static final double STEP = 0.125;
  private static final Path SAMPLES = Fmu.ROOT.resolve("tests/masters/src/test/resources/states");

  /** Takes steps with an input that changes at every fourth point. */
  private static void advance(CMaster steered, int from, int to) {
    for (int k = from; k < to; k++) {
      int level = k / 4;
      steered.set("draught", 2 + Math.sin(level)).step(k * STEP, STEP);
    }
  }

  private static List<Double> values(CMaster steered) {
    return Stream.of("time", "room", "wall", "cycles", "felt").map(steered::get).toList();
  }

  private Path write(double state) {
    Path file = folder.resolve("state.bin");
    master.send("write", state, file, 0).ok();
    return file;
  }

  private Reply read(byte[] bytes) throws IOException {
    return master.send("read", Files.write(folder.resolve("offered.bin"), bytes));
  }

  @ParameterizedTest
  @EnumSource
  void randomRollbacksChangeNoBit(FmiVersion version) {
    Fmu fmu = Fmu.of(MODEL, version, folder);
    advance(master.start(fmu, 0), 0, 320);
    List<Double> straight = values(master);
    assertThat(master.get("cycles")).isGreaterThan(5);

    Random random = new Random(4);
    List<Double> states = new ArrayList<>(List.of(master.start(fmu, 0).save()));
    for (int k = 0; k < 320; ) {
      advance(master, k, ++k);
      states.subList(k, states.size()).clear();
      states.add(master.save());
      if (random.nextInt(8) == 0) {
        // A detour that must leave no trace
        master.set("draught", 9 * random.nextDouble()).step(k * STEP, 3 * random.nextDouble());
        k = Math.max(0, k - random.nextInt(10));
        double state = states.get(k);
        master.restore(random.nextBoolean() ? state : master.send("read", write(state)).number());
      }
    }
    assertThat(values(master)).isEqualTo(straight);
  }

  @ParameterizedTest
  @EnumSource
  void aStateGoesOnInAnotherProcess(FmiVersion version) {
    advance(master.start(Fmu.of(MODEL, version, folder), 0), 0, 101);
    Path file = write(master.save());
    advance(master, 101, 320);
    try (CMaster other = new CMaster()) {
      other.open(Fmu.of(MODEL, version, folder), 0).restore(other.send("read", file).number());
      advance(other, 101, 320);
      assertThat(values(other)).isEqualTo(values(master));
    }
  }

  /** The FMU must hold the linear algebra too, and a state the stepper that was chosen. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "RADAU", "LOBATTO4"})
  void stiffRunsAreRestoredToo(Method method) {
    String source =
        "model M time 0 .. 9 state x = 0 x' = 1e4 * (sin(t) - x) + cos(t) + 0 * x(t - 1)";
    Settings settings = Settings.DEFAULT.withMethod(method);
    master
        .start(Fmu.of(source, FMI_2, folder, export -> export.withSettings(settings)), 0)
        .step(0, 2);
    Path file = write(master.save());
    master.step(2, 2);
    double straight = master.get("x");
    master.restore(master.send("read", file).number());
    master.step(2, 2);
    assertThat(master.get("x")).isEqualTo(straight).isCloseTo(Math.sin(4), within(1e-5));
  }

  @Test
  void aStateKeepsThePhaseAndWhatWasJustSet() {
    master.open(Fmu.of(MODEL, FMI_2, folder), 0).set("lag", 0.5);
    double early = master.send("read", write(master.save())).number();
    master.initialize(NONE, 0, NONE).set("draught", 3);
    double pending = master.send("read", write(master.save())).number();
    master.set("draught", 4).call("Terminate").restore(pending);
    assertThat(master.get("draught")).isEqualTo(3);
    master.call("Reset").restore(early);
    assertThat(master.initialize(NONE, 0, NONE).get("lag")).isEqualTo(0.5);
  }

  @Test
  void aStateKeepsItsSideOfAnEvent() {
    Fmu fmu = Fmu.of(EventsTest.BALL, FMI_3, folder);
    master.start(fmu, EVENT_MODE | EARLY_RETURN).send("update").ok();
    master.call("EnterStepMode").step(0, 2);
    Path file = write(master.save());
    master.open(fmu, EVENT_MODE | EARLY_RETURN).restore(master.send("read", file).number());
    assertThat(master.get("bounces")).isZero();
    assertThat(master.call("EnterEventMode").get("bounces")).isOne();
    master.open(fmu, 0).send("restore", master.send("read", file).number()).fails("event mode");
  }

  @ParameterizedTest
  @EnumSource
  void aRestoreUndoesAFailure(FmiVersion version) {
    String source = "model M time 0 .. 9 input u = 1 state x = 0 x' = sqrt(u)";
    double state = master.start(Fmu.of(source, version, folder), 0).save();
    master.set("u", -1).send("step", 0, 1).fails("at t = 0", "sqrt(u)");
    master.restore(state);
    master.set("u", 4).step(0, 1);
    assertThat(master.get("x")).isCloseTo(2, within(1e-13));
  }

  @ParameterizedTest
  @EnumSource
  void foreignStatesAndStaleHandlesAreRefused(FmiVersion version) throws IOException {
    double state = master.start(Fmu.of(MODEL, version, folder), 0).save();
    assertThat(master.send("save", state).number()).as("a handle is reused").isEqualTo(state);
    master.send("write", state, folder.resolve("short.bin"), 1).fails("there is room for");
    byte[] bytes = Files.readAllBytes(write(state));
    master.send("forget", state).ok();
    master.send("restore", state).fails("no such state");

    master.start(Fmu.of(MODEL.replace("30", "31"), version, folder), 0);
    read(bytes).fails("another model");
    read(new byte[0]).fails("not the state of an ihdde FMU");
    bytes[7] = 99;
    read(sealed(bytes)).fails("version 99", "later release");
  }

  /** Both instances have made the same calls, so handles that were numbers would be equal. */
  @ParameterizedTest
  @EnumSource
  void theHandleOfAnotherInstanceIsNeverMistaken(FmiVersion version) {
    Fmu fmu = Fmu.of(MODEL, version, folder);
    double foreign = master.start(fmu, 0).set("draught", 1).save();
    Path file = write(foreign);
    master.send("swap").ok();
    double own = master.start(fmu, 0).set("draught", 2).save();

    assertThat(own).isNotEqualTo(foreign).isGreaterThan(0x10000);
    assertThat(master.send("save", foreign).number()).isNotIn(foreign, own);
    master.send("forget", foreign).fails("another instance");
    master.send("restore", foreign).fails("another instance", "serialize");
    master.restore(master.send("read", file).number());
    assertThat(master.get("draught")).isOne();
    master.send("swap").ok();
    master.set("draught", 3).restore(foreign);
    assertThat(master.get("draught")).isOne();
  }

  @Test
  void everyDamagedStateIsRefused() throws IOException {
    advance(master.start(Fmu.of(MODEL, FMI_2, folder), 0), 0, 30);
    byte[] good = Files.readAllBytes(write(master.save()));
    Random random = new Random(11);
    for (int trial = 0; trial < 300; trial++) {
      Reply reply = read(mutated(good, random));
      reply.fails("the state");
    }
  }

  /** With right checksums the damage reaches the parsers, and some of it the run. */
  @Test
  void aResealedStateGivesAResultOrAProperMessage() throws IOException {
    // A forged parameter or step size can make a sound run that takes very long.
    Settings limited = Settings.DEFAULT.withStepLimit(20_000);
    advance(
        master.start(Fmu.of(MODEL, FMI_2, folder, each -> each.withSettings(limited)), 0), 0, 30);
    byte[] good = Files.readAllBytes(write(master.save()));
    Random random = new Random(12);
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("ihdde.fuzz", 500); trial++) {
      Reply reply = read(sealed(mutated(good, random)));
      if (reply.status() == OK) {
        reply = master.send("restore", reply.number());
      }
      assertThat(reply.log()).doesNotContain("internal error", "memory");
      // A forged index in the history shows only when it is used; that too is an error, not a
      // crash.
      if (reply.status() == OK) {
        reply = master.send("step", 30 * STEP, 1);
      }
      // One forged flag makes it a run that has stopped, whose step is discarded.
      assertThat(reply.log().isEmpty())
          .isEqualTo(reply.status() == OK || reply.status() == CMaster.DISCARD);
      refused += reply.status() == OK ? 0 : 1;
    }
    assertThat(refused).isPositive();
  }

  /** Run with {@code -Dihdde.sample=NAME.bin} to store a sample in today's format. */
  @Test
  void storedStatesGoOn() throws IOException {
    Fmu fmu = Fmu.of(MODEL, FMI_2, folder);
    advance(master.open(fmu, 0).initialize(1e-9, 0, NONE), 0, 30);
    String sample = System.getProperty("ihdde.sample");
    if (sample != null) {
      master.send("write", master.save(), SAMPLES.resolve(sample), 0).ok();
    }
    advance(master, 30, 80);
    List<Double> expected = values(master);
    try (Stream<Path> files = Files.list(SAMPLES)) {
      assertThat(files.toList())
          .isNotEmpty()
          .allSatisfy(
              file -> {
                master.open(fmu, 0).restore(master.send("read", file).number());
                advance(master, 30, 80);
                assertThat(values(master))
                    .zipSatisfy(expected, (a, b) -> assertThat(a).isCloseTo(b, within(1e-6)));
              });
    }
  }

  private static byte[] mutated(byte[] good, Random random) {
    // Half of the damage goes to the head, where the lengths and versions are.
    int at = random.nextInt(random.nextBoolean() ? Math.min(256, good.length) : good.length);
    byte[] bytes = good.clone();
    switch (random.nextInt(4)) {
      case 0 -> bytes = Arrays.copyOf(good, at);
      case 1 -> bytes = Arrays.copyOf(good, good.length + 1 + at);
      case 2 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      default -> bytes[at] = (byte) ~bytes[at];
    }
    return bytes;
  }

  /** Mends the checksums of the solver's part, which starts with its mark, and of the whole. */
  private static byte[] sealed(byte[] bytes) {
    int solver = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("IHDDESIM");
    seal(bytes, new CRC32C(), solver, bytes.length - 2 * Integer.BYTES);
    seal(bytes, new CRC32(), 0, bytes.length - Integer.BYTES);
    return bytes;
  }

  private static void seal(byte[] bytes, Checksum checksum, int from, int to) {
    if (0 <= from && from < to) {
      checksum.update(bytes, from, to - from);
      ByteBuffer.wrap(bytes).putInt(to, (int) checksum.getValue());
    }
  }
}
