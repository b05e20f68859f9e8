package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ihdde.solver.Settings;
import org.intocps.fmi.jnifmuapi.fmi3.Fmi3Status;
import org.intocps.fmi.jnifmuapi.fmi3.Fmu3;
import org.intocps.fmi.jnifmuapi.fmi3.IFmi3Instance;
import org.intocps.fmi.jnifmuapi.fmi3.ILogMessageCallback;
import org.javafmi.proxy.Status;
import org.javafmi.wrapper.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Masters written by others, in whose JVM the FMU runs. */
class JavaMastersTest {
  /** Lenz's thesis, 14.20, at t = 350. */
  private static final Map<String, Double> EPIDEMIC =
      Map.of(
          "S", 17.964515428508,
          "E", 0.044210519674,
          "I", 0.256496812045,
          "R", 1.963180626737,
          "V", 70.99920119505,
          "D", 40.72925671756);

  @TempDir static Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 7, 350})
  void javaFmiGivesTheEpidemicsReferenceValues(double step) {
    Settings tight = Settings.DEFAULT.withTolerances(1e-10, 1e-13);
    Fmu fmu = Fmu.of(Fmu.example("epidemic"), FMI_2, folder, export -> export.withSettings(tight));
    Simulation simulation = new Simulation(fmu.file().toString());
    assertThat(simulation.init(0, 350)).isEqualTo(Status.OK);
    for (long k = Math.round(350 / step); k > 0; k--) {
      assertThat(simulation.doStep(step)).isEqualTo(Status.OK);
    }
    EPIDEMIC.forEach(
        (name, value) ->
            assertThat(simulation.read(name).asDouble()).isCloseTo(value, within(1e-8 * value)));
    assertThat(simulation.terminate()).isEqualTo(Status.OK);
    simulation.getFmuFile().deleteTemporalFolder();
  }

  @Test
  void writingBackEveryStartValuePinsNothing() {
    Fmu fmu =
        Fmu.of(
            "model M time 0 .. 1 parameter a = 1 parameter b = 2 * a state x = b x' = 0",
            FMI_2,
            folder);
    Simulation simulation = new Simulation(fmu.file().toString());
    simulation.write("a").with(5.0);
    simulation.init(0, 1);
    assertThat(simulation.read("b", "x").asDoubles()).containsExactly(10.0, 10.0);
    simulation.terminate();
    simulation.getFmuFile().deleteTemporalFolder();
  }

  @Test
  void intoCpsSeesBothLimitsOfABounce() throws Exception {
    Fmu fmu = Fmu.of(EventsTest.BALL, FMI_3, folder);
    Fmu3 loaded = load(fmu);
    IFmi3Instance ball = instantiate(loaded, fmu, true);
    ball.updateDiscreteStates();
    ball.enterStepMode();

    IFmi3Instance.DoStepResult step = ball.doStep(0, 2.5, false).result;
    assertThat(step.isEarlyReturn() && step.isEventHandlingNeeded()).isTrue();
    assertThat(step.getLastSuccessfulTime()).isCloseTo(1, within(1e-12));
    assertThat(read(ball, fmu.reference("v"))).isCloseTo(-10, within(1e-11));
    assertThat(ball.enterEventMode()).isEqualTo(Fmi3Status.OK);
    assertThat(ball.updateDiscreteStates().result.isDiscreteStatesNeedUpdate()).isFalse();
    assertThat(read(ball, fmu.reference("v"))).isCloseTo(5, within(1e-11));
    ball.freeInstance();
    loaded.unLoad();
  }

  @Test
  void instancesOfDifferentFmusRunOnManyThreads() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    List<Callable<Double>> runs = new ArrayList<>();
    List<IFmi3Instance> instances = new ArrayList<>();
    for (int rate = 1; rate <= 2; rate++) {
      Fmu fmu = Fmu.of(HostingTest.delayed(rate), FMI_3, folder);
      Fmu3 loaded = load(fmu);
      for (int copy = 0; copy < 8; copy++) {
        IFmi3Instance instance = instantiate(loaded, fmu, false);
        instances.add(instance);
        runs.add(
            () -> {
              for (int k = 0; k < 1000; k++) {
                instance.doStep(k / 100.0, 0.01, false);
              }
              return read(instance, 1);
            });
      }
    }
    List<Future<Double>> results = pool.invokeAll(runs);
    pool.shutdown();
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).get()).isCloseTo(HostingTest.delayedAtTen(1 + i / 8), within(1e-9));
      instances.get(i).freeInstance();
    }
  }

  private static Fmu3 load(Fmu fmu) throws Exception {
    Fmu3 loaded = new Fmu3(fmu.file().toFile(), fmu.file().resolveSibling("unpacked").toFile());
    loaded.load();
    return loaded;
  }

  private static IFmi3Instance instantiate(Fmu3 loaded, Fmu fmu, boolean events) throws Exception {
    IFmi3Instance instance =
        loaded.instantiateCoSimulation(
            "test",
            fmu.token(),
            false,
            false,
            events,
            events,
            new long[0],
            ILogMessageCallback.CONSOLE_LOGGER,
            null);
    assertThat(instance.enterInitializationMode(null, 0, null)).isEqualTo(Fmi3Status.OK);
    assertThat(instance.exitInitializationMode()).isEqualTo(Fmi3Status.OK);
    return instance;
  }

  private static double read(IFmi3Instance instance, long reference) throws Exception {
    return instance.getFloat64(new long[] {reference}, 1, 1).result[0];
  }
}
