package org.ihdde.solver.internal.frame;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Supply;

/** How the algebraic variables and the integrals are tied to a problem's slots and delays. */
public final class SupplyStructure {

  private final List<Supply.Algebraic> algebraics;
  private final List<Integral> integrals = new ArrayList<>();
  private final BitSet slots = new BitSet();
  private final BitSet remembered = new BitSet();
  private final BitSet suppliedDelays = new BitSet();
  private final BitSet markers = new BitSet();
  private final BitSet readers = new BitSet();
  private final BitSet feeders = new BitSet();

  SupplyStructure(Equations equations, int[] firstReadings) {
    Layout layout = equations.layout();
    Supply supply = equations.supply();
    algebraics = supply == null ? List.of() : supply.algebraics();
    if (supply == null) {
      return;
    }
    BitSet read = new BitSet();
    slots.set(layout.supplied(0), layout.supplied(supply.values().size()));
    for (Supply.Block block : supply.blocks()) {
      for (int slot : block.residuals().reads()) {
        read.set(slot);
      }
      for (Supply.Term term : block.terms()) {
        if (term instanceof Supply.Delayed delayed) {
          suppliedDelays.set(delayed.delay());
          slots.set(firstReadings[delayed.delay()], firstReadings[delayed.delay() + 1]);
        } else {
          add((Integral) term);
        }
      }
    }
    for (int delay : supply.markers()) {
      markers.set(delay);
    }
    for (int d = 0; d < layout.delays(); d++) {
      int next = read.nextSetBit(firstReadings[d]);
      feeders.set(d, next >= 0 && next < firstReadings[d + 1]);
      for (Delay.Reading reading : equations.delays().get(d).readings()) {
        readers.set(d, readers.get(d) || algebraic(reading.variable()) >= 0);
      }
    }
  }

  private void add(Integral integral) {
    integrals.add(integral);
    for (Integral.Item item : integral.items()) {
      if (item instanceof Integral.Nested nested) {
        add(nested.integral());
      } else if (item instanceof Integral.Reading delay) {
        for (Delay.Reading reading : delay.readings()) {
          remembered.set(reading.variable());
        }
      }
    }
  }

  /** Returns the variables whose past an integrand reads. Do not change the set. */
  BitSet integrated() {
    return remembered;
  }

  /** Returns all integrals, those inside others too. */
  public List<Integral> integrals() {
    return integrals;
  }

  /** Returns whether a slot is worked out for the kernels that read it. */
  boolean fills(int slot) {
    return slots.get(slot);
  }

  /** Returns the algebraic variable whose past a slot among the discretes has, or -1. */
  public int algebraic(int variable) {
    int k = algebraics.isEmpty() ? -1 : variable - algebraics.get(0).variable();
    return k >= 0 && k < algebraics.size() ? k : -1;
  }

  /** Returns whether a delay's argument depends on an algebraic variable. */
  public boolean isSupplied(int delay) {
    return suppliedDelays.get(delay);
  }

  /** Returns whether a delay only marks where a limit of an integral is. */
  public boolean isMarker(int delay) {
    return markers.get(delay);
  }

  /** Returns whether a delay reads an algebraic variable. */
  public boolean readsAlgebraic(int delay) {
    return readers.get(delay);
  }

  /** Returns whether an algebraic equation reads a delay, which passes on its jumps unsmoothed. */
  public boolean feedsAlgebraic(int delay) {
    return feeders.get(delay);
  }
}
