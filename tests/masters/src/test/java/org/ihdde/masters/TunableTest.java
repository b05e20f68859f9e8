package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.NONE;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihdde.compiler.Tuning;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.model.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TunableTest extends WithCMaster {
  private static final String DECAY =
      """
      model M time 0 .. 9 parameter k = 1 parameter rate = 2 * k parameter fixed = 5
      input u = 1 state x = k x' = -rate * x
      history x = k * (1 + t)
      let push = k * u
      output late = push(t - 1) + fixed
      output early = x(t - 2)
      """;

  @ParameterizedTest
  @EnumSource
  void aChangeActsFromItsInstantAndDelaysSeeTheOldValue(FmiVersion version) {
    master.open(Fmu.tunable(DECAY, version, folder, "k"), 0).set("k", 2).initialize(NONE, 0, NONE);
    master.step(0, 0.5);
    assertThat(master.set("k", 0.25).get("rate")).isEqualTo(0.5);
    master.step(0.5, 0.75);

    assertThat(master.get("k")).isEqualTo(0.25);
    assertThat(master.get("x")).isCloseTo(2 * Math.exp(-2 - 0.375), within(1e-7));
    assertThat(master.get("late")).isEqualTo(7);
    assertThat(master.get("early")).as("the history").isEqualTo(0.5);
    master.step(1.25, 0.25);
    assertThat(master.get("late")).isEqualTo(5.25);
  }

  @ParameterizedTest
  @EnumSource
  void theDescriptionOnlyGainsTheVariability(FmiVersion version) {
    Fmu plain = Fmu.of(DECAY, version, folder);
    Fmu fmu = Fmu.tunable(DECAY, version, folder, "k");
    assertThat(fmu.query("count(//ModelVariables/*)")).isEqualTo("8");
    for (String name : List.of("u", "x", "late", "early", "k", "rate", "fixed")) {
      assertThat(fmu.reference(name)).isEqualTo(plain.reference(name));
      assertThat(fmu.attribute(name, "causality")).isEqualTo(plain.attribute(name, "causality"));
      assertThat(fmu.attribute(name, "variability"))
          .isEqualTo(name.matches("k|rate") ? "tunable" : plain.attribute(name, "variability"));
    }
  }

  @Test
  void aChangeReachesFunctionsAndTheArgumentsOfTables() {
    String points =
        IntStream.range(0, 99).mapToObj(i -> i + ": " + i * i).collect(Collectors.joining(", "));
    String source =
        """
        model M time 0 .. 9 parameter k = 1 table few = [0: 0, 4: 8] table many = [%s]
        parameter m = few(k) + many(k) function g(z) = k * z
        output y = m + g(10)
        """;
    master.start(Fmu.tunable(source.formatted(points), FMI_3, folder), 0).step(0, 1);
    assertThat(master.set("k", 2.5).get("y")).isEqualTo(5 + 6.5 + 25);
  }

  @Test
  void aLagCanBeTunedAndItsEchoesAreAnnounced() {
    String source = "model M time 0 .. 9 parameter lag = 1 input u = 0 output y = u(t - lag)";
    Fmu fmu = Fmu.tunable(source, FMI_3, folder);
    assertThat(fmu.query("//Output/@dependencies").split(" "))
        .doesNotContain(String.valueOf(fmu.reference("u")));
    master.start(fmu, EVENT_MODE | EARLY_RETURN).set("u", 1).update().step(0, 0.5);
    assertThat(master.call("EnterEventMode").set("lag", 2).send("update").number()).isEqualTo(2);
    assertThat(master.set("lag", 0.25).get("y")).isOne();
  }

  @ParameterizedTest
  @EnumSource
  void aFixedParameterTakesOnlyTheValueThatItHas(FmiVersion version) {
    master.open(Fmu.of(DECAY, version, folder), 0).set("rate", 2).initialize(NONE, 0, NONE);
    master.set("fixed", 5).set("rate", 2).step(0, 1);
    master.send("set", master.reference("fixed"), 6).fails("fixed", "--tunable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = p  every p { x := 0 }                  | the times of `every p`",
        "parameter q = p + 1  x' = p  at q { x := 0 } | the times of `at q`",
        "x' = p  bound x <= p                        | a bound of `x`",
        "x' = p * x(t - x)  memory p                 | `memory`",
        "table f = [0: p, 1: 2]  x' = p * f(x)       | a table",
        "x' = x(t - 1)  history x = p * t            | nothing reads it after the start",
      })
  void oneThatCannotBeTunedIsRefusedWithTheReason(String equations, String reason) {
    String source = "model M time 0 .. 9 parameter p = 1 parameter k = 1 state x = 0 output y = k ";
    Tuning tuning =
        Tuning.of(Models.parse(source + equations, "m.ihdde").model(), Map.of(), Set.of());
    assertThat(tuning.possible()).containsExactly("k");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tuning.compile(List.of("p")))
        .withMessageContainingAll("cannot tune `p`", reason);
  }

  @Test
  void aStateHoldsTheTunedValueAndFitsOnlyTheSameTunables() {
    Fmu fmu = Fmu.tunable(DECAY, FMI_3, folder, "k");
    master.start(fmu, 0).set("k", 3).step(0, 1);
    Path file = folder.resolve("state.bin");
    master.send("write", master.save(), file, 0).ok();
    master.open(fmu, 0).restore(master.send("read", file).number());
    assertThat(master.get("rate")).isEqualTo(6);
    master.open(Fmu.of(DECAY, FMI_3, folder), 0).send("read", file).fails("other tunable");
  }
}
