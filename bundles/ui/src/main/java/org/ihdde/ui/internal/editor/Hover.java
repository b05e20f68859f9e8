package org.ihdde.ui.internal.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.information.IInformationProvider;
import org.ihdde.ui.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Shows the problem under the pointer, or else the declaration, unit and description of a name. */
record Hover(ITextHover problems) implements ITextHover, IInformationProvider {
  @Override
  @SuppressWarnings("deprecation") // The interface still requires it, and plain text needs no more.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    String problem = problems.getHoverInfo(viewer, region);
    return problem != null
        ? problem
        : Documents.read(viewer.getDocument())
            .mentionAt(region.getOffset())
            .map(mention -> Wording.summary(mention.element()))
            .orElse(null);
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return problems.getHoverRegion(viewer, offset);
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return getHoverRegion(viewer, offset);
  }

  @Override
  @SuppressWarnings("deprecation") // The same.
  public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
    return getHoverInfo(viewer, subject);
  }
}
