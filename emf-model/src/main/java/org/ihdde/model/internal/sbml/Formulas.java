package org.ihdde.model.internal.sbml;

import static org.ihdde.model.internal.sbml.Terms.FACTORY;
import static org.ihdde.model.internal.sbml.Terms.asBoolean;
import static org.ihdde.model.internal.sbml.Terms.asNumber;
import static org.ihdde.model.internal.sbml.Terms.call;
import static org.ihdde.model.internal.sbml.Terms.choose;
import static org.ihdde.model.internal.sbml.Terms.infinity;
import static org.ihdde.model.internal.sbml.Terms.is;
import static org.ihdde.model.internal.sbml.Terms.isBoolean;
import static org.ihdde.model.internal.sbml.Terms.minus;
import static org.ihdde.model.internal.sbml.Terms.over;
import static org.ihdde.model.internal.sbml.Terms.past;
import static org.ihdde.model.internal.sbml.Terms.reference;
import static org.ihdde.model.internal.sbml.Terms.times;
import static org.ihdde.model.internal.sbml.Terms.truth;
import static org.ihdde.model.internal.sbml.Terms.undefined;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.model.Argument;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Builtin;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.Let;
import org.ihdde.model.Parameter;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.source.Limits;

/** Turns MathML into expressions on the variables of the entities, in the main model's time. */
final class Formulas {
  private static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";

  /** The value that SBML Level 3 fixes. */
  private static final BigDecimal AVOGADRO = new BigDecimal("6.02214179e23");

  /**
   * Where a formula is read.
   *
   * @param arguments what the arguments of the function around it stand for
   */
  private record Place(
      Instance instance, Map<String, Item> locals, Map<String, Expression> arguments) {}

  private final Network network;
  private final Draft draft;
  private final Operators operators;
  private final Map<Item, Function> functions = new HashMap<>();
  private final Set<Item> underWay = new HashSet<>();
  private final Map<Symbol, Entity> owners = new HashMap<>();
  private final Set<Symbol> differentiated = new HashSet<>();
  private boolean readsPast;
  private int depth;
  private int delayed;

  /** Needs the entities' variables. */
  Formulas(Network network, Draft draft) {
    this.network = network;
    this.draft = draft;
    operators = new Operators(draft);
    network.entities().forEach(entity -> owners.put(entity.variable(), entity));
  }

  /** Returns whether any formula so far has a delay. */
  boolean readsPast() {
    return readsPast;
  }

  /** Returns whether any formula so far has the rate of a state. */
  boolean readsRate(Symbol state) {
    return differentiated.contains(state);
  }

  Expression number(Item math) {
    return asNumber(read(math));
  }

  Expression condition(Item math) {
    return asBoolean(read(math));
  }

  /** Returns the result of a rule, in the units of the entity that it sets. */
  Expression number(Entity.Rule rule) {
    return multiply(number(rule.math()), rule.factors());
  }

  /** Returns the value of an element, in its own units even if it is replaced. */
  Expression value(Item item, XmlElement use) {
    Entity entity = network.entity(item, use);
    Expression value = divide(reference(entity.variable()), item.standing().factors());
    return item.xml().is("reaction") && item.remains()
        ? divide(multiply(value, item.instance().timeFactors), item.instance().extentFactors)
        : value;
  }

  Expression multiply(Expression value, List<Item> factors) {
    Expression product = value;
    for (Item factor : factors) {
      product = times(product, factor(factor));
    }
    return product;
  }

  Expression divide(Expression value, List<Item> factors) {
    Expression quotient = value;
    for (Item factor : factors) {
      quotient = over(quotient, factor(factor));
    }
    return quotient;
  }

  private Expression factor(Item factor) {
    enter(factor.xml());
    Expression value = value(factor, factor.xml());
    depth--;
    return value;
  }

  private void enter(XmlElement xml) {
    draft.spend(1, xml.position);
    if (++depth > Limits.DEPTH) {
      throw new Refusal(xml, "this formula is nested more than " + Limits.DEPTH + " levels deep");
    }
  }

  /** A fault in one formula does not keep the others from being checked. */
  private Expression read(Item math) {
    try {
      return read(math.xml(), new Place(math.instance(), network.locals(math), Map.of()));
    } catch (Refusal fault) {
      if (draft.isSpent()) {
        throw fault;
      }
      draft.problems.error(fault.position, String.valueOf(fault.getMessage()));
      depth = 0;
      underWay.clear();
      return Terms.number(1);
    }
  }

