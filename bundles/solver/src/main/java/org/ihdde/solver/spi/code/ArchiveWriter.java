package org.ihdde.solver.spi.code;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ihdde.solver.Origin;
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
import org.ihdde.solver.spi.Switch;

/** Writes equations as {@link ArchiveReader} reads them: each record's components in order. */
public final class ArchiveWriter {
  static final int AT = 0;
  static final int EVERY = 1;
  static final int WHEN = 2;
  static final int WHILE = 3;
  static final int AFTER = 4;

  /** Stands in the place of a family's number. */
  static final int WITH_LOOKUPS = -1;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final IdentityHashMap<KernelFamily, Integer> families = new IdentityHashMap<>();

  private final IdentityHashMap<double[], Integer> tables = new IdentityHashMap<>();
  private final UnaryOperator<Code> conversion;

  /** Whether the kernels from here on come with their derivatives by the constants. */
  boolean byConstants;

  private ArchiveWriter(UnaryOperator<Code> conversion) {
    this.conversion = conversion;
  }

  public static byte[] write(Equations equations, UnaryOperator<Code> conversion) {
    ArchiveWriter writer = new ArchiveWriter(conversion);
    writer.equations(equations);
    return writer.out.toByteArray();
  }

  private void equations(Equations equations) {
    texts(equations.name(), equations.identity(), equations.fingerprint());
    Layout layout = equations.layout();
    numbers(
        layout.states(), layout.discretes(), layout.inputs(), layout.readings(), layout.supplied());
    numbers(layout.delays(), layout.switches(), layout.constants());
    list(equations.declarations(), this::declaration);
    numbers(equations.start(), equations.stop(), equations.memory());
    origin(equations.timeOrigin());
    kernel(equations.setup());
    kernel(equations.derivatives());
    kernel(equations.outputs());
    list(equations.delays(), this::delay);
    list(equations.switches(), this::switchingFunction);
    kernel(equations.switching());
    list(equations.events(), this::event);
    kernel(equations.conditions());
    list(equations.conserved(), this::numbers);
    kernel(equations.invariants());
    list(equations.corners().places(), this::corner);
    kernel(equations.corners().functions());
    list(
        equations.bounds(),
        bound -> {
          numbers(bound.state(), bound.limit());
          flags(bound.upper());
        });
    list(
        equations.requirements(),
        each -> {
          numbers(each.slot());
          texts(each.fault());
          origin(each.origin());
        });
    SupplyArchive.write(equations.supply(), this);
  }

  /** A table is written where it is first used. */
  private void table(double[] values) {
    int next = tables.size();
    Integer known = tables.putIfAbsent(values, next);
    numbers(known == null ? next : known);
    if (known == null) {
      doubles(values);
    }
  }

  void doubles(double[] values) {
    numbers(values.length);
    for (double number : values) {
      long bits = Double.doubleToLongBits(number);
      numbers((int) (bits >> 32), (int) bits);
    }
  }

  private void lookup(Lookup lookup) {
    numbers(
        lookup.slot(), lookup.rowBranch(), lookup.columnBranch(), lookup.columns(), lookup.width());
    table(lookup.coefficients());
  }

  private void corner(Corners.Corner corner) {
    origin(corner.origin());
    flags(corner.whole());
  }

  private void declaration(Declaration variable) {
    texts(variable.name(), variable.kind().name(), variable.unit(), variable.description());
    flags(variable.calculated(), variable.logical(), variable.integer());
    list(variable.modes(), this::texts);
    origin(variable.origin());
    numbers(variable.before());
    flags(variable.switchedHistory(), variable.declaredHistory(), variable.auxiliary());
  }

  private void delay(Delay delay) {
    origin(delay.origin());
    kernel(delay.argument());
    numbers(delay.lag());
    readings(delay.readings());
  }

  void readings(List<Delay.Reading> readings) {
    list(
        readings,
        reading -> {
          numbers(reading.variable());
          flags(reading.derivative());
        });
  }

