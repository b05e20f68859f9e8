package org.ihdde.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.PlatformUI;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.SourcePosition;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.ProblemMarkers;
import org.ihdde.ui.internal.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Checks the text in the background, whenever typing pauses. */
final class LiveCheck extends AbstractReconciler {
  private static final int PAUSE_MILLISECONDS = 300;

  private final Consumer<ModelText> observer;
  private Annotation[] annotations = {};
  private volatile @Nullable IFile marked;

  /** Takes who else needs each reading. */
  LiveCheck(Consumer<ModelText> observer) {
    this.observer = observer;
    setDelay(PAUSE_MILLISECONDS);
    setIsIncrementalReconciler(false);
  }

  @Override
  protected void initialProcess() {
    process(null);
  }

  @Override
  protected void process(@Nullable DirtyRegion changed) {
    IDocument document = getDocument();
    ITextFileBuffer buffer =
        document == null
            ? null
            : FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null) {
      return;
    }
    ModelText text = Documents.read(document);
    observer.accept(text);
    List<ModelProblem> problems = ProblemMarkers.problems(text.read());
    if (getProgressMonitor().isCanceled()) {
      return;
    }
    IPath location = buffer.getLocation();
    Optional<IFile> file = location == null ? Optional.empty() : ModelFiles.at(location.toString());
    if (file.isPresent()) {
      mark(file.get(), problems);
    } else if (buffer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      annotate(model, problems);
    }
  }

  private void mark(IFile file, List<ModelProblem> problems) {
    marked = file;
    try {
      ProblemMarkers.show(file, problems);
    } catch (CoreException failure) {
      ILog.of(LiveCheck.class).log(failure.getStatus());
    }
  }

  /** A file outside the workspace can have no markers. */
  private void annotate(IAnnotationModelExtension model, List<ModelProblem> problems) {
    Map<Annotation, Position> fresh = new HashMap<>();
    for (ModelProblem problem : problems) {
      String type =
          "org.eclipse.ui.workbench.texteditor." + (problem.isError() ? "error" : "warning");
      SourcePosition place = problem.position();
      fresh.put(
          new Annotation(type, false, problem.message()),
          new Position(Math.max(0, place.offset()), place.length()));
    }
    model.replaceAnnotations(annotations, fresh);
    annotations = fresh.keySet().toArray(Annotation[]::new);
  }

  /** The markers may be those of changes that were never saved. */
  @Override
  public void uninstall() {
    super.uninstall();
    IFile file = marked;
    if (file != null && !PlatformUI.getWorkbench().isClosing()) {
      ProblemMarkers.checkSaved(file);
    }
  }

  @Override
  protected void reconcilerDocumentChanged(IDocument document) {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
