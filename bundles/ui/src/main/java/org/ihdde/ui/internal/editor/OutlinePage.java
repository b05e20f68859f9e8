package org.ihdde.ui.internal.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.ihdde.model.Declaration;
import org.ihdde.model.Mode;
import org.ihdde.model.Named;
import org.ihdde.model.Transition;

/** Lists the declarations of the edited model, and leads to the one that is chosen. */
final class OutlinePage extends ContentOutlinePage implements IDocumentListener {
  private static final int PAUSE_MILLISECONDS = 400;

  private final ITextEditor editor;
  private final IDocument document;
  private final Runnable refresh = this::refresh;

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
    this.document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Members());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setAutoExpandLevel(TreeViewer.ALL_LEVELS);
    tree.getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null && event.item.getData() instanceof EObject chosen) {
                DefinitionLinks.reveal(editor, chosen);
              }
            });
    document.addDocumentListener(this);
    refresh();
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent change) {}

  @Override
  public void documentChanged(DocumentEvent change) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(() -> display.timerExec(PAUSE_MILLISECONDS, refresh));
  }

  @Override
  public void dispose() {
    document.removeDocumentListener(this);
    super.dispose();
  }

  private void refresh() {
    if (!getControl().isDisposed()) {
      getTreeViewer().setInput(Documents.read(document).read().partialModel());
    }
  }

  private static final class Members implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object model) {
      return getChildren(model);
    }

    @Override
    public Object[] getChildren(Object element) {
      return ((EObject) element)
          .eContents().stream()
              .filter(
                  member ->
                      member instanceof Declaration
                          || member instanceof Mode
                          || member instanceof Transition)
              .toArray();
    }

    @Override
    public Object getParent(Object element) {
      return ((EObject) element).eContainer();
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      return element instanceof Named named
          ? new StyledString(named.getName())
              .append("  " + Wording.kindAndUnit(named), StyledString.QUALIFIER_STYLER)
          : new StyledString(Wording.heading((EObject) element));
    }
  }
}
