package org.ihdde.ui.internal.editor;

import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.ihdde.ui.internal.editor.ReferenceQuery.Line;

/** Lists the lines that a search for references has found. */
public final class ReferencePage extends AbstractTextSearchViewPage {
  public ReferencePage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer viewer) {
    viewer.setContentProvider(
        (IStructuredContentProvider) input -> ((ReferenceQuery) input).getElements());
    viewer.setLabelProvider(LabelProvider.createTextProvider(line -> label((Line) line)));
    Comparator<Line> order =
        Comparator.comparing((Line line) -> line.file().getFullPath().toString())
            .thenComparingInt(Line::number);
    viewer.setComparator(
        new ViewerComparator() {
          @Override
          public int compare(Viewer table, Object one, Object other) {
            return order.compare((Line) one, (Line) other);
          }
        });
  }

  private static String label(Line line) {
    return line.file().getFullPath().makeRelative() + ":" + line.number() + ":  " + line.text();
  }

  @Override
  protected void configureTreeViewer(TreeViewer viewer) {
    throw new IllegalStateException("the page has only the flat layout");
  }

  @Override
  protected void elementsChanged(Object[] lines) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    openAndSelect(
        getSite().getPage(), ((Line) match.getElement()).file(), offset, length, activate);
  }
}
