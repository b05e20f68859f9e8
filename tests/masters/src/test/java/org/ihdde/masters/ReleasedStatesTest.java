package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.NONE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * States that release 0.1.0 serialized, and states of version 2. Each opens in a new instance, and
 * goes on as a run that was never interrupted does. What the master did before it saved a state is
 * fixed with that state.
 */
class ReleasedStatesTest extends WithCMaster {
  private static final Path SAMPLES =
      Fmu.ROOT.resolve("tests/masters/src/test/resources/released/0.1.0");
  private static final double STEP = 0.125;
  private static final double TIGHT = 1e-9;

  /** Two runs with other meshes differ by their global errors, which add up from local ones. */
  private static final double GLOBAL_ERROR = 100;

  private Fmu fmu;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/released/0.1.0/samples.csv")
  void aRunGoesOn(
      String name,
      String model,
      Method method,
      double tolerance,
      Double step,
      double saved,
      double end)
      throws IOException {
    Settings adaptive = Settings.DEFAULT.withMethod(method).withTolerances(tolerance, tolerance);
    for (FmiVersion version : FmiVersion.values()) {
      export(model, version, step == null ? adaptive : adaptive.withStep(step));
      master.start(fmu, 0);
      run(0, saved);
      setInput(saved);
      List<Double> expected = run(saved, end);
      resume(name, 0);
      assertClose(run(saved, end), expected, tolerance);
    }
  }

  @ParameterizedTest
  @EnumSource
  void choicesMadeInInitializationModeHold(FmiVersion version) throws IOException {
    export("inputs", version, Settings.DEFAULT);
    master.open(fmu, 0).set("gain", 3).set("x", 0.5).send("enter", TIGHT, 1, 4).ok();
    master.call("ExitInitializationMode");
    setInput(1);
    List<Double> expected = run(1, 4);

    resume("initialization", 0).call("ExitInitializationMode");
    assertThat(master.get("gain")).isEqualTo(3);
    setInput(1);
    assertClose(run(1, 4), expected, TIGHT);
  }

  @Test
  void aStateBeforeAnEventAndOneInEventModeKeepTheirSides() throws IOException {
    export("events", FMI_3, Settings.DEFAULT.withTolerances(TIGHT, TIGHT));
    int flags = EVENT_MODE | EARLY_RETURN;
    master.open(fmu, flags).initialize(NONE, 0, NONE);
    handleEvent();
    assertThat(master.step(0, 1).time()).isEqualTo(0.2);
    master.call("EnterEventMode");
    handleEvent();
    assertThat(master.step(0.2, 1).event()).isTrue();
    List<Double> before = values();
    List<Double> after = values(master.call("EnterEventMode"));
    List<Double> expected = runByEvents(4);

    assertClose(values(resume("before-event", flags)), before, TIGHT);
    assertThat(master.get("time")).isCloseTo(Math.sqrt(4 / 9.81), within(TIGHT));
    assertThat(master.get("bounces")).isZero();
    assertClose(values(master.call("EnterEventMode")), after, TIGHT);
    assertThat(master.get("bounces")).isOne();
    assertClose(runByEvents(4), expected, TIGHT);

    assertClose(values(resume("in-event-mode", flags)), after, TIGHT);
    assertClose(runByEvents(4), expected, TIGHT);
  }

  @ParameterizedTest
  @EnumSource
  void aStoppedRunStaysStopped(FmiVersion version) throws IOException {
    export("events", version, Settings.DEFAULT.withTolerances(TIGHT, TIGHT));
    assertThat(master.start(fmu, 0).step(0, 8).stopped()).isTrue();
    List<Double> expected = values();

    assertClose(values(resume("stopped", 0)), expected, TIGHT);
    assertThat(master.get("bounces")).isEqualTo(6);
    master.call("Terminate");
    resume("stopped", 0).send("step", master.get("time"), 1).fails("has stopped");
  }

  @ParameterizedTest
  @EnumSource
  void aStateOfVersion2GoesOn(FmiVersion version) throws IOException {
    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      String name = "../state-2/" + method.name().toLowerCase(Locale.ROOT);
      export("../state-2/plant", version, Settings.DEFAULT.withMethod(method));
      master.start(fmu, 0);
      run(0, 2.5);
      setInput(2.5);
      List<Double> expected = run(2.5, 8);
      assertThat(master.get("pulses")).isOne();
      resume(name, 0);
      assertClose(run(2.5, 8), expected, 1e-6);
    }
  }

  private void export(String model, FmiVersion version, Settings settings) throws IOException {
    String source = Files.readString(SAMPLES.resolve(model + ".ihdde"));
    fmu = Fmu.of(source, version, folder, export -> export.withSettings(settings));
  }

  private Path sample(String name) {
    return SAMPLES.resolve(name + (fmu.version() == FMI_2 ? ".fmi2.bin" : ".fmi3.bin"));
  }

  private CMaster resume(String name, int flags) {
    master.open(fmu, flags);
    // A warning is allowed: a later release may know the model only by its shape.
    CMaster.Reply read = master.send("read", sample(name));
    assertThat(read.status()).as(read.log()).isLessThanOrEqualTo(CMaster.WARNING);
    CMaster.Reply restored = master.send("restore", read.numbers().get(0));
    assertThat(restored.status()).as(restored.log()).isLessThanOrEqualTo(CMaster.WARNING);
    return master;
  }

  /** Returns all values after each step. The first step finds its input set already. */
  private List<Double> run(double from, double to) {
    List<Double> values = new ArrayList<>();
    for (double time = from; time < to; time += STEP) {
      if (time > from) {
        setInput(time);
      }
      master.step(time, STEP);
      values.addAll(values());
    }
    return values;
  }

  private void setInput(double time) {
    if (fmu.problem().variables().stream().noneMatch(each -> each.name().equals("u"))) {
      return;
    }
    master.set("u", 2 + Math.sin(time));
    if (fmu.version() == FMI_2) {
      master.send("derivative", master.reference("u"), 1, Math.cos(time)).ok();
      master.send("derivative", master.reference("u"), 2, -Math.sin(time)).ok();
    }
  }

  /** Starts in event mode, and returns all values before each event and at the end. */
  private List<Double> runByEvents(double end) {
    List<Double> values = new ArrayList<>();
    handleEvent();
    for (double time = master.get("time"); time < end; time = master.get("time")) {
      boolean event = master.step(time, end - time).event();
      values.addAll(values());
      if (event) {
        master.call("EnterEventMode");
        handleEvent();
      }
    }
    return values;
  }

  private static void handleEvent() {
    master.send("update").ok();
    master.call("EnterStepMode");
  }

  private List<Double> values() {
    return values(master);
  }

  private List<Double> values(CMaster steered) {
    List<Double> values = new ArrayList<>(List.of(steered.get("time")));
    fmu.problem().variables().forEach(variable -> values.add(Course.read(steered, variable)));
    return values;
  }

  private void assertClose(List<Double> actual, List<Double> expected, double tolerance) {
    assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
    for (int i = 0; i < actual.size(); i++) {
      double allowed = GLOBAL_ERROR * tolerance * (1 + Math.abs(expected.get(i)));
      assertThat(actual.get(i))
          .as("value %d in %s", i, fmu.version())
          .isCloseTo(expected.get(i), within(allowed));
    }
  }
}
