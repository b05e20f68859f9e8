package org.ihdde.model.internal.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Call;
import org.ihdde.model.Constant;
import org.ihdde.model.Declaration;
import org.ihdde.model.Function;
import org.ihdde.model.Let;
import org.ihdde.model.Named;
import org.ihdde.model.Parameter;
import org.ihdde.model.Reference;
import org.ihdde.model.Table;
import org.ihdde.model.TableCall;
import org.ihdde.model.internal.source.Names;

/**
 * Sorts definitions so that each follows those it uses, and finds the circles among them. It keeps
 * its own stack, since a chain of definitions may be very long.
 */
final class DefinitionOrder {
  private static final int LONGEST_SHOWN = 8;

  private record Visit(Declaration definition, Iterator<Declaration> uses) {}

  /** Each definition met so far: its place on the stack, or -1 once it is finished. */
  private final Map<Declaration, Integer> places = new HashMap<>();

  private final Map<Declaration, String> cycles = new LinkedHashMap<>();

  /** Returns what a declaration uses and then itself, without what earlier calls returned. */
  List<Declaration> upTo(Declaration declaration) {
    List<Declaration> finished = new ArrayList<>();
    List<Visit> stack = new ArrayList<>();
    if (isDefinition(declaration) && !places.containsKey(declaration)) {
      push(declaration, stack);
    }
    while (!stack.isEmpty()) {
      Visit top = stack.get(stack.size() - 1);
      if (top.uses().hasNext()) {
        Declaration used = top.uses().next();
        Integer place = places.get(used);
        if (place == null) {
          push(used, stack);
        } else if (place >= 0 && !cycles.containsKey(used)) {
          cycles.put(used, path(stack.subList(place, stack.size())));
        }
      } else {
        stack.remove(stack.size() - 1);
        places.put(top.definition(), -1);
        finished.add(top.definition());
      }
    }
    return finished;
  }

  void reportCycles(Report report) {
    for (Map.Entry<Declaration, String> cycle : cycles.entrySet()) {
      Named first = (Named) cycle.getKey();
      String fault = first instanceof Function ? " is recursive: " : " is circular: ";
      report.error(first, "the definition of " + Names.quoted(first) + fault + cycle.getValue());
    }
  }

  private void push(Declaration definition, List<Visit> stack) {
    List<Declaration> uses = new ArrayList<>();
    collectUses(definition, uses);
    places.put(definition, stack.size());
    stack.add(new Visit(definition, uses.iterator()));
  }

  private static void collectUses(EObject element, List<Declaration> uses) {
    EObject used =
        element instanceof Reference reference
            ? reference.getSymbol()
            : element instanceof Call call
                ? call.getFunction()
                : element instanceof TableCall call ? call.getTable() : null;
    if (used instanceof Declaration declaration && isDefinition(declaration)) {
      uses.add(declaration);
    }
    for (EObject child : element.eContents()) {
      collectUses(child, uses);
    }
  }

  private static boolean isDefinition(Declaration declaration) {
    return declaration instanceof Let
        || declaration instanceof Parameter
        || declaration instanceof Constant
        || declaration instanceof Table
        || declaration instanceof Function;
  }

  private static String path(List<Visit> circle) {
    StringJoiner path = new StringJoiner(" -> ");
    for (Visit visit : circle.subList(0, Math.min(circle.size(), LONGEST_SHOWN))) {
      path.add(((Named) visit.definition()).getName());
    }
    if (circle.size() > LONGEST_SHOWN) {
      path.add("...");
    }
    return path.add(((Named) circle.get(0).definition()).getName()).toString();
  }
}
