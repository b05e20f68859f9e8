package org.ihdde.ui.internal.diagram;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.ihdde.model.Sources;
import org.ihdde.ui.internal.Actions;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.Saving;
import org.ihdde.ui.internal.editor.ModelEditor;
import org.ihdde.ui.internal.plot.PictureCanvas;
import org.ihdde.ui.internal.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Draws the model of the active editor as it is typed. A click leads to the text. */
@SuppressWarnings("NullAway.Init") // A view gets its widgets in createPartControl.
public final class DiagramView extends ViewPart implements IPartListener2 {
  private record Diagram(ModelText text, Graph.Layout layout) {}

  private final Consumer<ModelText> observer = this::show;
  private PictureCanvas<Diagram> canvas;
  private @Nullable ModelEditor editor;

  @Override
  public void createPartControl(Composite parent) {
    canvas = new PictureCanvas<>(parent, diagram -> diagram.layout().sketch());
    canvas.control().addListener(SWT.MouseUp, this::click);
    Actions.addTo(this, "Save as SVG or PNG...", "picture", this::save);
    getSite().getPage().addPartListener(this);
    follow(getSite().getPage().getActiveEditor());
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(this);
    if (editor != null) {
      editor.forget(observer);
    }
    super.dispose();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow(getSite().getPage().getActiveEditor());
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor != null && editor.equals(part.getPart(false))) {
      follow(null);
    }
  }

  private void follow(@Nullable IEditorPart active) {
    ModelEditor next = active instanceof ModelEditor model ? model : null;
    setContentDescription(next == null ? "Open a model to see its automata and its parts." : "");
    if (Objects.equals(next, editor)) {
      return;
    }
    if (editor != null) {
      editor.forget(observer);
    }
    editor = next;
    canvas.clear();
    if (next != null) {
      next.observe(observer);
    }
  }

  /**
   * While the text has errors the last diagram stays, since parts of the model would be missing.
   */
  private void show(ModelText text) {
    if (!text.read().hasErrors() || canvas.shown().isEmpty()) {
      canvas.show(() -> new Diagram(text, ModelDiagram.of(text.model())));
    }
  }

  private void click(Event event) {
    canvas
        .shown()
        .ifPresent(
            shown -> {
              // A huge diagram is shown smaller than it is.
              double scale = shown.content().layout().sketch().width() / (double) canvas.size().x;
              shown
                  .content()
                  .layout()
                  .at(scale * (event.x + canvas.origin().x), scale * (event.y + canvas.origin().y))
                  .ifPresent(element -> ModelFiles.reveal(Sources.namePosition(element)));
            });
  }

  private void save() {
    canvas
        .shown()
        .map(PictureCanvas.Shown::content)
        .ifPresent(
            diagram ->
                Saving.picture(
                    getSite().getShell(),
                    Path.of(diagram.text().file()),
                    "-diagram",
                    diagram.layout().sketch()));
  }
}
