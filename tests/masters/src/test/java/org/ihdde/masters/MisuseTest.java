package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.NONE;
import static org.ihdde.masters.CMaster.OK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A master's mistakes get an error and a logged cause. */
class MisuseTest extends WithCMaster {
  private static final String MODEL =
      """
      model M time 0 .. 9
      parameter k = 1  parameter twice = 2 * k
      input u = 0  state x = 0  x' = u + twice
      """;

  private static final String FUNCTIONS_2 =
      """
      CancelStep DeSerializeFMUstate DoStep EnterInitializationMode ExitInitializationMode
      FreeFMUstate FreeInstance GetBoolean GetBooleanStatus GetDirectionalDerivative GetFMUstate
      GetInteger GetIntegerStatus GetReal GetRealOutputDerivatives GetRealStatus GetStatus
      GetString GetStringStatus GetTypesPlatform GetVersion Instantiate Reset SerializeFMUstate
      SerializedFMUstateSize SetBoolean SetDebugLogging SetFMUstate SetInteger SetReal
      SetRealInputDerivatives SetString SetupExperiment Terminate
      """;

  private static final String FUNCTIONS_3 =
      """
      ActivateModelPartition CompletedIntegratorStep DeserializeFMUState DoStep
      EnterConfigurationMode EnterContinuousTimeMode EnterEventMode EnterInitializationMode
      EnterStepMode EvaluateDiscreteStates ExitConfigurationMode ExitInitializationMode
      FreeFMUState FreeInstance GetAdjointDerivative GetBinary GetBoolean GetClock
      GetContinuousStateDerivatives GetContinuousStates GetDirectionalDerivative
      GetEventIndicators GetFMUState GetFloat32 GetFloat64 GetInt16 GetInt32 GetInt64 GetInt8
      GetIntervalDecimal GetIntervalFraction GetNominalsOfContinuousStates
      GetNumberOfContinuousStates GetNumberOfEventIndicators GetNumberOfVariableDependencies
      GetOutputDerivatives GetShiftDecimal GetShiftFraction GetString GetUInt16 GetUInt32
      GetUInt64 GetUInt8 GetVariableDependencies GetVersion InstantiateCoSimulation
      InstantiateModelExchange InstantiateScheduledExecution Reset SerializeFMUState
      SerializedFMUStateSize SetBinary SetBoolean SetClock SetContinuousStates SetDebugLogging
      SetFMUState SetFloat32 SetFloat64 SetInt16 SetInt32 SetInt64 SetInt8 SetIntervalDecimal
      SetIntervalFraction SetShiftDecimal SetShiftFraction SetString SetTime SetUInt16 SetUInt32
      SetUInt64 SetUInt8 Terminate UpdateDiscreteStates
      """;

  @ParameterizedTest
  @EnumSource
  void everyFunctionIsPresent(FmiVersion version) {
    master.open(Fmu.of(MODEL, version, folder), 0);
    assertThat((version == FMI_2 ? FUNCTIONS_2 : FUNCTIONS_3).strip().split("\\s+"))
        .hasSize(version == FMI_2 ? 34 : 75)
        .allMatch(function -> master.send("has", function).status() == OK);
    master
        .send("call", version == FMI_2 ? "CancelStep" : "GetAdjointDerivative")
        .fails(version == FMI_2 ? "never asynchronous" : "only directional derivatives");
  }

  @ParameterizedTest
  @EnumSource
  void callsInTheWrongState(FmiVersion version) {
    master.open(Fmu.of(MODEL, version, folder), 0);
    master.send("step", 0, 1).fails("DoStep: not allowed before initialization");
    master.send("enter", NONE, 0, 9).fails("after an error");
    master.call("Reset").send("call", "ExitInitializationMode").fails("before initialization");
    master.call("Reset").send("call", "Terminate").fails("before initialization");
    restart().send("enter", NONE, 0, 9).fails("in step mode");
    restart().send("set", master.reference("k"), 2).fails("k is no input");
    restart().call("Terminate").send("step", 0, 1).fails("after termination");
    if (version == FMI_3) {
      restart().send("call", "EnterEventMode").fails("eventModeUsed");
      restart().send("update").fails("in step mode");
    }
  }

  @ParameterizedTest
  @EnumSource
  void badReferencesAndValues(FmiVersion version) {
    master.open(Fmu.of(MODEL, version, folder), 0);
    master.send("set", master.reference("twice"), 1).fails("twice is calculated");
    restart().send("get", 5).fails("no variable has the value reference 5");
    master.send("get", 4294967295L).fails("value reference 4294967295");
    master
        .send("whole", "GetInteger", "GetInt32", master.reference("x"))
        .fails("x has the type real");
    master.send("set", master.reference("time"), 1).fails("the time can only be read");
    restart().send("set", master.reference("u"), Double.NaN).fails("u must be finite, not NaN");
    master.send("step", 0, 1).fails("after an error");
    if (version == FMI_2) {
      restart().send("derivative", master.reference("u"), 4, 1).fails("1, 2 or 3, not 4");
      restart().send("derivative", master.reference("x"), 1, 1).fails("x is no input");
    }
  }

  @ParameterizedTest
  @EnumSource
  void badTimes(FmiVersion version) {
    master
        .open(Fmu.of(MODEL, version, folder), 0)
        .send("enter", NONE, 2, 1)
        .fails("from 2.0 to 1.0");
    for (double size : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      restart().send("step", 0, size).fails("finite and positive");
    }
    restart().send("step", 1, 1).fails("starts at 1.0, but the FMU is at 0.0");
    restart().send("step", 0, 9.001).fails("after the stop time 9.0");
    assertThat(restart().step(0, 9 + 1e-12).status()).as("a rounding error").isEqualTo(OK);
  }

  @ParameterizedTest
  @EnumSource
  void accumulatingEventsAreAnErrorWithTheirCause(FmiVersion version) {
    master.start(Fmu.of(EventsTest.BALL, version, folder), 0);
    master.send("step", 0, 5).fails("at t = ", "h < 0");
  }

  @Test
  void anExportedLimitOnStepsHolds() {
    Settings few = Settings.DEFAULT.withStep(0.01).withStepLimit(50);
    master.start(Fmu.of(MODEL, FMI_2, folder, export -> export.withSettings(few)), 0);
    master.send("step", 0, 9).fails("steps");
  }

  @ParameterizedTest
  @EnumSource
  void wrongTokensAndResources(FmiVersion version) throws IOException {
    Fmu fmu = Fmu.of(MODEL, version, folder);
    master
        .send("open", master.add(fmu, fmu.resources(), "{other}"), 0)
        .fails("{other}", fmu.token());
    master
        .send("open", master.add(fmu, "/nowhere/", fmu.token()), 0)
        .fails("cannot read /nowhere/");
    Files.writeString(fmu.folder().resolve("resources/model.bin"), "junk");
    master.tryOpen(fmu, 0).fails("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"file:", "file://", "file:///", "file://localhost", ""})
  void resourcesAreFoundByEveryFormOfUriInUse(String prefix) {
    Fmu fmu = Fmu.of(MODEL, FMI_2, folder);
    Path resources = fmu.folder().resolve("resources");
    for (String path : List.of(resources.toUri().getRawPath(), resources.toString())) {
      master.send("open", master.add(fmu, prefix + path, fmu.token()), 0).ok();
    }
  }

  private static CMaster restart() {
    return master.call("Reset").initialize(NONE, 0, 9);
  }
}
