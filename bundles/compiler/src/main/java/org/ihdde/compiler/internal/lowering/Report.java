package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Index;
import org.ihdde.model.Integral;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.ihdde.solver.Origin;

/** Names places in the source, and collects the faults that only show once a model is expanded. */
final class Report {
  /** A loop repeats its faults, so only the first at each place is kept. */
  private final Map<EObject, ModelProblem> problems = new LinkedHashMap<>();

  private final Map<EObject, Origin> origins = new HashMap<>();
  private int faults;

  void error(EObject where, Context context, String message) {
    faults++;
    if (!problems.containsKey(where)) {
      problems.put(
          where,
          new ModelProblem(
              ModelProblem.Severity.ERROR, message + indices(context), Sources.position(where)));
    }
  }

  /** Returns how often {@link #error} was called, so that a fault need not be reported twice. */
  int faults() {
    return faults;
  }

  InvalidModelException toException() {
    List<ModelProblem> sorted = new ArrayList<>(problems.values());
    sorted.sort(Comparator.comparingInt(problem -> problem.position().offset()));
    return new InvalidModelException(sorted);
  }

  String text(EObject source) {
    return origin(source).text();
  }

  Origin origin(EObject source, Context context) {
    return context.bindings() == null && context.instance().declaration == null
        ? origin(source)
        : origin(text(source), source, context);
  }

  /** Returns an origin with another text than the element's own. */
  Origin origin(String text, EObject source, Context context) {
    return origin(text.concat(indices(context)), Sources.position(source));
  }

  private Origin origin(EObject source) {
    Origin origin = origins.get(source);
    if (origin == null) {
      origin = origin(Sources.text(source), Sources.position(source));
      origins.put(source, origin);
    }
    return origin;
  }

  private static Origin origin(String text, SourcePosition position) {
    return new Origin(text, position.file(), position.line(), position.column());
  }

  /** Returns a remark such as " (in the part cell[2], i = 3)", or an empty string. */
  private static String indices(Context context) {
    List<String> values = new ArrayList<>();
    for (Context.Binding each = context.bindings(); each != null; each = each.outer()) {
      if (each.symbol() instanceof Index index && !(index.eContainer() instanceof Integral)) {
        values.add(0, index.getName() + " = " + (long) each.value().rounded());
      }
    }
    if (context.instance().declaration != null) {
      values.add(0, "in the part " + context.instance().name());
    }
    return values.isEmpty() ? "" : " (" + String.join(", ", values) + ")";
  }
}
