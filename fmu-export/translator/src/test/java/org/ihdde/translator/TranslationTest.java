package org.ihdde.translator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ihdde.translator.Library.Member;
import org.ihdde.translator.program.ClassPath;
import org.ihdde.translator.program.Program;
import org.ihdde.translator.subjects.Subjects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.Opcodes;

/** One program runs on seeded inputs in the JVM with the JDK, and as C with the class library. */
class TranslationTest {
  private static final Pattern NOTHING = Pattern.compile("");
  private static final Pattern ROUNDED =
      Pattern.compile(
          "(Strict)?Math\\.(a?(sin|cos|tan)[h2]?|cbrt|exp(m1)?|hypot|log(10|1p)?|pow)\\(.*");

  /** The JDK's are within 2.5 units in the last place, and so are those of a good C library. */
  private static final int ULPS = 5;

  /** What the JDK leaves open, or the samples cannot give. Other subjects cover these. */
  private static final Pattern UNSAMPLED =
      Pattern.compile(
          "(Object|Runtime|System|Hash\\w+|IdentityHashMap)\\..*|Stream\\.flatMap.*|\\w+\\.identity.*"
              + "|(Atomic\\w+|\\w+(Exception|Error))\\.<init>\\(I?\\).*"
              + "|(\\w*(Function|Operator|Predicate|Consumer|Supplier)|Iterable)\\..*");

  @TempDir static Path folder;
  private static List<Path> classPath;
  private static List<String> subjects;

  @BeforeAll
  static void translate() throws IOException {
    Generator generator = new Generator();
    List<Member> calls =
        Library.members().stream()
            .filter(
                member ->
                    generator.canCall(member) && !UNSAMPLED.matcher(member.toString()).matches())
            .toList();
    Path generated = folder.resolve("classes/" + Generator.NAME + ".class");
    Files.createDirectories(generated.getParent());
    Files.write(generated, generator.write(calls));
    classPath = List.of(folder.resolve("classes"), Path.of("target/test-classes"));
    subjects = new ArrayList<>(List.of(Subjects.OWN.split(" ")));
    calls.forEach(call -> subjects.add(call.toString()));
    Translator.translate(classPath, Subjects.class.getName(), NOTHING, folder);
    Files.copy(Path.of("src/test/c/harness.c"), folder.resolve("harness.c"));
  }

  @ParameterizedTest
  @CsvSource({
    "200, -O1 -std=gnu11 -Wall -Wextra -Werror",
    "4, -O0 -std=c11 -DIHDDE_COLLECT_ALWAYS -fsanitize=address -fsanitize=undefined"
        + " -fsanitize=float-cast-overflow -fno-sanitize-recover=all"
  })
  void theTranslationComputesWhatTheJvmDoes(int seeds, String options) throws Exception {
    run("cc " + options + " harness.c -o harness -lm");
    List<String> translated = run("./harness " + subjects.size() + " " + seeds);

    assertThat(subjects).hasSizeGreaterThan(700);
    assertThat(translated).hasSize(subjects.size() * seeds);
    Map<String, String> differences = new TreeMap<>();
    URL[] urls = {classPath.get(0).toUri().toURL(), classPath.get(1).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, null)) {
      var program =
          loader.loadClass(Subjects.class.getName()).getMethod("run", int.class, int.class);
      for (int i = 0; i < translated.size(); i++) {
        String subject = subjects.get(i / seeds);
        String expected = new String((byte[]) program.invoke(null, i / seeds, i % seeds), UTF_8);
        if (!agree(subject, translated.get(i), expected)) {
          differences.putIfAbsent(
              subject,
              "seed "
                  + i % seeds
                  + "\n  C:   "
                  + translated.get(i)
                  + "\n  JVM: "
                  + expected
                  + "\n");
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private static boolean agree(String subject, String translated, String expected) {
    if (translated.equals(expected)) {
      return true;
    }
    if (ROUNDED.matcher(subject).matches()) {
      long distance = Long.parseLong(translated.strip()) - Long.parseLong(expected.strip());
      return distance >= -ULPS && distance <= ULPS;
    }
    return subject.equals("decimals")
        && areShorter(translated.split(" ", -1), expected.split(" ", -1));
  }

  /** Before version 19, the JDK writes more digits than it must for some numbers. */
  private static boolean areShorter(String[] translated, String[] expected) {
    return IntStream.of(1, 3, 5)
        .filter(i -> !translated[i].equals(expected[i]))
        .allMatch(
            i -> {
              BigDecimal exact = new BigDecimal(Double.parseDouble(expected[i]));
              boolean nearer =
                  new BigDecimal(translated[i])
                          .subtract(exact)
                          .abs()
                          .compareTo(new BigDecimal(expected[i]).subtract(exact).abs())
                      < 0;
              return Double.valueOf(translated[i]).equals(Double.valueOf(expected[i]))
                  && translated[i].length() < expected[i].length() + (nearer ? 1 : 0);
            });
  }

  @Test
  void theSubjectsUseEveryKindOfInstruction() throws IOException {
    Set<Integer> unused =
        new TreeSet<>(IntStream.rangeClosed(0, Opcodes.IFNONNULL).boxed().toList());
    // ASM hides the short and wide forms, and javac writes no subroutines.
    unused.removeIf(opcode -> (opcode >= 26 && opcode <= 45) || (opcode >= 59 && opcode <= 78));
    unused.removeAll(Set.of(19, 20, 196, Opcodes.JSR, Opcodes.RET, Opcodes.INVOKEDYNAMIC));
    try (ClassPath classes = new ClassPath(classPath, NOTHING)) {
      Program.reachedFrom(Subjects.class.getName().replace('.', '/'), classes).methods.stream()
          .filter(method -> method.owner().name.contains("subjects"))
          .forEach(
              method ->
                  method.node().instructions.forEach(each -> unused.remove(each.getOpcode())));
    }
    assertThat(unused).isEmpty();
  }

  /** A method with another signature would never be found. Streams are made from iterators here. */
  @Test
  void theLibraryHasOnlyMethodsThatTheJdkHas() throws IOException {
    assertThat(Library.members())
        .filteredOn(
            member ->
                member
                    .inJdk()
                    .filter(jdk -> Modifier.isStatic(jdk.getModifiers()) == member.isStatic())
                    .isEmpty())
        .map(Member::toString)
        .containsExactly("Stream.<init>(Ljava/util/Iterator;)V");
  }

  private static List<String> run(String command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", "exec " + command).directory(folder.toFile());
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.destroyForcibly();
    List<String> lines = Files.readAllLines(log);
    assertThat(ended && process.exitValue() == 0)
        .as(
            "%s%n%s",
            command, String.join("\n", lines.subList(Math.max(0, lines.size() - 30), lines.size())))
        .isTrue();
    return lines;
  }
}
