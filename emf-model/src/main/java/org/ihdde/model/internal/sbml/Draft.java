package org.ihdde.model.internal.sbml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Annotation;
import org.ihdde.model.Declaration;
import org.ihdde.model.Expression;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Named;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.Problems;

/** The declarations of the model that is being built, and the messages about it. */
final class Draft {
  /** The parts of the model, in the order in which they are written. */
  enum Section {
    FUNCTIONS("Functions"),
    COMPARTMENTS("Compartments"),
    PARAMETERS("Parameters"),
    SPECIES("Species"),
    RULES("Rules"),
    REACTIONS("Reactions"),
    RATES("Rates of change"),
    EVENTS("Events");

    private final String heading;

    Section(String heading) {
      this.heading = heading;
    }
  }

  final Problems problems = new Problems();
  final Naming naming = new Naming(this);
  private final Map<Section, List<Declaration>> sections = new EnumMap<>(Section.class);
  private long terms;

  void add(Section section, Declaration declaration, SourcePosition source) {
    Origin.at(declaration, source);
    sections.computeIfAbsent(section, key -> new ArrayList<>()).add(declaration);
  }

  /** Adds a declaration that has no id. It gets this name, or one like it that is free. */
  <T extends Declaration & Named> void add(
      Section section, T declaration, String name, SourcePosition source) {
    naming.suggest(declaration, name);
    add(section, declaration, source);
  }

  void warn(XmlElement place, String message) {
    problems.add(new ModelProblem(ModelProblem.Severity.WARNING, message, place.position));
  }

  void note(SourcePosition position, String message) {
    problems.add(new ModelProblem(ModelProblem.Severity.NOTE, message, position));
  }

  /** Counts terms, since functions that are written out can double a formula at each level. */
  void spend(int count, SourcePosition position) {
    terms += count;
    if (isSpent()) {
      throw new Refusal(
          position, "written out, the formulas have more than " + 2 * Limits.TOKENS + " terms");
    }
  }

  boolean isSpent() {
    return terms > 2L * Limits.TOKENS;
  }

  Expression copy(Expression expression, SourcePosition position) {
    requireShallow(expression, position);
    spend(Terms.contents(expression).size(), position);
    return EcoreUtil.copy(expression);
  }

  static void requireShallow(EObject root, SourcePosition position) {
    List<EObject> level = List.of(root);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > Limits.DEPTH) {
        throw new Refusal(
            position, "this formula is nested more than " + Limits.DEPTH + " levels deep");
      }
      List<EObject> next = new ArrayList<>();
      level.forEach(each -> next.addAll(each.eContents()));
      level = next;
    }
  }

  /** Adds a comment before a declaration, or a remark beside it. */
  static void annotate(Declaration declaration, String key, String text) {
    Annotation annotation = Terms.FACTORY.createAnnotation();
    annotation.setKey(key);
    annotation.setValue("// " + text);
    Members.annotate(declaration, annotation);
  }

  /** Puts the declarations into a model, each section under its heading and each kind together. */
  void fill(Model model) {
    sections.forEach(
        (section, declarations) -> {
          declarations.forEach(each -> requireShallow(each, Origin.position(each, false)));
          declarations.sort(Comparator.comparing(each -> each.eClass().getClassifierID()));
          annotate(declarations.get(0), "comment", section.heading + "\n");
          model.getDeclarations().addAll(declarations);
        });
    naming.apply(model);
  }
}
