package org.ihdde.ui.internal.editor;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.ihdde.model.Named;
import org.ihdde.ui.internal.text.Mention;
import org.ihdde.ui.internal.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Finds the mentions of an element in the workspace, for the Search view. */
public final class ReferenceQuery extends AbstractTextSearchResult implements ISearchQuery {
  /** A line that has the name in it. */
  record Line(IFile file, int number, String text) {}

  private final Named element;

  private ReferenceQuery(Named element) {
    this.element = element;
  }

  static void run(Named element) {
    NewSearchUI.runQueryInBackground(new ReferenceQuery(element));
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    removeAll();
    try {
      for (Map.Entry<IFile, ModelText> each :
          Documents.mentioning(element.getName(), monitor).entrySet()) {
        IDocument lines = new Document(each.getValue().text());
        for (Mention mention : each.getValue().mentionsOf(element)) {
          int number = lines.getLineOfOffset(mention.offset());
          String text = lines.get(lines.getLineOffset(number), lines.getLineLength(number));
          Line line = new Line(each.getKey(), number + 1, text.strip());
          addMatch(new Match(line, mention.offset(), mention.length()));
        }
      }
      return Status.OK_STATUS;
    } catch (CoreException | BadLocationException failure) {
      return Status.error("Cannot search for " + element.getName(), failure);
    }
  }

  @Override
  public String getLabel() {
    return "'" + element.getName() + "': " + getMatchCount() + " in the workspace";
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public boolean canRerun() {
    return true;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public @Nullable ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
    return null;
  }

  @Override
  public @Nullable IFileMatchAdapter getFileMatchAdapter() {
    return null;
  }
}