  private Expression read(XmlElement xml, Place place) {
    enter(xml);
    Expression expression =
        switch (xml.name) {
          case "cn" -> literal(xml);
          case "ci" -> name(xml, place);
          case "csymbol" -> symbol(xml, place);
          case "apply" -> apply(xml, place);
          case "piecewise" -> piecewise(xml, place);
          case "semantics" -> read(part(xml, 0), place);
          case "true", "false" -> truth(xml.is("true"));
          case "pi" -> FACTORY.createPi();
          case "exponentiale" -> call(Builtin.EXP, Terms.number(1));
          case "infinity" -> infinity();
          case "notanumber" -> undefined();
          default -> throw new Refusal(xml, "<" + xml.name + "> is not a formula of SBML");
        };
    depth--;
    return expression;
  }

  private static XmlElement part(XmlElement xml, int position) {
    if (position >= xml.children.size()) {
      throw new Refusal(xml, "<" + xml.name + "> is incomplete");
    }
    return xml.children.get(position);
  }

  private static Expression literal(XmlElement xml) {
    if (xml.has("base") && !xml.get("base").equals("10")) {
      throw new Refusal(xml, "numbers to the base " + xml.get("base") + " are not supported");
    }
    String[] parts = xml.text.split("\\s+", -1);
    if (parts.length == 2 && xml.get("type").equals("rational")) {
      return over(Terms.number(parts[0], xml), Terms.number(parts[1], xml));
    }
    boolean scaled = parts.length == 2 && xml.get("type").equals("e-notation");
    return Terms.number(scaled ? parts[0] + "e" + parts[1] : xml.text, xml);
  }

  private Expression name(XmlElement xml, Place place) {
    Expression argument = place.arguments().get(xml.text);
    if (argument != null) {
      return draft.copy(argument, xml.position);
    }
    Item local = place.locals().get(xml.text);
    return value(local != null ? local : place.instance().require(xml.text, xml), xml);
  }

  private Expression symbol(XmlElement xml, Place place) {
    return switch (xml.get("definitionURL")) {
      case SYMBOLS + "time" -> divide(FACTORY.createTime(), place.instance().timeFactors);
      case SYMBOLS + "avogadro" -> Terms.number(AVOGADRO);
      default -> throw unsupported(xml);
    };
  }

  private static Refusal unsupported(XmlElement symbol) {
    return new Refusal(
        symbol, "the symbol '" + symbol.get("definitionURL") + "' is not supported here");
  }

  private Expression piecewise(XmlElement xml, Place place) {
    List<Expression> values = new ArrayList<>();
    List<Expression> conditions = new ArrayList<>();
    Expression result = null;
    for (XmlElement piece : xml.children) {
      if (piece.is("piece")) {
        values.add(read(part(piece, 0), place));
        conditions.add(asBoolean(read(part(piece, 1), place)));
      } else if (piece.is("otherwise") && result == null) {
        result = read(part(piece, 0), place);
      } else {
        throw new Refusal(piece, "<piecewise> holds any number of <piece> and one <otherwise>");
      }
    }
    boolean logical =
        result != null && isBoolean(result) && values.stream().allMatch(Terms::isBoolean);
    result = result == null ? undefined() : logical ? result : asNumber(result);
    for (int i = values.size() - 1; i >= 0; i--) {
      result = choose(conditions.get(i), logical ? values.get(i) : asNumber(values.get(i)), result);
    }
    return result;
  }

  private Expression apply(XmlElement xml, Place place) {
    XmlElement head = part(xml, 0);
    List<Expression> operands = new ArrayList<>();
    Expression qualifier = null;
    for (XmlElement child : xml.children.subList(1, xml.children.size())) {
      if (child.is(head.is("root") ? "degree" : head.is("log") ? "logbase" : "")) {
        qualifier = asNumber(read(part(child, 0), place));
      } else {
        operands.add(read(child, place));
      }
    }
    if (head.is("ci")) {
      return callDefinition(head, operands, place);
    } else if (!head.is("csymbol")) {
      return operators.apply(head, operands, qualifier);
    }
    return switch (head.get("definitionURL")) {
      case SYMBOLS + "delay" -> delay(head, Operators.exactly(2, head, operands), place);
      case SYMBOLS + "rateOf" -> rateOf(head, operands, place);
      default -> throw unsupported(head);
    };
  }

