package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.masters.CMaster.NONE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/** Tapes and compiled kernels give the bits of the bytecode, whatever its branches and its size. */
class KernelProperties {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final int TERMS = 30;

  @Property(tries = 12, seed = "16", shrinking = ShrinkingMode.OFF)
  void aTapeComputesWhatTheBytecodeDoes(@ForAll long seed) throws IOException {
    compare(new Random(seed), false);
  }

  @Property(tries = 1, seed = "17", shrinking = ShrinkingMode.OFF)
  void soDoesItsSource(@ForAll long seed) throws IOException {
    compare(new Random(seed), true);
  }

  private static void compare(Random random, boolean compiled) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/kernels").toAbsolutePath());
    Fmu fmu = Fmu.of(model(random), FMI_2, folder, export -> export.withCompilation(compiled));
    try (CMaster master = new CMaster()) {
      master.open(fmu, 0);
      for (int trial = 0; trial < 20; trial++) {
        // Few values, so that comparisons often meet equal ones.
        Map<String, Double> values = new HashMap<>();
        NAMES.forEach(name -> values.put(name, random.nextInt(5) * 0.7 - 1.4));
        values.forEach(master.call("Reset")::set);
        master.initialize(NONE, 0, 1);
        Simulation direct = Simulation.start(fmu.problem(), Settings.DEFAULT.withValues(values));
        for (int i = 0; i < fmu.problem().variables().size(); i++) {
          assertThat(Course.read(master, fmu.problem().variables().get(i)))
              .isEqualTo(direct.value(i));
        }
      }
    }
  }

  /** Outputs share terms, some of which only one branch needs. */
  private static String model(Random random) {
    StringBuilder model = new StringBuilder("model M time 0 .. 1\n");
    NAMES.forEach(name -> model.append("discrete " + name + " = 0\n"));
    for (int i = 0; i < TERMS; i++) {
      model.append("let s" + i + " = min(9, max(-9, " + number(random, 3, i) + "))\n");
      model.append("output y" + i + " = " + number(random, 1 + random.nextInt(5), i + 1) + "\n");
    }
    return model.toString();
  }

  private static String number(Random random, int depth, int terms) {
    if (depth == 0) {
      return terms > 0 && random.nextBoolean()
          ? "s" + random.nextInt(terms)
          : NAMES.get(random.nextInt(4));
    }
    List<String> forms =
        List.of(
            "(# + #)",
            "(# - #)",
            "(# * #)",
            "(# / (1.5 + abs(#)))",
            "(-#)",
            "sqrt(abs(#))",
            "floor(#)",
            "sign(#)",
            "max(#, #)",
            "(if ? then # else #)",
            "(if ? then # else 0.1)",
            "(if ? then # else #)");
    return fill(forms, random, depth, terms);
  }

  private static String fill(List<String> forms, Random random, int depth, int terms) {
    List<String> conditions =
        List.of("(# < #)", "(# >= #)", "(# == #)", "(# != #)", "(not ?)", "(? and ?)", "(? or ?)");
    StringBuilder text = new StringBuilder();
    for (char c : forms.get(random.nextInt(forms.size())).toCharArray()) {
      if (c == '?') {
        text.append(
            fill(
                depth > 1 ? conditions : conditions.subList(0, 4),
                random,
                Math.max(1, depth - 1),
                terms));
      } else {
        text.append(c == '#' ? number(random, depth - 1, terms) : c);
      }
    }
    return text.toString();
  }
}
