package org.ihdde.ui.internal.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ihdde.services.ExportOptions;
import org.ihdde.ui.internal.Form;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.NameLists;

/** Asks for the model, the file to write, and the form of the FMU. */
@SuppressWarnings("NullAway.Init") // A page gets its widgets in createControl.
final class ExportPage extends WizardPage {
  private final Optional<IFile> selected;
  private Text model;
  private Text target;
  private Combo version;
  private Text tunable;
  private Button sources;
  private Button compile;

  ExportPage(Optional<IFile> selected) {
    super("fmu");
    this.selected = selected;
    setTitle("Co-simulation FMU");
    setDescription("Wrap the model and its solver for any FMI master.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    model = form.model();
    target = form.file("&To file:", "", SWT.SAVE);
    version = form.choice("FMI &version:", List.of("2", "3"));
    tunable = form.text("T&unable parameters:", "none; or names with commas, or all");
    sources = form.check("Add C &sources, from which other platforms can build the FMU");
    compile = form.check("&Compile the model, which is faster and takes a C compiler");
    setControl(form.control());
    model.addListener(SWT.Modify, event -> proposeTarget());
    selected.ifPresent(file -> model.setText(file.getFullPath().toString()));
  }

  Optional<IFile> model() {
    return ModelFiles.at(model.getText().strip());
  }

  Path target() {
    return Path.of(target.getText().strip());
  }

  ExportOptions options() {
    return ExportOptions.DEFAULT
        .withFmiVersion(Integer.parseInt(version.getText()))
        .withTunable(NameLists.split(tunable.getText()))
        .withCSources(sources.getSelection())
        .withCompilation(compile.getSelection());
  }

  private void proposeTarget() {
    model()
        .map(IFile::getLocation)
        .ifPresent(
            file ->
                target.setText(file.removeFileExtension().addFileExtension("fmu").toOSString()));
  }

  private void validate() {
    String fault = null;
    if (model().isEmpty()) {
      fault = "Choose a model in the workspace.";
    } else if (!isFmuPath()) {
      fault = "Give the full path of a file that ends in .fmu.";
    }
    setErrorMessage(fault);
    setPageComplete(fault == null);
  }

  private boolean isFmuPath() {
    try {
      return target().isAbsolute() && target().toString().endsWith(".fmu");
    } catch (InvalidPathException malformed) {
      return false;
    }
  }
}
