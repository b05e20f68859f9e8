package org.ihdde.model.internal.validation;

import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Declaration;
import org.ihdde.model.Expression;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.ModelProblem.Severity;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Problems;
import org.jspecify.annotations.Nullable;

/** Where the rules put what they find. */
final class Report {
  private static final int LONGEST_QUOTE = 60;

  private final Problems problems;
  private final boolean damaged;
  private String instance = "";
  private final Set<String> skipped;
  private int errors;
  private final @Nullable BiConsumer<EObject, ModelProblem> listener;

  Report(
      Problems problems,
      boolean damaged,
      Set<String> skipped,
      @Nullable BiConsumer<EObject, ModelProblem> listener) {
    this.problems = problems;
    this.damaged = damaged;
    this.skipped = skipped;
    this.listener = listener;
  }

  /** Returns a report for the model of a part, whose messages name the instance. */
  Report forPart(String name) {
    Report inner = new Report(problems, false, Set.of(), listener);
    inner.instance = name;
    return inner;
  }

  /** Returns the dotted name of a part in the model that this report is for. */
  String nameOf(Part part) {
    return instance.isEmpty() ? part.getName() : instance + "." + part.getName();
  }

  /** Returns how many errors this report has been given. */
  int errors() {
    return errors;
  }

  /** Returns whether the reader has reported errors, and so the references it left unresolved. */
  boolean isDamaged() {
    return damaged;
  }

  /** Returns whether a word stands in a part of the file that could not be read. */
  boolean wasSkipped(String word) {
    return !skipped.isEmpty() && skipped.contains(word);
  }

  void error(EObject element, String message) {
    errors++;
    add(Severity.ERROR, element, message);
  }

  void warning(EObject element, String message) {
    add(Severity.WARNING, element, message);
  }

  /** Returns an element's text for a message, in quotes and cut short. */
  static String quote(EObject element) {
    String text = Sources.text(element);
    if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return "'" + text + "'";
  }

  /** Returns " on line 3", or nothing if that is unknown. */
  static String onLine(EObject element) {
    int line = Sources.namePosition(element).line();
    return line > 0 ? " on line " + line : "";
  }

  private void add(Severity severity, EObject element, String message) {
    if (problems.isFull()) {
      return;
    }
    SourcePosition position =
        element instanceof Expression ? Sources.position(element) : Sources.namePosition(element);
    String place = position.line() == 0 ? place(element) : "";
    ModelProblem problem =
        new ModelProblem(
            severity,
            message + place + (instance.isEmpty() ? "" : " (in the part " + instance + ")"),
            position);
    problems.add(problem);
    if (listener != null) {
      listener.accept(element, problem);
    }
  }

  /** A model that was built in Java has no lines, so the message names the declaration. */
  private static String place(EObject element) {
    for (EObject each = element; each.eContainer() != null; each = each.eContainer()) {
      if (each.eContainer() instanceof Model model && each instanceof Declaration) {
        String name = each instanceof Named named ? " " + Names.quoted(named) : "";
        int number = model.getDeclarations().indexOf(each) + 1;
        return " (in declaration " + number + ", " + each.eClass().getName() + name + ")";
      }
    }
    return "";
  }
}
