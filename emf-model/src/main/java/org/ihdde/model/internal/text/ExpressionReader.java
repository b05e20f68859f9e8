package org.ihdde.model.internal.text;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Expression;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Scope;
import org.ihdde.model.internal.source.SourceText;
import org.ihdde.model.internal.text.IhddeParser.ExpressionContext;

/** Reads one expression with the names of a model. */
public final class ExpressionReader {
  private ExpressionReader() {}

  /**
   * Returns an expression that is in no container yet.
   *
   * @throws InvalidModelException if its syntax or its names are wrong
   */
  public static Expression read(String text, EObject place) {
    SourceText source = new SourceText("expression", text);
    Tokens tokens = new Tokens(source);
    Problems problems = new Problems();
    ExpressionContext rule = null;
    if (tokens.readAll()) {
      rule = new EntryParser(tokens, problems).wholeExpression();
    } else {
      problems.error(source.position(0, 0), "the expression is too long");
    }
    if (rule != null) {
      Linker linker = new Linker(tokens, problems, Set.of());
      Expression expression =
          new ExpressionBuilder(tokens, linker).build(rule, Scope.inside(place));
      if (!problems.hasErrors()) {
        // A copy has no place in this text, so that messages name the declaration it is put in.
        return EcoreUtil.copy(expression);
      }
    }
    throw new InvalidModelException(problems.inFileOrder());
  }
}
