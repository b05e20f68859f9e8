package org.ihdde.model.internal.validation;

import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;

/**
 * The faults that show only once arrays, parts and tables are expanded. The compiler finds them. It
 * depends on this bundle, so it is looked up by name, which works with and without OSGi.
 */
final class ExpansionCheck {
  private static final String COMPILER = "org.ihdde.compiler.flat.ModelCheck";

  private ExpansionCheck() {}

  /** Returns the problems of a valid model; none if the compiler is not installed. */
  @SuppressWarnings("unchecked") // A test of the compiler holds its class to this type.
  static List<ModelProblem> apply(Model model) {
    try {
      Object check =
          Class.forName(COMPILER, true, ExpansionCheck.class.getClassLoader())
              .getConstructor()
              .newInstance();
      return ((java.util.function.Function<Model, List<ModelProblem>>) check).apply(model);
    } catch (ClassNotFoundException absent) {
      return List.of();
    } catch (ReflectiveOperationException broken) {
      throw new IllegalStateException("the compiler does not suit this release", broken);
    }
  }

  /** Returns the outermost element at a place of the model, or else the model. */
  static EObject elementAt(Model model, SourcePosition position) {
    for (Iterator<EObject> all = model.eAllContents(); position.line() > 0 && all.hasNext(); ) {
      EObject element = all.next();
      if (position.equals(Sources.position(element))
          || position.equals(Sources.namePosition(element))) {
        return element;
      }
    }
    return model;
  }
}
