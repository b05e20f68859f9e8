package org.ihdde.model.internal.source;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.ihdde.model.Equation;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What follows the # in a link to an element. It is made of names wherever there are any, so that
 * the link stays true when lines are added: {@code gain}, {@code heater.on}, {@code x'} for an
 * equation, {@code gain/@value} for what a named element holds.
 */
public final class Fragments {
  private Fragments() {}

  /** Returns the fragment, or null if no name leads to the element. */
  public static @Nullable String of(EObject element) {
    EObject around = element.eContainer();
    if (around == null) {
      return null;
    }
    String name = name(element);
    if (around instanceof Model) {
      return name;
    }
    String outer = of(around);
    if (outer == null) {
      return null;
    }
    return name != null && outer.indexOf('/') < 0
        ? outer + "." + name
        : outer
            + "/"
            + ((InternalEObject) around).eURIFragmentSegment(element.eContainingFeature(), element);
  }

  /** Returns the element for such a fragment, or null. */
  public static @Nullable EObject find(Resource resource, String fragment) {
    String[] segments = URI.decode(fragment).split("/", -1);
    EObject found = resource.getContents().isEmpty() ? null : resource.getContents().get(0);
    found = found == null ? null : descendant(found, segments[0]);
    try {
      for (int i = 1; i < segments.length && found != null; i++) {
        found = ((InternalEObject) found).eObjectForURIFragmentSegment(segments[i]);
      }
    } catch (RuntimeException malformed) {
      return null;
    }
    return found;
  }

  /** A dot leads into an element, or belongs to the name of a variable. */
  private static @Nullable EObject descendant(EObject parent, String path) {
    for (EObject child : parent.eContents()) {
      String name = name(child);
      EObject found =
          name != null && path.startsWith(name + ".")
              ? descendant(child, path.substring(name.length() + 1))
              : path.equals(name) ? child : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable String name(EObject element) {
    if (element instanceof Equation equation
        && equation.getTarget() != null
        && equation.getTarget().getIndex() == null) {
      Symbol state = equation.getTarget().getSymbol();
      return state == null || state.getName() == null ? null : state.getName() + "'";
    }
    return element instanceof Named named && named.getName() != null && Names.isWritable(named)
        ? named.getName()
        : null;
  }
}
