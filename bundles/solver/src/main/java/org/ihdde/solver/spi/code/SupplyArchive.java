package org.ihdde.solver.spi.code;

import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Supply;
import org.jspecify.annotations.Nullable;

/** The part of an archive that holds a {@link Supply}: each record's components in order. */
final class SupplyArchive {
  private static final int READING = 0;
  private static final int BRANCH = 1;
  private static final int NESTED = 2;

  private SupplyArchive() {}

  static void write(@Nullable Supply supply, ArchiveWriter out) {
    out.flags(supply != null);
    // Formulas give the derivatives of other kernels by the parameters, but not those of these.
    out.byConstants = true;
    if (supply != null) {
      out.list(
          supply.algebraics(), each -> out.numbers(each.variable(), each.output(), each.scale()));
      out.list(supply.blocks(), block -> write(block, out));
      out.kernel(supply.values());
      out.list(supply.markers(), out::numbers);
    }
  }

  static @Nullable Supply read(ArchiveReader in) {
    return in.flag()
        ? new Supply(
            in.list(() -> new Supply.Algebraic(in.number(), in.number(), in.number())),
            in.list(() -> block(in)),
            in.kernel(),
            in.list(in::number))
        : null;
  }

  private static void write(Supply.Block block, ArchiveWriter out) {
    out.list(block.unknowns(), out::numbers);
    out.list(block.equations(), out::origin);
    out.kernel(block.residuals());
    out.numbers(block.rowScales());
    out.list(
        block.terms(),
        term -> {
          out.flags(term instanceof Integral);
          if (term instanceof Supply.Delayed delayed) {
            out.numbers(delayed.delay());
            out.kernel(delayed.argument());
          } else {
            write((Integral) term, out);
          }
        });
    out.list(block.switches(), out::numbers);
    out.kernel(block.switching());
  }

  private static Supply.Block block(ArchiveReader in) {
    return new Supply.Block(
        in.list(in::number),
        in.list(in::origin),
        in.kernel(),
        in.number(),
        in.<Supply.Term>list(
            () -> in.flag() ? integral(in) : new Supply.Delayed(in.number(), in.kernel())),
        in.list(in::number),
        in.kernel());
  }

  private static void write(Integral integral, ArchiveWriter out) {
    out.origin(integral.origin());
    out.numbers(integral.slot(), integral.variable());
    out.kernel(integral.limits());
    out.list(integral.items(), item -> write(item, out));
    out.kernel(integral.integrand());
    Integral.Separation separation = integral.separation();
    out.flags(separation != null);
    if (separation != null) {
      out.kernel(separation.weights());
      out.list(separation.weightItems(), out::numbers);
      out.kernel(separation.factors());
      out.list(separation.factorItems(), out::numbers);
      out.list(separation.rates(), out::numbers);
    }
    out.list(integral.lags(), out::numbers);
    out.list(integral.jumps(), out::numbers);
    out.list(integral.delays(), out::numbers);
  }

  private static Integral integral(ArchiveReader in) {
    return new Integral(
        in.origin(),
        in.number(),
        in.number(),
        in.kernel(),
        in.list(() -> item(in)),
        in.kernel(),
        in.flag()
            ? new Integral.Separation(
                in.kernel(),
                in.list(in::number),
                in.kernel(),
                in.list(in::number),
                in.list(in::number))
            : null,
        in.list(in::number),
        in.list(in::number),
        in.list(in::number));
  }

  private static void write(Integral.Item item, ArchiveWriter out) {
    if (item instanceof Integral.Reading reading) {
      out.numbers(READING);
      out.kernel(reading.argument());
      out.doubles(new double[] {reading.slope()});
      out.readings(reading.readings());
      out.numbers(reading.slot());
    } else if (item instanceof Integral.Branch branch) {
      out.numbers(BRANCH);
      out.kernel(branch.function());
      out.switchingFunction(branch.definition());
      out.numbers(branch.slot());
    } else {
      out.numbers(NESTED);
      write(((Integral.Nested) item).integral(), out);
    }
  }

  private static Integral.Item item(ArchiveReader in) {
    return switch (in.number()) {
      case READING ->
          new Integral.Reading(in.kernel(), in.doubles()[0], in.readings(), in.number());
      case BRANCH -> new Integral.Branch(in.kernel(), in.switchingFunction(), in.number());
      default -> new Integral.Nested(integral(in));
    };
  }
}
