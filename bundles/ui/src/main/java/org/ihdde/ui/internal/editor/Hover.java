package org.ihdde.ui.internal.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;

/** Shows the declaration, the unit and the description of the name under the pointer. */
public final class Hover implements ITextHover {
  @Override
  @SuppressWarnings("deprecation") // The interface still requires it, and plain text needs no more.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return Documents.read(viewer.getDocument())
        .mentionAt(region.getOffset())
        .map(mention -> Wording.summary(mention.element()))
        .orElse(null);
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Lexeme.within(viewer.getDocument().get(), offset, offset + 1).stream()
        .findFirst()
        .map(word -> new Region(word.start(), word.end() - word.start()))
        .orElse(new Region(offset, 0));
  }
}
