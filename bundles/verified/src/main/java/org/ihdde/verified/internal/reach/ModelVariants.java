package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Assignment;
import org.ihdde.model.Discrete;
import org.ihdde.model.Disturbance;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.IhddePackage;
import org.ihdde.model.Input;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Output;
import org.ihdde.model.Reference;
import org.ihdde.model.WhenEvent;

/**
 * Copies of a model and its parts, with what the compiler is to evaluate for a claim or a sample.
 */
public final class ModelVariants {
  /** The output that has the claim's value. */
  public static final String CLAIM = "claim_to_prove_";

  /** The discrete that a simulation sets as it stops at a violation. */
  static final String VIOLATED = "claim_violated_";

  private static final IhddeFactory FACTORY = IhddeFactory.eINSTANCE;

  private ModelVariants() {}

  /**
   * Adds a condition as the output {@link #CLAIM}.
   *
   * @throws org.ihdde.model.InvalidModelException if its syntax or a name is wrong
   */
  public static Model withClaim(Model model, String condition) {
    Model copy = copy(model, new EcoreUtil.Copier());
    Output output = FACTORY.createOutput();
    output.setName(CLAIM);
    output.setValue(Models.parseExpression(condition, copy));
    copy.getDeclarations().add(output);
    return copy;
  }

  /** Makes each disturbance an input, and stops the run once any {@link #CLAIM} fails. */
  static Model forSamples(Model model) {
    EcoreUtil.Copier copier =
        new EcoreUtil.Copier() {
          @Override
          protected EClass getTarget(EClass type) {
            return type.equals(IhddePackage.Literals.DISTURBANCE)
                ? IhddePackage.Literals.INPUT
                : type;
          }
        };
    Model copy = copy(model, copier);
    copier.forEach(
        (original, twin) -> {
          if (original instanceof Disturbance
              && twin instanceof Input input
              && input.getRange() != null) {
            input.setValue(input.getRange().getLower());
            EcoreUtil.remove(input.getRange());
          }
        });
    if (Models.find(copy, CLAIM).isPresent()) {
      Discrete flag = FACTORY.createDiscrete();
      flag.setName(VIOLATED);
      flag.setValue(Models.parseExpression("0", copy));
      copy.getDeclarations().add(flag);
      Assignment raise = FACTORY.createAssignment();
      raise.setTarget((Reference) Models.parseExpression(VIOLATED, copy));
      raise.setValue(Models.parseExpression("1", copy));
      WhenEvent event = FACTORY.createWhenEvent();
      event.setCondition(Models.parseExpression("not " + CLAIM, copy));
      event.getActions().addAll(List.of(raise, FACTORY.createStop()));
      copy.getDeclarations().add(event);
    }
    return copy;
  }

  private static Model copy(Model model, EcoreUtil.Copier copier) {
    List<Model> models = new ArrayList<>(List.of(model));
    for (int i = 0; i < models.size(); i++) {
      for (EObject declaration : models.get(i).getDeclarations()) {
        for (EObject used : declaration.eCrossReferences()) {
          if (used instanceof Model inner && !models.contains(inner)) {
            models.add(inner);
          }
        }
      }
    }
    List<Model> copies = List.copyOf(copier.copyAll(models));
    copier.copyReferences();
    for (int i = 0; i < models.size(); i++) {
      if (models.get(i).eResource() != null) {
        // The files of its tables are found from there.
        new ResourceImpl(models.get(i).eResource().getURI()).getContents().add(copies.get(i));
      }
    }
    return copies.get(0);
  }
}
