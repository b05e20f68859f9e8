package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Annotation;
import org.ihdde.model.Model;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * What stands by itself in a file or a block: a member, an annotation, or one of a model's own
 * lines, which are no elements.
 *
 * @param line "model", "time" or "memory" for those lines, and else empty
 */
record Entry(EObject element, String line) {
  static final String HEADER = "model";
  static final String TIME = "time";
  static final String MEMORY = "memory";

  /** Returns the entries of a model or a block in the printer's order, without annotations. */
  static List<Entry> in(EObject container) {
    List<Entry> entries = new ArrayList<>();
    if (container instanceof Model model) {
      entries.add(new Entry(model, HEADER));
      if (model.getStart() != null || model.getStop() != null) {
        entries.add(new Entry(model, TIME));
      }
      if (model.getMemory() != null) {
        entries.add(new Entry(model, MEMORY));
      }
    }
    for (EObject member : Members.of(container)) {
      entries.add(new Entry(member, ""));
    }
    return entries;
  }

  Form form() {
    if (element instanceof Model model && line.equals(TIME)) {
      return new Form().text("time ").hole(model.getStart()).text(" .. ").hole(model.getStop());
    } else if (element instanceof Model model && line.equals(MEMORY)) {
      return new Form().text("memory ").hole(model.getMemory());
    }
    return Forms.heading(element);
  }

  /** Returns where it was read, or null. */
  @Nullable Stretch stretch() {
    Stretch whole = Origin.stretch(element);
    return whole == null || line.isEmpty() ? whole : whole.source().lines().get(line);
  }

  /** Returns the key of its comments of one kind. The model holds those of all its own lines. */
  String key(String kind) {
    return line.isEmpty() || line.equals(HEADER) ? kind : line + "_" + kind;
  }

  /** Returns the comments and annotations that stand before it. */
  List<Annotation> leading() {
    boolean takesData = key("").isEmpty();
    return select(
        each ->
            key(Comments.BEFORE).equals(each.getKey()) || (takesData && !Comments.isComment(each)));
  }

  /** Returns the comments of one kind. */
  List<Annotation> comments(String kind) {
    return select(each -> key(kind).equals(each.getKey()));
  }

  private List<Annotation> select(Predicate<Annotation> test) {
    List<Annotation> all = Members.annotations(element);
    return all.isEmpty() ? List.of() : all.stream().filter(test).toList();
  }
}
