package org.ihdde.ui.internal.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.ihdde.ui.internal.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Gives the generic editor an outline while it shows a model. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    return adaptable instanceof ITextEditor editor
            && editor.getEditorInput() != null
            && ModelFiles.isText(editor.getEditorInput().getName())
        ? type.cast(new OutlinePage(editor))
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
