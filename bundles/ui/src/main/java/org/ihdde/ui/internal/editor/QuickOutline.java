package org.ihdde.ui.internal.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.ihdde.model.Described;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.ui.internal.text.ModelText;
import org.ihdde.ui.internal.text.Wording;

/** The outline in a pop-up, which narrows as a name is typed. Enter goes to the chosen line. */
@SuppressWarnings("NullAway.Init") // A dialog gets its widgets in createDialogArea.
final class QuickOutline extends PopupDialog {
  private final ModelEditor editor;
  private final ModelText text;
  private Text filter;
  private TreeViewer tree;

  QuickOutline(ModelEditor editor) {
    super(editor.getSite().getShell(), SWT.RESIZE, true, false, false, false, false, null, null);
    this.editor = editor;
    this.text = editor.read();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    filter = new Text(area, SWT.SEARCH);
    filter.setMessage("Type a name");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    tree = new TreeViewer(area, SWT.SINGLE | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 320).applyTo(tree.getTree());
    Outline.install(tree);
    tree.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer viewer, Object above, Object element) {
            return firstMatch((EObject) element).isPresent();
          }
        });
    tree.setInput(text.model());
    filter.addListener(SWT.Modify, event -> narrow());
    filter.addListener(SWT.DefaultSelection, event -> choose());
    filter.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            tree.getTree().setFocus();
          }
        });
    tree.getTree().addListener(SWT.DefaultSelection, event -> choose());
    return area;
  }

  @Override
  protected Control getFocusControl() {
    return filter;
  }

  @Override
  protected Point getDefaultLocation(Point size) {
    Control widget = editor.getAdapter(Control.class);
    return widget.toDisplay(Math.max(0, (widget.getSize().x - size.x) / 2), 0);
  }

  private Optional<EObject> firstMatch(EObject element) {
    String label = element instanceof Named named ? named.getName() : Wording.heading(element);
    String wanted = filter.getText().strip();
    if (!(element instanceof Model) && label.regionMatches(true, 0, wanted, 0, wanted.length())) {
      return Optional.of(element);
    }
    return element.eContents().stream()
        .filter(Described.class::isInstance)
        .flatMap(member -> firstMatch(member).stream())
        .findFirst();
  }

  private void narrow() {
    tree.refresh();
    tree.expandAll();
    firstMatch(text.model()).ifPresent(first -> tree.setSelection(new StructuredSelection(first)));
  }

  private void choose() {
    if (tree.getStructuredSelection().getFirstElement() instanceof EObject chosen) {
      close();
      editor.reveal(text, chosen);
    }
  }
}