  /** A function that needs more than its arguments is written out where it is called. */
  private Expression callDefinition(XmlElement use, List<Expression> operands, Place place) {
    Item definition = place.instance().require(use.text, use).standing().item();
    if (Functions.isRateOf(definition)) {
      return rateOf(use, operands, place);
    } else if (Functions.isRandom(definition)) {
      throw new Refusal(
          use, "'" + use.text + "' stands for a random number, which is not supported");
    }
    Item lambda = Functions.lambda(definition, use);
    List<String> names = Functions.arguments(lambda);
    Operators.exactly(names.size(), use, operands);
    Function function = functions.get(definition);
    if (function == null && Functions.looksOutside(lambda, true)) {
      return body(lambda, operands, use);
    } else if (function == null) {
      function = FACTORY.createFunction();
      List<Expression> formals = new ArrayList<>();
      for (String name : names) {
        Argument argument = FACTORY.createArgument();
        argument.setName(name);
        function.getArguments().add(argument);
        formals.add(reference(argument));
      }
      function.setBody(body(lambda, formals, use));
      Labels.describe(function, definition.xml());
      draft.add(
          Draft.Section.FUNCTIONS,
          function,
          definition.name().replace('.', '_'),
          definition.xml().position);
      functions.put(definition, function);
    }
    return call(function, operands.stream().map(Terms::asNumber).toList());
  }

  private Expression body(Item lambda, List<Expression> operands, XmlElement use) {
    if (!underWay.add(lambda)) {
      throw new Refusal(use, "the function '" + use.text + "' is recursive");
    }
    List<String> names = Functions.arguments(lambda);
    Map<String, Expression> arguments = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      arguments.put(names.get(i), operands.get(i));
    }
    Expression body =
        read(part(lambda.xml(), names.size()), new Place(lambda.instance(), Map.of(), arguments));
    underWay.remove(lambda);
    return body;
  }

  /** Only a name has a past, so any other formula gets one. */
  private Expression delay(XmlElement use, List<Expression> operands, Place place) {
    readsPast = true;
    Expression value = asNumber(operands.get(0));
    Expression time =
        minus(
            FACTORY.createTime(),
            multiply(asNumber(operands.get(1)), place.instance().timeFactors));
    if (value instanceof Reference plain && plain.getSymbol() instanceof Variable variable) {
      return variable instanceof Parameter ? value : past(variable, time, false);
    }
    Let let = FACTORY.createLet();
    let.setValue(value);
    draft.add(Draft.Section.RULES, let, "delayed" + ++delayed, use.position);
    return past(let, time, false);
  }

  private Expression rateOf(XmlElement use, List<Expression> operands, Place place) {
    return multiply(
        rateOf(Operators.exactly(1, use, operands).get(0), use), place.instance().timeFactors);
  }

  private Expression rateOf(Expression value, XmlElement use) {
    // A replaced element comes with its conversion factors.
    if (value instanceof Binary scaled
        && scaled.getOperator() == BinaryOperator.DIVIDE
        && scaled.getRight() instanceof Reference factor
        && factor.getSymbol() instanceof Parameter) {
      return over(rateOf(scaled.getLeft(), use), factor);
    }
    Entity entity = value instanceof Reference plain ? owners.get(plain.getSymbol()) : null;
    if (entity == null) {
      throw new Refusal(use, "rateOf takes the id of a variable");
    }
    if (entity.varies && (entity.assignment != null || entity.algebraic)) {
      throw new Refusal(
          use, "rateOf is not supported for '" + entity.name + "', whose value a rule gives");
    }
    differentiated.add(entity.stored());
    Expression rate =
        entity.stored() instanceof State state
            ? past(state, FACTORY.createTime(), true)
            : Terms.number(0);
    Entity compartment = entity.compartment;
    if (entity.amount == null || compartment == null) {
      return rate;
    }
    Expression growth = rateOf(reference(compartment.variable()), use);
    return over(
        is(growth, 0) ? rate : minus(rate, times(value, growth)),
        reference(compartment.variable()));
  }
}
