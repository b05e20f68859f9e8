package org.ihdde.ui.internal.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Import;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.jspecify.annotations.Nullable;

/** A text with the model that was read from it. */
public final class ModelText {
  private final String text;
  private final String file;
  private final LoadResult read;
  private @Nullable List<Mention> mentions;

  /** Takes the file that holds the text, from which its imports and tables are found. */
  public ModelText(String text, String file) {
    this.text = text;
    this.file = file;
    this.read = Models.parse(text, file);
  }

  public String text() {
    return text;
  }

  public String file() {
    return file;
  }

  public LoadResult read() {
    return read;
  }

  /** Returns as much of the model as could be read. */
  public Model model() {
    return read.partialModel();
  }

  /** Returns every name that stands for an element, in the order of the text. */
  public synchronized List<Mention> mentions() {
    if (mentions == null) {
      mentions = Mentions.in(model(), text);
    }
    return mentions;
  }

  /** Returns the mentions of an element, which may have been read from elsewhere. */
  public List<Mention> mentionsOf(Named element) {
    Identity wanted = Identity.of(element);
    return mentions().stream()
        .filter(each -> element.getName().equals(each.element().getName()))
        .filter(each -> wanted.equals(Identity.of(each.element())))
        .toList();
  }

  /** Returns the name that an offset lies in, or touches. */
  public Optional<Mention> mentionAt(int offset) {
    return mentions().stream()
        .filter(each -> each.offset() <= offset && offset <= each.offset() + each.length())
        .findFirst();
  }

  /** Returns whether an element is declared here, and not in an imported file. */
  public boolean declares(EObject element) {
    return EcoreUtil.isAncestor(model(), element);
  }

  List<Model> imported() {
    return model().getDeclarations().stream()
        .map(declaration -> declaration instanceof Import line ? line.getModel() : null)
        .filter(Objects::nonNull)
        .toList();
  }
}
