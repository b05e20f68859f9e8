package org.ihdde.ui.internal.launch;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.ui.internal.Form;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.UiThread;

/** Asks for a model, and for the file to write it to. */
@SuppressWarnings("NullAway.Init") // A page gets its widgets in createControl.
class TargetPage extends WizardPage {
  private final Reviewer reviewer = new Reviewer();
  private final Optional<IFile> selected;
  private final List<String> extensions;
  private Text model;
  private Text target;

  /** Takes the extensions that the file may have. It proposes the first that is not the model's. */
  TargetPage(IStructuredSelection selection, List<String> extensions) {
    super("target");
    this.extensions = extensions;
    selected =
        ModelFiles.of(selection.getFirstElement())
            .or(
                () ->
                    UiThread.page()
                        .map(IWorkbenchPage::getActiveEditor)
                        .flatMap(editor -> ModelFiles.of(editor.getEditorInput())));
    setPageComplete(false);
  }

  void addFields(Form form) {}

  /** Returns what is wrong with the further fields. */
  Optional<String> fault() {
    return Optional.empty();
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    model = form.model();
    target = form.file("&To file:", "", SWT.SAVE);
    addFields(form);
    setControl(form.control());
    model.addListener(SWT.Modify, event -> file().map(IFile::getLocation).ifPresent(this::propose));
    selected.ifPresent(file -> model.setText(file.getFullPath().toString()));
  }

  private Optional<IFile> file() {
    return ModelFiles.at(model.getText().strip());
  }

  /** Returns the model, if it can be read and has no errors. */
  Optional<Model> model() {
    return reviewer.model(model.getText().strip());
  }

  private Path target() {
    return Path.of(target.getText().strip());
  }

  private void propose(IPath source) {
    String other =
        extensions.stream()
            .filter(each -> !each.equalsIgnoreCase(source.getFileExtension()))
            .findFirst()
            .orElseThrow();
    target.setText(source.removeFileExtension().addFileExtension(other).toOSString());
  }

  private void validate() {
    Optional<String> fault;
    if (file().isEmpty()) {
      fault = Optional.of("Choose a model in the workspace.");
    } else if (!isTargetUsable()) {
      fault =
          Optional.of(
              "Give the full path of a file that ends in ."
                  + String.join(" or .", extensions)
                  + ".");
    } else if (ModelFiles.onDisk(target()).equals(file())) {
      fault = Optional.of("That is the model itself.");
    } else {
      fault = fault();
    }
    setErrorMessage(fault.orElse(null));
    setPageComplete(fault.isEmpty());
  }

  private boolean isTargetUsable() {
    try {
      return target().isAbsolute()
          && extensions.stream().anyMatch(each -> target().toString().endsWith("." + each));
    } catch (InvalidPathException malformed) {
      return false;
    }
  }

  /** Writes the file. */
  interface Writer<R> {
    R write(Model model, Path target, IProgressMonitor monitor) throws IOException;
  }

  /** Saves the editors, and runs a writer. If there is no result, the user knows why. */
  <R> Optional<R> write(Writer<R> writer) {
    IFile source = file().orElseThrow();
    Path file = target();
    if (!IDE.saveAllEditors(new IResource[] {source.getProject()}, true)
        || (Files.isRegularFile(file)
            && !MessageDialog.openQuestion(getShell(), getTitle(), "Replace " + file + "?"))) {
      return Optional.empty();
    }
    List<R> result = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                try {
                  result.add(
                      writer.write(
                          Models.load(ModelFiles.location(source)).model(), file, monitor));
                } catch (IOException failure) {
                  throw new InvocationTargetException(failure);
                }
              });
    } catch (InvocationTargetException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      if (!(cause instanceof CancellationException)) {
        MessageDialog.openError(getShell(), "Cannot Export", cause.getMessage());
      }
    } catch (InterruptedException cancelled) {
      // The file is as it was.
    }
    ModelFiles.refresh(file);
    return result.stream().findFirst();
  }
}
