package org.ihdde.compiler.internal.kernels;

import static org.ihdde.compiler.internal.analysis.Hashing.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatBlock;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatIntegral;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.FlatSwitch;
import org.ihdde.compiler.flat.FlatTable;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;

/**
 * A 128-bit hash of a model's compiled form. The solver's working state holds branches and delays
 * by their positions, and is used only with the form that it was saved for.
 *
 * <p>States of version 1 know their model by it alone. Once a change to the compiler changes it,
 * those must be accepted on their shape, with a warning.
 */
final class Fingerprint {
  private final List<Node> roots = new ArrayList<>();
  private final StringBuilder outline = new StringBuilder();

  private Fingerprint() {}

  static String of(FlatModel model) {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.describe(model);
    Cone cone = Cone.of(fingerprint.roots);
    HexFormat hex = HexFormat.of();
    return hex.toHexDigits(fingerprint.hash(cone, 1))
        .concat(hex.toHexDigits(fingerprint.hash(cone, 2)));
  }

  private void describe(FlatModel model) {
    add(model.name(), List.of(model.span().start(), model.span().stop()));
    if (model.span().memory() != null) {
      add("memory", List.of(model.span().memory()));
    }
    for (List<Quantity> group :
        List.of(model.variables(), model.outputs(), model.parameters(), model.disturbances())) {
      for (Quantity quantity : group) {
        add(quantity.name(), List.of(quantity.value()));
        outline.append(quantity.kind()).append(quantity.conserved()).append(quantity.modes());
      }
    }
    for (FlatModel.Derivative derivative : model.derivatives()) {
      add("'", List.of(derivative.value()));
    }
    for (FlatModel.History history : model.histories()) {
      add("history", List.of(history.before()));
    }
    // A saved state holds the branches and the delays by their positions.
    for (FlatSwitch each : model.switches()) {
      add("switch", List.of(each.branch()));
    }
    for (FlatDelay delay : model.delays()) {
      add("delay", List.of(delay.past()));
    }
    for (FlatEvent event : model.events()) {
      add(event.trigger().getClass().getSimpleName(), event.trigger().nodes());
      add(event.stops() ? "stop" : "go", event.values());
      outline.append(event.targets());
    }
    for (FlatBlock block : model.supply().blocks()) {
      add("block", block.equations().stream().map(FlatBlock.Equation::residual).toList());
    }
    for (FlatIntegral integral : model.supply().integrals()) {
      add("integral", List.of(integral.integrand()));
    }
    for (FlatTable table : model.tables()) {
      outline.append(Arrays.hashCode(table.coefficients()));
    }
  }

  private void add(String label, List<Node> nodes) {
    outline.append(' ').append(label).append(' ').append(nodes.size());
    roots.addAll(nodes);
  }

  private long hash(Cone cone, long seed) {
    long[] hashes = new long[cone.size()];
    for (int i = 0; i < hashes.length; i++) {
      Node node = cone.get(i);
      long own = node.isLiteral() ? Double.doubleToLongBits(node.rounded()) : node.index();
      long hash = mix(mix(seed, node.op().name().hashCode()), own);
      // The order of a sum's operands depends on the order of declarations, and changes no value.
      boolean commutes = node.op() == Op.ADD || node.op() == Op.MULTIPLY;
      long operands = 0;
      for (int k = 0; k < node.arity(); k++) {
        operands += mix(commutes ? 0 : k, hashes[cone.positionOf(node.operand(k))]);
      }
      hashes[i] = mix(hash, operands);
    }
    long hash = seed;
    for (int i = 0; i < outline.length(); i++) {
      hash = mix(hash, outline.charAt(i));
    }
    for (Node root : roots) {
      hash = mix(hash, hashes[cone.positionOf(root)]);
    }
    return hash;
  }
}
