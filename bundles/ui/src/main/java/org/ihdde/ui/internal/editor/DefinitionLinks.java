package org.ihdde.ui.internal.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.ihdde.ui.internal.text.Mention;
import org.ihdde.ui.internal.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Leads from a name to its declaration, on a click with Ctrl. */
record DefinitionLinks(ModelEditor editor) implements IHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion at, boolean several) {
    ModelText text = editor.read();
    return text.mentionAt(at.getOffset())
        .map(mention -> new IHyperlink[] {new Link(editor, text, mention)})
        .orElse(null);
  }

  private record Link(ModelEditor editor, ModelText text, Mention mention) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(mention.offset(), mention.length());
    }

    @Override
    public String getTypeLabel() {
      return "Declaration";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      editor.reveal(text, mention.element());
    }
  }
}
