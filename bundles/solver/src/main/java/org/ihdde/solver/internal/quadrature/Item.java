package org.ihdde.solver.internal.quadrature;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Stretch;
import org.ihdde.solver.spi.Integral;

/** One of an integrand's delays, switches or inner integrals, with what it holds on a panel. */
abstract class Item {
  /** The first of the slots that it fills, and their number. */
  final int slot;

  final int count;

  private Item(int slot, int count) {
    this.slot = slot;
    this.count = count;
  }

  static Item of(Integral.Item item, Frame frame, Past past) {
    if (item instanceof Integral.Reading reading) {
      return new Reading(reading, frame, past);
    }
    return item instanceof Integral.Branch branch
        ? new Branch(branch)
        : new Nested(new Quadrature(((Integral.Nested) item).integral(), frame, past));
  }

  /** Fills its slots under what it holds. The earlier items have filled theirs. */
  abstract void load(double[] values);

  /** Holds what the frame leads to, and fills its slots. */
  void follow(double[] values) {
    load(values);
  }

  /** Fills its slots, and returns whether what it holds is what the frame leads to. */
  boolean agrees(double[] values) {
    load(values);
    return true;
  }

  /** A delay, which holds a stretch of the past. */
  static final class Reading extends Item {
    final Integral.Reading definition;
    final Stretch stretch;

    /** The latest time that may be read; beyond it the readings are NaN. */
    double latest;

    private final double[] argument;

    private Reading(Integral.Reading definition, Frame frame, Past past) {
      super(definition.slot(), definition.readings().size());
      this.definition = definition;
      stretch = new Stretch(frame, past, definition.readings());
      argument = Frame.results(definition.argument());
    }

    /** Returns the time that was read last. */
    double time() {
      return argument[0];
    }

    double evaluateArgument(double[] values) {
      definition.argument().evaluate(values, argument);
      return argument[0];
    }

    @Override
    void load(double[] values) {
      double time = evaluateArgument(values);
      stretch.read(time > latest ? Double.NaN : time, values, slot);
      values[slot + count] = stretch.source() == Stretch.Source.BEFORE_START ? 1 : 0;
    }

    @Override
    void follow(double[] values) {
      if (Double.isNaN(definition.slope())) {
        stretch.seek(evaluateArgument(values));
      }
      load(values);
    }

    @Override
    boolean agrees(double[] values) {
      load(values);
      return !Double.isNaN(definition.slope()) || stretch.holds(time());
    }
  }

  /** A switch, which holds a branch. */
  static final class Branch extends Item {
    final Integral.Branch definition;
    private final double[] function;
    private double held;

    private Branch(Integral.Branch definition) {
      super(definition.slot(), 1);
      this.definition = definition;
      function = Frame.results(definition.function());
    }

    private double branch(double[] values) {
      definition.function().evaluate(values, function);
      return definition.definition().branchOf(function[0]) + 0.0;
    }

    @Override
    void load(double[] values) {
      values[slot] = held;
    }

    @Override
    void follow(double[] values) {
      held = branch(values);
      load(values);
    }

    @Override
    boolean agrees(double[] values) {
      load(values);
      return Double.compare(branch(values), held) == 0;
    }
  }

  /** An integral, which holds nothing. */
  static final class Nested extends Item {
    final Quadrature quadrature;

    private Nested(Quadrature quadrature) {
      super(quadrature.integral.slot(), 1);
      this.quadrature = quadrature;
    }

    @Override
    void load(double[] values) {
      quadrature.evaluate(values);
    }
  }
}
