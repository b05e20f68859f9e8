package org.ihdde.model.internal.validation;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Table;
import org.ihdde.model.Transition;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Members;
import org.jspecify.annotations.Nullable;

/** Checks what the other rules take for granted: a tree of bounded depth with no holes. */
final class StructureRules {
  /** Exact arithmetic on a literal takes time that grows with its exponent. */
  private static final int LARGEST_SCALE = 2 * Limits.WORD_LENGTH;

  private final Report report;
  private boolean sound = true;
  private boolean tooDeep;

  StructureRules(Report report) {
    this.report = report;
  }

  /** Returns whether the other rules can be applied. They allow for unresolved references. */
  boolean check(Model model) {
    if (model.getName() == null && !report.wasSkipped("model")) {
      report.error(model, "the model has no name; start the file with 'model Name'");
    }
    if ((model.getStart() == null) != (model.getStop() == null)) {
      report.error(model, "the model must have both a start and a stop time, or neither");
    }
    checkText(model, model.getDescription());
    for (EObject part : model.eContents()) {
      tooDeep = false;
      visit(part, part, 1);
    }
    return sound;
  }

  private void visit(EObject element, EObject declaration, int depth) {
    if (depth > Limits.DEPTH) {
      if (!tooDeep) {
        report.error(declaration, Limits.TOO_DEEP);
      }
      tooDeep = true;
      sound = false;
      return;
    }
    if (element instanceof Transition transition
        && (transition.getGuard() == null) == (transition.getDuration() == null)) {
      report.error(element, "this Transition must have either a guard or a duration");
      sound = false;
    } else if (element instanceof Table table
        && (table.getFile() == null) == table.getPoints().isEmpty()) {
      report.error(element, "this Table must have either points or a file");
      sound = false;
    }
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (feature.isMany() && !feature.isRequired() && !element.eIsSet(feature)) {
        continue;
      }
      Object value = element.eGet(feature);
      if (value == null) {
        if (feature.isRequired()) {
          missing(element, feature);
        }
      } else if (value instanceof String text) {
        checkText(element, text);
      } else if (value instanceof BigDecimal number) {
        checkNumber(element, number);
      } else if (value instanceof List<?> children) {
        // The rules for calls have the better message.
        if (children.isEmpty() && feature.isRequired() && !(element instanceof BuiltinCall)) {
          report.error(
              element, "this " + element.eClass().getName() + " has no " + feature.getName());
        }
        for (Object child : children) {
          visit((EObject) child, declaration, depth + 1);
        }
      } else if (feature instanceof EReference reference && reference.isContainment()) {
        visit((EObject) value, declaration, depth + 1);
      } else if (value instanceof EObject target && target.eIsProxy()) {
        report.error(
            element, "this refers to " + EcoreUtil.getURI(target) + ", which cannot be found");
        sound = false;
      } else if (value instanceof EObject target && !isReachable(target, element, declaration)) {
        report.error(element, "this refers to an element that is not part of the model");
        sound = false;
      }
    }
  }

  /** Whether a name in a part is the right one for its path is left to the rules on names. */
  private static boolean isReachable(EObject target, EObject use, EObject declaration) {
    boolean intoPart =
        target instanceof Model
            || use instanceof PartReference
            || !Members.parts(use).isEmpty()
            || declaration instanceof Part;
    return intoPart
        ? EcoreUtil.getRootContainer(target) instanceof Model
        : EcoreUtil.isAncestor(declaration.eContainer(), target);
  }

  private void missing(EObject element, EStructuralFeature feature) {
    boolean unresolved = feature instanceof EReference reference && !reference.isContainment();
    if (!unresolved || !report.isDamaged()) {
      report.error(element, "this " + element.eClass().getName() + " has no " + feature.getName());
    }
    sound &= unresolved;
  }

  /** Text goes into XML, which cannot hold these characters. */
  private void checkText(EObject element, @Nullable String text) {
    for (int i = 0; text != null && i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if ((c < ' ' && c != '\t' && c != '\n' && c != '\r')
          || Character.getType(c) == Character.SURROGATE
          || c == 0xFFFE
          || c == 0xFFFF) {
        report.error(element, String.format("text cannot hold the character U+%04X", c));
        return;
      }
    }
  }

  private void checkNumber(EObject literal, BigDecimal number) {
    if (number.precision() > Limits.WORD_LENGTH) {
      report.error(literal, "a number may have at most " + Limits.WORD_LENGTH + " digits");
    } else if (Math.abs((long) number.scale()) > LARGEST_SCALE
        || Double.isInfinite(number.doubleValue())
        || (number.doubleValue() == 0 && number.signum() != 0)) {
      report.error(literal, "a number must be 0, or between 5e-324 and 1.7e308 in size");
    }
  }
}
