package org.ihdde.ui.internal.editor;

import java.io.File;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.ihdde.ui.internal.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Leads from a name to its declaration, on F3 or a click with Ctrl. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion at, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (editor == null || !ModelFiles.isText(editor.getEditorInput().getName())) {
      return null;
    }
    return Documents.read(viewer.getDocument())
        .mentionAt(at.getOffset())
        .map(mention -> new IHyperlink[] {new Link(editor, mention)})
        .orElse(null);
  }

  static void reveal(ITextEditor editor, EObject element) {
    SourcePosition name = Sources.namePosition(element);
    editor.selectAndReveal(name.offset(), name.length());
  }

  private record Link(ITextEditor editor, ModelText.Mention mention) implements IHyperlink {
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
      SourcePosition name = Sources.namePosition(mention.element());
      if (mention.own()) {
        reveal(editor, mention.element());
        return;
      }
      try {
        IEditorPart other =
            IDE.openEditorOnFileStore(
                editor.getSite().getPage(),
                EFS.getLocalFileSystem().fromLocalFile(new File(name.file())));
        ITextEditor text = Adapters.adapt(other, ITextEditor.class);
        if (text != null && name.offset() >= 0) {
          reveal(text, mention.element());
        }
      } catch (PartInitException failure) {
        ILog.of(DefinitionLinks.class).log(failure.getStatus());
      }
    }
  }
}
