package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SweepTest extends InFolder {
  private static final String BLOW_UP =
      "model M time 0 .. 1 constant N = 1 parameter k = 0 state x = 1 x' = k * x^2";

  @Test
  void followsTheExactSolution() {
    Csv table = ihdde("sweep", model(DECAY), "--vary", "k=0..1:11").table();
    assertThat(table.header()).containsExactly("k", "status", "time", "x");
    assertThat(table.texts("k")).startsWith("0", "0.1", "0.2", "0.3").endsWith("1");
    assertThat(table.texts("status")).containsOnly("ok");
    assertThat(table.numbers("x"))
        .containsExactly(
            Arrays.stream(table.numbers("k")).map(k -> 2 * Math.exp(-2 * k)).toArray(),
            within(1e-5));
  }

  @Test
  void aGridIsTheSameOnAnyNumberOfThreads() {
    Path model = model(DECAY);
    Run one = ihdde("sweep", model, "--vary", "k=-1..1:400", "--vary", "x=3,1,2", "--threads", 1);
    Run many = ihdde("sweep", model, "--vary", "k=-1..1:400", "--vary", "x=3,1,2", "--threads", 7);
    assertThat(many).isEqualTo(one);
    assertThat(one.table().header()).containsExactly("k", "x.start", "status", "time", "x");
    assertThat(one.table().texts("x.start")).hasSize(1200).startsWith("3", "1", "2", "3");
    assertThat(one.table().texts("k")).startsWith("-1", "-1", "-1").endsWith("1");
  }

  @Test
  void aFailedPointDoesNotStopTheRest() {
    Run run = ihdde("sweep", model(BLOW_UP), "--vary", "k=0.5,2,0");
    Csv table = run.table();
    assertThat(table.texts("status").get(1)).isNotEqualTo("ok");
    assertThat(table.numbers("time")).containsExactly(new double[] {1, 0.5, 1}, within(1e-3));
    assertThat(table.texts("x")).endsWith("", "1");
    assertThat(run.err()).contains("with k = 2, at t = 0.", "1 of 3 points failed");
    ihdde("sweep", model(BLOW_UP), "--vary", "k=2,3").assertFailed("2 of 2 points failed");
  }

  @Test
  void drawsACurveOrAHeatMap() {
    Path svg = folder.resolve("sweep.svg");
    ihdde("sweep", model(DECAY), "--vary", "k=0..1:5", "--plot", svg).assertDone();
    assertThat(svg).content().contains(">k (1/h)<", ">x (mg)<").doesNotContain("#440154");
    ihdde("sweep", model(DECAY), "--vary", "k=0..1:5", "--vary", "x=1..2:3", "--plot", svg)
        .assertDone();
    assertThat(svg).content().contains("#440154", "#fde725");
  }

  @Test
  void refusesWhatCannotBeVaried() {
    Path model = model(BLOW_UP);
    ihdde("sweep", model).assertRefused("--vary");
    ihdde("sweep", model, "--vary", "k=0..1").assertRefused("k=0..1:101");
    ihdde("sweep", model, "--vary", "k=0..1:1").assertRefused("from 2 to");
    ihdde("sweep", model, "--vary", "N=1,2").assertRefused("it is a constant");
    ihdde("sweep", model, "--vary", "k=1", "--vary", "k=2").assertRefused("varied twice");
    ihdde("sweep", model, "--vary", "k=0", "--threads", 0).assertRefused("threads");
    ihdde("sweep", model, "--vary", "k=0,1", "--stop", -1).assertRefused("-1");
  }

  @Test
  void sweepsADelayedEventAndABound() {
    Path model =
        model(
            "model M time 0 .. 4 parameter lag = 1 parameter top = 1 discrete u = 0 state x = 0 x' = u bound x <= top when t > 1 after lag { u := 1 }");
    Csv table =
        ihdde("sweep", model, "--vary", "lag=0.5,2,3.5", "--vary", "top=1.5,2,9", "--of", "x")
            .table();
    assertThat(table.numbers("x"))
        .containsExactly(new double[] {1.5, 2, 2.5, 1, 1, 1, 0, 0, 0}, within(1e-9));
  }
}
