package org.ihdde.ui.internal.editor;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.ihdde.ui.internal.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Lists the declarations of the edited model, and leads to the one that is chosen. */
final class OutlinePage extends ContentOutlinePage implements Consumer<ModelText> {
  private final ModelEditor editor;
  private @Nullable ModelText shown;

  OutlinePage(ModelEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    Outline.install(getTreeViewer());
    getTreeViewer()
        .getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (shown != null
                  && event.item != null
                  && event.item.getData() instanceof EObject chosen) {
                editor.reveal(shown, chosen);
              }
            });
    editor.observe(this);
  }

  @Override
  public void accept(ModelText text) {
    shown = text;
    getTreeViewer().setInput(text.model());
  }

  @Override
  public void dispose() {
    editor.forget(this);
    super.dispose();
  }
}
