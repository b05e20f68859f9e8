package org.ihdde.model.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Annotation;
import org.ihdde.model.Assignment;
import org.ihdde.model.Automaton;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Function;
import org.ihdde.model.Index;
import org.ihdde.model.Mode;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Reference;
import org.ihdde.model.TableCall;
import org.ihdde.model.Transition;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Scope;
import org.jspecify.annotations.Nullable;

/** Checks that names are legal and distinct, and that each use would find what it refers to. */
final class NameRules {
  private final Report report;
  private final Map<Model, Scope> types = new HashMap<>();

  NameRules(Report report) {
    this.report = report;
  }

  void check(Model model) {
    if (model.getName() != null) {
      checkName(model);
    }
    visit(model, declare(model.getDeclarations()));
  }

  private void visit(EObject element, Scope outer) {
    checkUse(element, outer);
    if (element instanceof Annotation annotation && !Names.isWord(annotation.getKey())) {
      report.error(
          element, "the key of an annotation must be a name, not '" + annotation.getKey() + "'");
    }
    Scope scope = outer;
    if (element instanceof Function function) {
      declare(function.getArguments());
      scope = outer.with(function.getArguments());
    } else if (element instanceof Automaton automaton) {
      declare(automaton.getModes());
    }
    // An index is visible in all else that its owner holds, and the first index in the second.
    for (EObject child : element.eContents()) {
      if (child instanceof Index index) {
        visit(index, scope);
        checkName(index);
        scope = scope.with(List.of(index));
      }
    }
    for (EObject child : element.eContents()) {
      if (!(child instanceof Index)) {
        visit(child, scope);
      }
    }
  }

  private Scope declare(List<? extends EObject> elements) {
    Scope scope = Scope.of(elements);
    for (EObject element : elements) {
      if (element instanceof Named named) {
        checkName(named);
        Named first = scope.find(named.getName());
        if (first != null && !first.equals(named)) {
          report.error(named, Names.quoted(named) + " is already declared" + Report.onLine(first));
        }
        checkWords(named, scope);
      }
    }
    return scope;
  }

  /** A name with dots must read back as itself, and not as a name in a part or as a mode. */
  private void checkWords(Named element, Scope scope) {
    String[] words = element.getName().split("\\.", -1);
    Named owner = scope.find(words[0]);
    if (words.length > 1 && (owner instanceof Part || owner instanceof Automaton)) {
      report.error(element, Names.is(owner) + ", so no other name can start with it and a dot");
    }
    for (int i = 0; i < words.length && words.length > 1; i++) {
      if (Names.keywords().contains(words[i])) {
        report.error(element, Names.keywordAsName(words[i]));
      }
    }
  }

  private void checkName(Named element) {
    String name = element.getName();
    if (name.length() > Limits.WORD_LENGTH) {
      report.error(element, "a name may have at most " + Limits.WORD_LENGTH + " characters");
    } else if (Names.keywords().contains(name)) {
      report.error(element, Names.keywordAsName(name));
    } else if (name.equals("t") || name.equals("pi")) {
      String meaning = name.equals("t") ? "the time" : "the number 3.14159...";
      report.error(element, "'" + name + "' is reserved for " + meaning + "; choose another name");
    } else if (!Names.isWritable(element)) {
      report.error(
          element, "'" + name + "' is not a name: a letter or '_', then letters, digits or '_'");
    }
  }

  private void checkUse(EObject element, Scope around) {
    Scope scope = around;
    if (element.eContainer() instanceof Assignment binding && element.equals(binding.getTarget())) {
      Part part = Members.partAround(binding);
      scope = part == null ? scope : within(part);
    }
    for (PartReference step : Members.parts(element)) {
      requireVisible(step, step.getPart(), scope);
      scope = within(step.getPart());
    }
    if (element instanceof TableCall call) {
      requireVisible(element, call.getTable(), scope);
    } else if (element instanceof Reference reference) {
      requireVisible(element, reference.getSymbol(), scope);
    } else if (element instanceof Call call) {
      requireVisible(element, call.getFunction(), scope);
    } else if (element instanceof ModeTest test && test.getMode() != null) {
      requireVisible(element, (Named) test.getMode().eContainer(), scope);
    } else if (element instanceof BuiltinCall call) {
      Named hiding = scope.find(call.getFunction().getName());
      if (hiding != null) {
        report.error(call, Names.is(hiding) + " here, which hides the built-in function");
      }
    } else if (element instanceof Transition transition && transition.getTarget() != null) {
      Mode target = transition.getTarget();
      if (!target.eContainer().equals(transition.eContainer().eContainer())) {
        report.error(transition, Names.quoted(target) + " is a mode of another automaton");
      }
    }
  }

  private Scope within(@Nullable Part part) {
    return part == null || part.getType() == null
        ? Scope.UNKNOWN
        : types.computeIfAbsent(part.getType(), Scope::ofPart);
  }

  private void requireVisible(EObject use, @Nullable Named target, Scope scope) {
    if (target != null && !target.equals(scope.find(target.getName()))) {
      report.error(use, Names.is(target) + " that is hidden or out of scope here");
    }
  }
}
