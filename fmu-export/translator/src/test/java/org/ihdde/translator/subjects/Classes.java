package org.ihdde.translator.subjects;

import static org.ihdde.translator.subjects.Notes.attempt;
import static org.ihdde.translator.subjects.Notes.note;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Dispatch, initialization, and all that javac compiles to {@code invokedynamic}. */
@SuppressWarnings({
  "ClassInitializationDeadlock",
  "EnumOrdinal",
  "ReturnValueIgnored"
}) // On purpose.
final class Classes {
  interface Named {
    default String name() {
      return "named";
    }
  }

  interface Titled extends Named {
    @Override
    default String name() {
      return "titled " + Named.super.name();
    }
  }

  static class Base implements Named, Cloneable {
    static long made;
    byte small = -1;
    char letter = 65535;
    Base next;

    int size() {
      return 1;
    }

    Base twin() throws CloneNotSupportedException {
      return (Base) super.clone();
    }
  }

  static class Middle extends Base implements Titled {
    double weight = 0.5;

    @Override
    int size() {
      return super.size() + 1;
    }
  }

  static final class Leaf extends Middle {
    @Override
    public String name() {
      return "leaf";
    }
  }

  enum Colour {
    RED,
    GREEN {
      @Override
      public String toString() {
        return "green";
      }
    },
    BLUE
  }

  record Point(int i, long l, float f, double d, boolean z, char c, byte b, short s, Object o) {}

  static class Parent {
    static final List<String> ORDER = new ArrayList<>(List.of("parent"));
    static final int EARLY = Child.late;
  }

  static final class Child extends Parent {
    static int late = 5;

    static {
      ORDER.add("child");
    }
  }

  static final class Unused {
    static {
      Parent.ORDER.add("unused");
    }

    static void touch() {}
  }

  private Classes() {}

  static void objects(Dice dice) {
    Base[] all = {new Base(), new Middle(), new Leaf(), null};
    Base one = all[dice.below(4)];
    Named named = one;
    attempt(() -> note(one.size() + one.name() + named.name() + one.small + (int) one.letter));
    attempt(() -> note(((Middle) one).weight++ + ((Middle) one.twin()).weight));
    attempt(() -> one.next = all[0]);
    note(new boolean[] {one instanceof Titled, one instanceof Leaf, Middle.class.isInstance(one)});
    attempt(() -> note(Titled.class.cast(one).getClass().getName()));
    note(Base.made++);
    Colour colour = Colour.values()[dice.below(3)];
    note(
        switch (colour) {
          case RED -> 1;
          case GREEN, BLUE -> colour.compareTo(Colour.BLUE);
        });
    note(colour + " " + Colour.valueOf(colour.name()).ordinal());
    attempt(() -> Colour.valueOf("PINK"));
    attempt(
        () -> {
          synchronized (one) {
            note("locked");
          }
        });
  }

  /** The parent reads the child's field while the child waits for it. */
  static void initialization(int seed) {
    note(Child.late + " " + Parent.EARLY);
    note(new Unused[1].length);
    if (seed == 2) {
      Unused.touch();
    }
    note(Parent.ORDER);
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  static void lambdas(Dice dice) {
    long whole = dice.aLong();
    double real = dice.aDouble();
    Base base = new Leaf();
    DoubleUnaryOperator capturing = x -> x * real + (double) whole + base.size();
    Supplier<String> bound = base::name;
    Function<Base, Integer> unbound = Base::size;
    Supplier<Base> constructor = Middle::new;
    IntFunction<long[]> array = long[]::new;
    BiFunction<Integer, Integer, Long> widening = Long::sum;
    ToDoubleFunction<Character> unboxing = Character::charValue;
    Consumer<Integer> discarding = Long::highestOneBit;
    discarding.accept(1);
    note(List.of(capturing.applyAsDouble(3), bound.get(), unbound.apply(constructor.get())));
    note(List.of(array.apply(2), widening.apply(dice.anInt(), -7), unboxing.applyAsDouble('x')));
    attempt(() -> ((Function) unbound).apply("no base"));
    attempt(() -> widening.apply(null, 1));
    note(
        "\1"
            + whole
            + '\2'
            + (byte) whole
            + (short) whole
            + (char) whole
            + (whole > 0)
            + null
            + 1.5f * dice.below(9)
            + dice.below(9) / 4.0);
  }

  static void records(Dice dice) {
    Point one = point(dice);
    Point other = point(dice);
    note(
        List.of(one.toString(), one.hashCode(), one.equals(other), one.equals(point(new Dice(0)))));
    note(one.equals(new Point(one.i, one.l, one.f, one.d, one.z, one.c, one.b, one.s, one.o)));
    note(((Object) one).equals("text"));
  }

  private static Point point(Dice dice) {
    int odd = dice.below(12);
    return new Point(
        odd == 0 ? -1 : 1,
        odd == 1 ? 1L << 40 : 0,
        odd == 2 ? -0f : 0f,
        odd == 3 ? 0 : Double.NaN,
        odd == 4,
        odd == 5 ? 'é' : 'e',
        (byte) (odd == 6 ? -1 : 0),
        (short) (odd == 7 ? -1 : 0),
        odd == 8 ? null : "text");
  }
}
