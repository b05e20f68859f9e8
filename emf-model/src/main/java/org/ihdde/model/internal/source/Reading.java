package org.ihdde.model.internal.source;

import java.util.Set;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Model;
import org.ihdde.model.SourcePosition;
import org.jspecify.annotations.Nullable;

/**
 * What a reader made of a file, before validation.
 *
 * @param skipped the words in the parts that could not be read. Nothing is said to be missing for
 *     such a word, since it may well be there. Null if the file as a whole was refused.
 */
public record Reading(Model model, Problems problems, @Nullable Set<String> skipped) {
  /** Returns the reading of a file of which nothing can be used. */
  public static Reading refused(SourcePosition position, String message) {
    Problems problems = new Problems();
    problems.error(position, message);
    return new Reading(IhddeFactory.eINSTANCE.createModel(), problems, null);
  }
}
