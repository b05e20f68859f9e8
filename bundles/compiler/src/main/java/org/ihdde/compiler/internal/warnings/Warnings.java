package org.ihdde.compiler.internal.warnings;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Part;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.ihdde.solver.Origin;

/** Runs the checks on an expanded model, and places what they find in its source. */
public final class Warnings {
  private record Place(String file, int line, int column) {}

  /** A model without a text form has no places, so that each element of an array would count. */
  private static final int MOST = 100;

  private Warnings() {}

  /** Returns the warnings for the model's declared values, and only one for each place. */
  public static List<ModelProblem> of(Model model, FlatModel flat) {
    if (flat.events().isEmpty()) {
      return List.of();
    }
    Map<Object, Map.Entry<Place, String>> found = new LinkedHashMap<>();
    BiConsumer<Origin, String> report =
        (origin, message) -> {
          Place place = new Place(origin.file(), origin.line(), origin.column());
          found.putIfAbsent(origin.line() > 0 ? place : message, Map.entry(place, message));
        };
    Ranges ranges = new Ranges(flat);
    try {
      new DelayedResets(flat, ranges, report).check();
      new TransientValues(flat, ranges, report).check();
      new LeakingClamps(flat, ranges, report).check();
    } catch (Ranges.OutOfBudget tooLarge) {
      // What has been found so far still holds.
    }
    if (found.isEmpty()) {
      return List.of();
    }
    Map<Place, SourcePosition> positions = positions(model);
    SourcePosition whole = Sources.position(model);
    return found.values().stream()
        .limit(MOST)
        .map(
            each ->
                new ModelProblem(
                    ModelProblem.Severity.WARNING,
                    each.getValue(),
                    positions.getOrDefault(each.getKey(), whole)))
        .toList();
  }

  /** An editor needs the extent of the text, which an origin does not have. */
  private static Map<Place, SourcePosition> positions(Model model) {
    Map<Place, SourcePosition> positions = new HashMap<>();
    Deque<Model> open = new ArrayDeque<>(List.of(model));
    Set<Model> seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      for (Iterator<EObject> all = open.remove().eAllContents(); all.hasNext(); ) {
        EObject element = all.next();
        SourcePosition position = Sources.position(element);
        positions.putIfAbsent(
            new Place(position.file(), position.line(), position.column()), position);
        if (element instanceof Part part && seen.add(part.getType())) {
          open.add(part.getType());
        }
      }
    }
    return positions;
  }
}
