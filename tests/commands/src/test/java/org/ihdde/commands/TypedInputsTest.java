package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Boolean and integer inputs in each command. */
class TypedInputsTest extends InFolder {
  private static final String DRIVE =
      """
      model Drive
      time 0 .. 4
      parameter k = 1
      input on = false
      input integer gear = 1 "from 1"
      state x = 0
      x' = if on(t - 1) then k * gear else 0
      """;

  private static final String TABLE =
      "time,on,gear\n-1,True,1\n0.5,FALSE,\n1,true,2\n3,,5\n4,0,5\n";

  @Test
  void eachValueOfATableHoldsUntilTheNextRow() {
    Csv result =
        ihdde(
                "simulate",
                model(DRIVE),
                "--input",
                file("in.csv", TABLE),
                "--of",
                "x,on,gear",
                "--at",
                "0.75,2.5,4")
            .table();
    assertThat(result.numbers("on")).containsExactly(0, 1, 0);
    assertThat(result.numbers("gear")).containsExactly(1, 2, 5);
    assertThat(result.numbers("x")).containsExactly(new double[] {0.75, 3, 9}, within(1e-12));
  }

  @Test
  void valuesOfAnotherTypeAreRefused() {
    Path model = model(DRIVE);
    ihdde("simulate", model, "--input", file("a.csv", "time,on\n0,0\n1,2\n"))
        .assertRefused("a.csv:3", "`on` is true or false");
    ihdde("simulate", model, "--input", file("b.csv", "time,gear\n0,1.5\n"))
        .assertRefused("b.csv:2", "`gear` is a whole number");
    for (String command : List.of("simulate", "export", "enclose", "reach", "check")) {
      Path plain = model(DRIVE.replace("(t - 1)", ""));
      ihdde(command, plain, "--set", "on=0.5").assertRefused("`on`", "true");
      ihdde(command, plain, "--set", "gear=0.5").assertRefused("`gear`", "whole number");
    }
    ihdde("sensitivity", model, "--wrt", "gear").assertRefused("it is a whole number");
  }

  @Test
  void theyCanBeSetAndSwept() {
    Path model = model(DRIVE);
    assertThat(ihdde("simulate", model, "--set", "on=True", "--set", "gear=3").table().last("x"))
        .isCloseTo(9, within(1e-12));
    assertThat(
            ihdde("sweep", model, "--vary", "on=false,true", "--vary", "gear=1..2:2")
                .table()
                .numbers("x"))
        .containsExactly(new double[] {0, 0, 3, 6}, within(1e-12));
  }

  @Test
  void guaranteesKnowThem() {
    Path model = model(DRIVE.replace("(t - 1)", " and gear == 2"));
    for (String command : List.of("enclose", "reach")) {
      Csv bounds = ihdde(command, model, "--set", "on=true", "--set", "gear=2").table();
      assertThat(bounds.last("lower")).isBetween(8 - 1e-6, 8.0);
      assertThat(bounds.last("upper")).isBetween(8.0, 8 + 1e-6);
    }
  }

  @Test
  void dataDriveThemInAFit() {
    Path data = file("data.csv", "time,on,gear,x\n0,True,1,0\n2,False,3,2\n2.5,,,5\n4,,,8\n");
    Run run = ihdde("fit", model(DRIVE), data, "--estimate", "k", "--noise", "x=0.1");
    run.assertDone();
    assertThat(run.out()).containsPattern("k\\W+2(\\.0*)?\\W");
  }

  @Test
  void partsBindThem() {
    file("drive.ihdde", DRIVE);
    String whole =
        "model M time 0 .. 4 import \"drive.ihdde\" part d = Drive { on := t > 1  gear := %s }";
    assertThat(ihdde("simulate", model(whole.formatted("floor(t)"))).table().last("d.x"))
        .isCloseTo(5, within(1e-12));
    ihdde("simulate", model(whole.formatted("t"))).assertRefused("changes continuously");
  }

  @Test
  void theyKeepTheirFormThroughXmiAndFormatting() {
    Path xmi = folder.resolve("drive.xmi");
    Path text = folder.resolve("back.ihdde");
    ihdde("convert", model(DRIVE), xmi).assertDone();
    ihdde("convert", xmi, text).assertDone();
    ihdde("format", text).assertDone();
    assertThat(text).content().contains("input on = false", "input integer gear = 1 \"from 1\"");
  }
}
