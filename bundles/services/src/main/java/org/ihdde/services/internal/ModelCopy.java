package org.ihdde.services.internal;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Declaration;
import org.ihdde.model.Expression;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Variable;

/** A copy of a model that takes further declarations, so that the compiler evaluates them. */
final class ModelCopy {
  private final EcoreUtil.Copier copier = new EcoreUtil.Copier();
  private final Set<String> names = new HashSet<>();
  private final Model model;

  ModelCopy(Model original) {
    model = (Model) copier.copy(original);
    copier.copyReferences();
    if (original.eResource() != null) {
      // The files of its tables are found from there.
      new ResourceImpl(original.eResource().getURI()).getContents().add(model);
    }
    model
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Named named) {
                names.add(named.getName());
              }
            });
  }

  Model model() {
    return model;
  }

  /** Returns a new tree that means in the copy what an expression means in the original. */
  Expression translate(Expression original) {
    EObject counterpart = Objects.requireNonNull(copier.get(original));
    return (Expression) EcoreUtil.copy(counterpart);
  }

  void add(Declaration declaration) {
    model.getDeclarations().add(declaration);
  }

  /** Declares a variable under a name that the model does not use. */
  <V extends Variable> V declare(V variable, String stem, Expression value) {
    variable.setName(freshName(stem));
    variable.setValue(value);
    add(variable);
    return variable;
  }

  /** Declares a parameter that has an expression's value, and returns its name. */
  String probe(Expression original) {
    return declare(IhddeFactory.eINSTANCE.createParameter(), "value", translate(original))
        .getName();
  }

  String freshName(String stem) {
    String name = stem + "_" + names.size();
    while (!names.add(name)) {
      name += "_";
    }
    return name;
  }
}
