package org.ihdde.model.internal.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Automaton;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.jspecify.annotations.Nullable;

/** The names that are visible at a place. Arguments and indices hide the names around them. */
public final class Scope {
  /** The names of a part whose model could not be read. */
  public static final Scope UNKNOWN = ofPart(IhddeFactory.eINSTANCE.createModel());

  private final @Nullable Scope outer;
  private @Nullable Model type;
  private final Map<String, Named> names = new LinkedHashMap<>();

  private Scope(@Nullable Scope outer, List<? extends EObject> elements) {
    this.outer = outer;
    for (EObject element : elements) {
      if (element instanceof Named named && named.getName() != null) {
        names.putIfAbsent(named.getName(), named);
      }
    }
  }

  /** Returns the scope of the named ones among the elements. The first of a name counts. */
  public static Scope of(List<? extends EObject> elements) {
    return new Scope(null, elements);
  }

  /** Returns the names that a dot after a part of this model can lead to. */
  public static Scope ofPart(Model type) {
    Scope scope = of(type.getDeclarations());
    scope.type = type;
    return scope;
  }

  /** Returns the names that are visible inside an element. */
  public static Scope inside(EObject element) {
    EObject around = element.eContainer();
    Scope outer = around == null ? of(List.of()) : inside(around);
    return element instanceof Automaton ? outer : outer.with(element.eContents());
  }

  public boolean isInPart() {
    return type != null;
  }

  /** Returns " in the model 'Tank'" for the scope of a part, and else nothing. */
  public String where() {
    return type == null ? "" : " in the model " + Names.quoted(type);
  }

  /** Returns this scope with the given names in front. */
  public Scope with(List<? extends EObject> elements) {
    return new Scope(this, elements);
  }

  public @Nullable Named find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Named found = scope.names.get(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Returns all visible names, the innermost first. */
  public List<String> names() {
    List<String> all = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      all.addAll(scope.names.keySet());
    }
    return all;
  }
}
