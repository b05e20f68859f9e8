package org.ihdde.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.text.Edit;
import org.ihdde.ui.internal.text.ModelText;
import org.ihdde.ui.internal.text.Renaming;

/** Renames an element in its own file, and in all of the workspace that reach it by imports. */
final class RenameRefactoring extends Refactoring {
  private final IDocument document;
  private final ModelText edited;
  private final Named element;
  private Renaming renaming;
  private CompositeChange changes = new CompositeChange("Rename");

  RenameRefactoring(IDocument document, ModelText edited, Named element) {
    this.document = document;
    this.edited = edited;
    this.element = element;
    this.renaming = new Renaming(element, element.getName());
  }

  String oldName() {
    return element.getName();
  }

  /** Takes the new name, and returns what is wrong with it. */
  Optional<String> choose(String name) {
    renaming = new Renaming(element, name);
    return renaming.faultOfName();
  }

  @Override
  public String getName() {
    return "Rename " + oldName();
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    SourcePosition place = Sources.namePosition(element);
    boolean editable =
        edited.declares(element)
            || (place.offset() >= 0 && ModelFiles.onDisk(Path.of(place.file())).isPresent());
    return editable
        ? new RefactoringStatus()
        : RefactoringStatus.createFatalErrorStatus(
            "'"
                + oldName()
                + "' is declared in "
                + place.file()
                + ", which is no model text in the workspace.");
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
    RefactoringStatus status = new RefactoringStatus();
    changes = new CompositeChange(getName());
    if (ModelFiles.onDisk(Path.of(edited.file())).isEmpty()) {
      add(new DocumentChange(edited.file(), document), edited, status);
      status.addWarning("Files outside the workspace that import this one are not changed.");
    }
    Documents.mentioning(oldName(), monitor)
        .forEach((file, text) -> add(new TextFileChange(file.getName(), file), text, status));
    for (IFile file : ModelFiles.within(ResourcesPlugin.getWorkspace().getRoot())) {
      if (!ModelFiles.isText(file.getName()) && ModelFiles.text(file).contains("href=")) {
        checkXmi(file, status);
      }
    }
    return status;
  }

  private void add(TextChange change, ModelText text, RefactoringStatus status) {
    List<Edit> edits = renaming.edits(text);
    if (!edits.isEmpty()) {
      renaming
          .conflict(text)
          .ifPresent(
              why -> status.addFatalError("Cannot rename in " + change.getName() + ": " + why));
      change.setEdit(ModelFiles.textEdit(edits));
      changes.add(change);
    } else if (text.read().hasErrors() && text.text().contains("import")) {
      status.addWarning(change.getName() + " has errors, which may hide uses of the name.");
    }
  }

  private void checkXmi(IFile file, RefactoringStatus status) throws CoreException {
    try {
      if (renaming.isUsedBy(Models.load(ModelFiles.location(file)).partialModel())) {
        status.addError(file.getFullPath() + " uses the name too. XMI is not changed.");
      }
    } catch (IOException unreadable) {
      throw new CoreException(Status.error("Cannot read " + file.getFullPath(), unreadable));
    }
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return changes;
  }
}
