package org.ihdde.solver.spi.code;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;

/** Kernels that share their classes, and are all linearized when the first of them is. */
@SuppressWarnings("ArrayRecordComponent") // The solver reads the arrays; nothing compares them.
public final class KernelFamily {
  /** What a kernel writes and reads. */
  public record Signature(int size, int[] reads) {}

  /** Where a linearization's entries are. */
  public record Pattern(int temporaries, int[] rowStarts, int[] columns) {}

  /** A linearization for each kernel. */
  public record Linearized(Code code, List<Pattern> patterns) {}

  /** Makes what is needed of a family only now and then. */
  public interface Source {
    /** Returns the same each time that it is asked for the same. */
    Linearized linearize(boolean byConstants);

    /** Returns the slots that one result of one kernel may read, in ascending order. */
    int[] reads(int kernel, int result);

    Formulas formulas(int kernel);
  }

  final Code code;
  final List<Signature> signatures;
  final Source source;
  private final List<GeneratedKernel> kernels;
  private final AtomicReferenceArray<List<GeneratedLinearization>> made =
      new AtomicReferenceArray<>(2);

  /** Loads one kernel for each entry of the code. */
  public KernelFamily(Code code, List<Signature> signatures, Source source) {
    this.code = code;
    this.signatures = signatures;
    this.source = source;
    kernels = code.load(GeneratedKernel.class);
    for (int i = 0; i < kernels.size(); i++) {
      GeneratedKernel kernel = kernels.get(i);
      kernel.family = this;
      kernel.signature = signatures.get(i);
      kernel.position = i;
    }
  }

  public List<Kernel> kernels() {
    return Collections.unmodifiableList(kernels);
  }

  List<GeneratedLinearization> linearizations(boolean byConstants) {
    List<GeneratedLinearization> known = made.get(byConstants ? 1 : 0);
    return known != null ? known : make(byConstants);
  }

  private synchronized List<GeneratedLinearization> make(boolean byConstants) {
    int place = byConstants ? 1 : 0;
    if (made.get(place) == null) {
      Linearized linearized = source.linearize(byConstants);
      List<GeneratedLinearization> loaded = linearized.code().load(GeneratedLinearization.class);
      for (int i = 0; i < loaded.size(); i++) {
        loaded.get(i).pattern = linearized.patterns().get(i);
      }
      made.set(place, loaded);
    }
    return made.get(place);
  }
}
