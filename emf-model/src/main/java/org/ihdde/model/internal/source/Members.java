package org.ihdde.model.internal.source;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Annotation;
import org.ihdde.model.Automaton;
import org.ihdde.model.Call;
import org.ihdde.model.Described;
import org.ihdde.model.Event;
import org.ihdde.model.Experiment;
import org.ihdde.model.IhddePackage;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Reference;
import org.ihdde.model.TableCall;
import org.ihdde.model.Transition;
import org.jspecify.annotations.Nullable;

/** What several classes of the metamodel hold under features of their own. */
public final class Members {
  private Members() {}

  /** Returns whether an element may be followed by braces. */
  public static boolean hasBlock(EObject element) {
    return element instanceof Event
        || element instanceof Transition
        || element instanceof Loop
        || element instanceof ActionLoop
        || element instanceof Automaton
        || element instanceof Mode
        || element instanceof Experiment
        || element instanceof Part;
  }

  /** Returns a model's declarations, or what stands in an element's braces. */
  public static List<? extends EObject> of(EObject element) {
    if (!hasBlock(element)) {
      return element instanceof Model model ? model.getDeclarations() : List.of();
    }
    List<EObject> members = new ArrayList<>();
    for (EObject child : element.eContents()) {
      if (child instanceof Described || child instanceof Action) {
        members.add(child);
      }
    }
    return members;
  }

  /** Returns the parts that a name leads through, as the element's own list if it has one. */
  public static List<PartReference> parts(EObject use) {
    if (use instanceof Reference reference) {
      return reference.eIsSet(IhddePackage.Literals.REFERENCE__PARTS)
          ? reference.getParts()
          : List.of();
    } else if (use instanceof Call call) {
      return call.getParts();
    } else if (use instanceof TableCall call) {
      return call.getParts();
    }
    return use instanceof ModeTest test ? test.getParts() : List.of();
  }

  /** Returns an element's annotations. Do not change the list. */
  public static List<Annotation> annotations(EObject element) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature("annotations");
    return feature != null && element.eIsSet(feature) ? list(element, feature) : List.of();
  }

  /** Adds an annotation to a model, a declaration, a mode, a transition or an action. */
  public static void annotate(EObject element, Annotation annotation) {
    list(element, element.eClass().getEStructuralFeature("annotations")).add(annotation);
  }

  /** Returns the part that an assignment is a binding of, or null. */
  public static @Nullable Part partAround(EObject action) {
    EObject around = action.eContainer();
    while (around instanceof ActionLoop) {
      around = around.eContainer();
    }
    return around instanceof Part part ? part : null;
  }

  @SuppressWarnings("unchecked") // The metamodel gives the type.
  private static List<Annotation> list(EObject element, EStructuralFeature feature) {
    return (List<Annotation>) element.eGet(feature);
  }
}
