package org.ihdde.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ihdde.translator.program.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalTest {
  private static final List<Path> CLASSES = List.of(Path.of("target/test-classes"));

  @TempDir Path folder;

  @SuppressWarnings({"ReturnValueIgnored", "UnnecessaryLambda"}) // It never runs.
  static final class Demanding {
    static void start() {
      new Thread().start();
      indirect();
      new ArrayList<>().clone();
      serializable().run();
    }

    private static void indirect() {
      System.out.println("text".matches("t.*"));
    }

    private static Runnable serializable() {
      return (Runnable & Serializable) () -> {};
    }
  }

  static final class Printable {
    static String start() {
      return String.valueOf(new Printable());
    }

    @Override
    public String toString() {
      return String.format("%5d", 1);
    }
  }

  static final class Overloaded {
    static void start(int number) {}

    static void start(double number) {}
  }

  @Test
  void everythingThatIsMissingIsNamedWithTheWayToIt() {
    assertThatThrownBy(() -> translate(Demanding.class, "", folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(
            "java/lang/Thread is not in the translator's class library",
            "java/util/ArrayList.clone()",
            "java/lang/System.out is not",
            "java/lang/String.matches(Ljava/lang/String;)Z is not",
            "in org/ihdde/translator/RefusalTest$Demanding.indirect()V",
            "reached from org/ihdde/translator/RefusalTest$Demanding.start()V",
            "LambdaMetafactory.altMetafactory has no translation");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aVirtualCallReachesAMethodUnlessThatIsOmitted() throws IOException {
    assertThatThrownBy(() -> translate(Printable.class, "", folder))
        .hasMessageContaining("String.format");

    translate(Printable.class, ".*Printable\\.toString", folder.resolve("one"));
    translate(Printable.class, ".*Printable\\.toString", folder.resolve("other"));

    assertThat(folder.resolve("one/program.c"))
        .hasSameBinaryContentAs(folder.resolve("other/program.c"));
  }

  @Test
  void twoEntriesCannotShareAName() {
    assertThatThrownBy(() -> translate(Overloaded.class, "", folder))
        .hasMessageContaining("start(D)V needs the name RefusalTest_Overloaded_start in C");
  }

  private static void translate(Class<?> entry, String omitted, Path target) throws IOException {
    Translator.translate(CLASSES, entry.getName(), Pattern.compile(omitted), target);
  }
}
