package org.ihdde.solver.spi.code;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Corners;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Lookup;
import org.ihdde.solver.spi.LookupKernel;
import org.ihdde.solver.spi.Operation;
import org.ihdde.solver.spi.Requirement;
import org.ihdde.solver.spi.StateBound;
import org.ihdde.solver.spi.Switch;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ArchiveWriter} wrote. It relies on arguments being evaluated left to right. */
public final class ArchiveReader {
  private record Stored(
      List<KernelFamily.Signature> signatures,
      KernelFamily.Linearized linearized,
      KernelFamily.@Nullable Linearized withConstants,
      List<Formulas> graphs)
      implements KernelFamily.Source {
    @Override
    public KernelFamily.Linearized linearize(boolean byConstants) {
      if (!byConstants) {
        return linearized;
      }
      if (withConstants == null) {
        throw new UnsupportedOperationException(
            "an archived model has no derivatives by its parameters");
      }
      return withConstants;
    }

    @Override
    public int[] reads(int kernel, int result) {
      return signatures.get(kernel).reads();
    }

    @Override
    public Formulas formulas(int kernel) {
      return graphs.get(kernel);
    }
  }

  private final ByteBuffer in;
  private final List<double[]> tables = new ArrayList<>();
  private final Linker linker;
  private final List<KernelFamily> families = new ArrayList<>();

  private ArchiveReader(ByteBuffer in, Linker linker) {
    this.in = in;
    this.linker = linker;
  }

  public static Equations read(ByteBuffer bytes, Linker linker) {
    return new ArchiveReader(bytes, linker).equations();
  }

  private Equations equations() {
    return new Equations(
        text(),
        text(),
        text(),
        new Layout(number(), number(), number(), number(), number(), number(), number(), number()),
        list(this::declaration),
        number(),
        number(),
        number(),
        origin(),
        kernel(),
        kernel(),
        kernel(),
        list(this::delay),
        list(this::switchingFunction),
        kernel(),
        list(this::event),
        kernel(),
        list(this::number),
        kernel(),
        new Corners(list(() -> new Corners.Corner(origin(), flag())), kernel()),
        list(() -> new StateBound(number(), number(), flag())),
        list(() -> new Requirement(number(), text(), origin())),
        SupplyArchive.read(this));
  }

  private double[] table() {
    int table = number();
    if (table == tables.size()) {
      tables.add(doubles());
    }
    return tables.get(table);
  }

  double[] doubles() {
    double[] values = new double[number()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.longBitsToDouble(((long) number() << 32) | (number() & 0xFFFFFFFFL));
    }
    return values;
  }

  private Declaration declaration() {
    return new Declaration(
        text(),
        Variable.Kind.valueOf(text()),
        text(),
        text(),
        flag(),
        flag(),
        flag(),
        list(this::text),
        origin(),
        number(),
        flag(),
        flag(),
        flag());
  }

  private Delay delay() {
    return new Delay(origin(), kernel(), number(), readings());
  }

  List<Delay.Reading> readings() {
    return list(() -> new Delay.Reading(number(), flag()));
  }

  Switch switchingFunction() {
    return new Switch(origin(), flag(), flag(), flag(), number(), flag(), flag(), flag(), table());
  }

  private Event event() {
    return new Event(origin(), trigger(), list(this::number), kernel(), list(this::number), flag());
  }

  private Event.Trigger trigger() {
    return switch (number()) {
      case ArchiveWriter.AT -> new Event.At(list(this::number));
      case ArchiveWriter.EVERY -> new Event.Every(number(), number());
      case ArchiveWriter.WHEN -> new Event.When(number(), number());
      case ArchiveWriter.AFTER -> new Event.After(number(), flag(), list(this::number));
      default -> new Event.While(number());
    };
  }

  Origin origin() {
    return new Origin(text(), text(), number(), number());
  }

  Kernel kernel() {
    int family = number();
    if (family == ArchiveWriter.WITH_LOOKUPS) {
      return new LookupKernel(
          kernel(),
          list(() -> new Lookup(number(), number(), number(), number(), number(), table())));
    }
    if (family == families.size()) {
      families.add(family());
    }
    return families.get(family).kernels().get(number());
  }

  private KernelFamily family() {
    Code code = code();
    List<KernelFamily.Signature> signatures =
        list(() -> new KernelFamily.Signature(number(), array()));
    return new KernelFamily(
        code,
        signatures,
        new Stored(signatures, linearized(), flag() ? linearized() : null, list(this::formulas)));
  }

  private KernelFamily.Linearized linearized() {
    return new KernelFamily.Linearized(
        code(), list(() -> new KernelFamily.Pattern(number(), array(), array())));
  }

  private Formulas formulas() {
    Operation[] all = Operation.values();
    Operation[] operations = new Operation[number()];
    for (int node = 0; node < operations.length; node++) {
      operations[node] = all[in.get()];
    }
    double[] numbers = doubles();
    return new Formulas(operations, array(), numbers, array());
  }

  private Code code() {
    return new Code(
        list(this::bytes), list(() -> new Code.Entry(number(), number(), number())), linker);
  }

  <T> List<T> list(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      items.add(reader.get());
    }
    return List.copyOf(items);
  }

  private int[] array() {
    int[] values = new int[number()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number();
    }
    return values;
  }

  private String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  private byte[] bytes() {
    byte[] values = new byte[number()];
    in.get(values);
    return values;
  }

  boolean flag() {
    return in.get() != 0;
  }

  int number() {
    return in.getInt();
  }
}
