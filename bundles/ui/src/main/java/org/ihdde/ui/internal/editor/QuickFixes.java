package org.ihdde.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.statushandlers.StatusManager;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.SourcePosition;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.text.Correction;
import org.ihdde.ui.internal.text.Edit;
import org.ihdde.ui.internal.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Offers the word of each "did you mean": in the editor, and for a marker of any model file. */
public final class QuickFixes implements IQuickAssistProcessor, IMarkerResolutionGenerator2 {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    ModelText text = Documents.read(document);
    int line;
    List<ICompletionProposal> fixes = new ArrayList<>();
    try {
      line = document.getLineOfOffset(context.getOffset()) + 1;
    } catch (BadLocationException outside) {
      return new ICompletionProposal[0];
    }
    for (ModelProblem problem : text.read().problems()) {
      SourcePosition place = problem.position();
      if (place.line() == line && place.file().equals(text.file())) {
        Correction.in(problem.message())
            .flatMap(fix -> fix.near(text.text(), place.offset()).map(edit -> proposal(fix, edit)))
            .ifPresent(fixes::add);
      }
    }
    return fixes.toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal proposal(Correction fix, Edit edit) {
    return new CompletionProposal(
        edit.text(),
        edit.offset(),
        edit.length(),
        edit.text().length(),
        null,
        fix.label(),
        null,
        null);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation.getText() != null && Correction.in(annotation.getText()).isPresent();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Correction.in(marker.getAttribute(IMarker.MESSAGE, "")).stream()
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(Correction fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public void run(IMarker marker) {
      IFile file = (IFile) marker.getResource();
      try {
        IDocument now = new Document(ModelFiles.text(file));
        int lineStart = now.getLineOffset(marker.getAttribute(IMarker.LINE_NUMBER, 1) - 1);
        Optional<Edit> edit =
            fix.near(now.get(), marker.getAttribute(IMarker.CHAR_START, lineStart));
        if (edit.isPresent()) {
          ModelFiles.change(file, List.of(edit.get()));
        }
      } catch (CoreException | BadLocationException failure) {
        StatusManager.getManager()
            .handle(Status.error("Cannot change " + file.getName(), failure), StatusManager.SHOW);
      }
    }
  }
}