  void switchingFunction(Switch function) {
    origin(function.origin());
    flags(function.whole(), function.kink(), function.affineInTime());
    numbers(function.delay());
    flags(function.inHistory(), function.ofShares(), function.merged());
    table(function.levels());
  }

  private void event(Event event) {
    origin(event.origin());
    if (event.trigger() instanceof Event.At at) {
      numbers(AT);
      list(at.times(), this::numbers);
    } else if (event.trigger() instanceof Event.Every every) {
      numbers(EVERY, every.first(), every.period());
    } else if (event.trigger() instanceof Event.When when) {
      numbers(WHEN, when.condition(), when.initially());
    } else if (event.trigger() instanceof Event.After after) {
      numbers(AFTER, after.priority());
      flags(after.cancellable());
      list(after.latches(), this::numbers);
    } else {
      numbers(WHILE, ((Event.While) event.trigger()).condition());
    }
    list(event.targets(), this::numbers);
    kernel(event.action());
    list(event.comparisons(), this::numbers);
    flags(event.stops());
  }

  /** An archive is for other machines, so it names a file without its folder. */
  void origin(Origin origin) {
    String file = origin.file();
    texts(origin.text(), file.substring(file.replace('\\', '/').lastIndexOf('/') + 1));
    numbers(origin.line(), origin.column());
  }

  /** A family is written where the first of its kernels is. */
  void kernel(Kernel kernel) {
    if (kernel instanceof LookupKernel supplied) {
      numbers(WITH_LOOKUPS);
      kernel(supplied.kernel());
      list(supplied.lookups(), this::lookup);
      return;
    }
    if (!(kernel instanceof GeneratedKernel generated)) {
      throw new IllegalArgumentException("only a problem that the compiler made can be archived");
    }
    int next = families.size();
    Integer known = families.putIfAbsent(generated.family, next);
    numbers(known == null ? next : known);
    if (known == null) {
      family(generated.family);
    }
    numbers(generated.position);
  }

  private void family(KernelFamily family) {
    code(family.code);
    list(
        family.signatures,
        signature -> {
          numbers(signature.size());
          array(signature.reads());
        });
    linearized(family.source.linearize(false));
    flags(byConstants);
    if (byConstants) {
      linearized(family.source.linearize(true));
    }
    numbers(family.signatures.size());
    for (int kernel = 0; kernel < family.signatures.size(); kernel++) {
      formulas(family.source.formulas(kernel));
    }
  }

  private void linearized(KernelFamily.Linearized linearized) {
    code(linearized.code());
    list(
        linearized.patterns(),
        pattern -> {
          numbers(pattern.temporaries());
          array(pattern.rowStarts());
          array(pattern.columns());
        });
  }

  @SuppressWarnings("EnumOrdinal") // An archive goes with the release that wrote it.
  private void formulas(Formulas formulas) {
    numbers(formulas.size());
    for (Operation operation : formulas.operations()) {
      out.write(operation.ordinal());
    }
    doubles(formulas.numbers());
    array(formulas.operands());
    array(formulas.results());
  }

  private void code(Code compiled) {
    Code code = conversion.apply(compiled);
    list(code.classes(), this::bytes);
    list(code.entries(), entry -> numbers(entry.type(), entry.index(), entry.scratch()));
  }

  <T> void list(List<T> items, Consumer<T> writer) {
    numbers(items.size());
    items.forEach(writer);
  }

  private void array(int[] values) {
    numbers(values.length);
    numbers(values);
  }

  private void texts(String... values) {
    for (String value : values) {
      bytes(value.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void bytes(byte[] values) {
    numbers(values.length);
    out.writeBytes(values);
  }

  void flags(boolean... values) {
    for (boolean value : values) {
      out.write(value ? 1 : 0);
    }
  }

  void numbers(int... values) {
    for (int value : values) {
      for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
        out.write(value >> shift);
      }
    }
  }
}
