package org.ihdde.model.internal.sbml;

import static org.ihdde.model.internal.sbml.Terms.number;
import static org.ihdde.model.internal.sbml.Terms.reference;
import static org.ihdde.model.internal.sbml.Terms.times;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.model.Expression;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.internal.text.LongSums;

/** Sums up what the reactions do to a species. */
final class Flows {
  private final Network network;
  private final Draft draft;
  private final Formulas formulas;

  Flows(Network network, Draft draft, Formulas formulas) {
    this.network = network;
    this.draft = draft;
    this.formulas = formulas;
  }

  /** Returns the amount of a species that the reactions make in a unit of time. */
  Expression of(Entity species) {
    List<LongSums.Term> terms = new ArrayList<>();
    // A catalyst stands on both sides. Adding and subtracting its rate would only leave noise.
    Map<Entity, BigDecimal> net = new LinkedHashMap<>();
    for (Network.Participant each : network.participants.getOrDefault(species, List.of())) {
      Expression count = stoichiometry(each.reference());
      if (count instanceof NumberLiteral plain) {
        net.merge(
            each.reaction(),
            each.consumed() ? plain.getValue().negate() : plain.getValue(),
            (a, b) -> a.add(b, MathContext.DECIMAL128));
      } else {
        terms.add(term(each.consumed(), count, each.reaction()));
      }
    }
    net.forEach(
        (reaction, count) -> {
          if (count.signum() != 0) {
            terms.add(term(count.signum() < 0, number(count.abs()), reaction));
          }
        });
    // Gains come first, so that a sum starts with a minus only if there are none.
    terms.sort(Comparator.comparing(LongSums.Term::subtracted));
    Item owner =
        species.item.xml().has("conversionFactor") ? species.item : species.item.instance().model;
    return formulas.multiply(
        terms.isEmpty() ? number(0) : LongSums.sum(terms),
        owner.xml().has("conversionFactor")
            ? List.of(owner.follow("conversionFactor"))
            : List.of());
  }

  private static LongSums.Term term(boolean consumed, Expression count, Entity reaction) {
    return new LongSums.Term(consumed, times(count, reference(reaction.variable())));
  }

  private Expression stoichiometry(Item reference) {
    XmlElement xml = reference.xml();
    Entity entity = network.find(reference);
    Item math = reference.math("stoichiometryMath");
    if (math != null) {
      return formulas.number(math);
    } else if (entity != null && Network.needsVariable(entity)) {
      return formulas.value(reference, xml);
    } else if (xml.has("stoichiometry")) {
      return number(xml.get("stoichiometry"), xml);
    } else if (reference.instance().document.level == 3) {
      draft.warn(xml, "'" + xml.get("species") + "' has no stoichiometry, so it is taken as 1");
    }
    return number(1);
  }
}
