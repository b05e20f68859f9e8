package org.ihdde.fmu.internal.kernels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.ihdde.fmu.internal.kernels.Instruction.Compute;
import org.ihdde.fmu.internal.kernels.Instruction.Move;
import org.ihdde.fmu.internal.kernels.Operand.Place;
import org.ihdde.fmu.runtime.TapeOperation;
import org.jspecify.annotations.Nullable;

/** Code without jumps, as reads, then computations, then writes. Copies are dropped. */
final class Block {
  private record Kind(TapeOperation operation, int function) {}

  /** For each place, the temporary that reads it at the start, and its value at the end. */
  final Map<Operand, Operand> reads = new LinkedHashMap<>();

  final Map<Operand, Operand> writes = new LinkedHashMap<>();

  /** The jump or label that follows, if any. */
  @Nullable Instruction end;

  private final List<Compute> computations = new ArrayList<>();

  /** What each copied temporary stands for. The blocks of a part share this. */
  private final Map<Operand, Operand> originals;

  Block(Map<Operand, Operand> originals) {
    this.originals = originals;
  }

  private Operand original(Operand operand) {
    return originals.getOrDefault(operand, operand);
  }

  void add(Move move) {
    Operand source = original(move.source());
    if (move.target() instanceof Place) {
      writes.put(move.target(), source);
    } else if (source instanceof Place && !writes.containsKey(source)) {
      originals.put(move.target(), reads.computeIfAbsent(source, place -> move.target()));
    } else {
      originals.put(move.target(), writes.getOrDefault(source, source));
    }
  }

  void add(Compute compute) {
    computations.add(withOriginals(compute));
  }

  Compute withOriginals(Compute compute) {
    List<Operand> operands = compute.operands().stream().map(this::original).toList();
    return new Compute(compute.target(), compute.operation(), compute.function(), operands);
  }

  /**
   * Orders the computations into few runs of one operation. This is list scheduling: it takes the
   * kind of which most are ready, for as long as any is.
   */
  List<List<Compute>> runs() {
    Set<Operand> pending = new HashSet<>();
    Map<Operand, List<Compute>> users = new HashMap<>();
    Map<Kind, Queue<Compute>> ready = new LinkedHashMap<>();
    for (Compute compute : computations) {
      for (Operand operand : Set.copyOf(compute.operands())) {
        users.computeIfAbsent(operand, key -> new ArrayList<>()).add(compute);
      }
      offer(compute, pending, ready);
      pending.add(compute.target());
    }
    List<List<Compute>> runs = new ArrayList<>();
    while (!pending.isEmpty()) {
      Queue<Compute> queue = Collections.max(ready.values(), Comparator.comparingInt(Queue::size));
      List<Compute> run = new ArrayList<>();
      for (Compute next = queue.poll(); next != null; next = queue.poll()) {
        run.add(next);
        pending.remove(next.target());
        users.getOrDefault(next.target(), List.of()).forEach(user -> offer(user, pending, ready));
      }
      runs.add(run);
    }
    return runs;
  }

  private static void offer(
      Compute compute, Set<Operand> pending, Map<Kind, Queue<Compute>> ready) {
    if (Collections.disjoint(pending, compute.operands())) {
      Kind kind = new Kind(compute.operation(), compute.function());
      ready.computeIfAbsent(kind, key -> new ArrayDeque<>()).add(compute);
    }
  }
}
