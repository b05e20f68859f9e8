package org.ihdde.ui.internal.editor;

import java.util.OptionalInt;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.ihdde.ui.internal.text.Typing;
import org.jspecify.annotations.Nullable;

/** Pairs the bracket beside the caret with its partner, passing over comments and quoted text. */
final class BracketMatcher implements ICharacterPairMatcher {
  private int anchor = LEFT;

  @Override
  public @Nullable IRegion match(IDocument document, int caret) {
    String text = document.get();
    for (int bracket : new int[] {caret - 1, caret}) {
      OptionalInt partner = Typing.partner(text, bracket);
      if (partner.isPresent()) {
        anchor = partner.getAsInt() < bracket ? RIGHT : LEFT;
        return new Region(
            Math.min(bracket, partner.getAsInt()), Math.abs(bracket - partner.getAsInt()) + 1);
      }
    }
    return null;
  }

  @Override
  public int getAnchor() {
    return anchor;
  }

  @Override
  public void clear() {}

  @Override
  public void dispose() {}
}
