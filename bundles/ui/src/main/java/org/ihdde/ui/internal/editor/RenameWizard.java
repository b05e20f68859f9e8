package org.ihdde.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.ihdde.model.Named;
import org.ihdde.ui.internal.Form;
import org.ihdde.ui.internal.text.ModelText;

/** Asks for a new name. Eclipse adds the preview, and undoes the change in all files at once. */
final class RenameWizard extends RefactoringWizard {
  private final RenameRefactoring refactoring;

  private RenameWizard(RenameRefactoring refactoring) {
    super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
    this.refactoring = refactoring;
    setDefaultPageTitle("Rename");
  }

  static void open(Shell shell, IDocument document, ModelText text, Named element) {
    // An import is read from the disk, so the files must be what their editors show.
    IResource[] everything = {ResourcesPlugin.getWorkspace().getRoot()};
    if (!IDE.saveAllEditors(everything, true)) {
      return;
    }
    RenameWizard wizard = new RenameWizard(new RenameRefactoring(document, text, element));
    try {
      new RefactoringWizardOpenOperation(wizard).run(shell, "Rename");
    } catch (InterruptedException cancelled) {
      // The user has cancelled the search, and nothing has changed.
    }
  }

  @Override
  protected void addUserInputPages() {
    addPage(new NamePage());
  }

  @SuppressWarnings("NullAway.Init") // A page gets its widgets in createControl.
  private final class NamePage extends UserInputWizardPage {
    private Text name;

    NamePage() {
      super("name");
    }

    @Override
    public void createControl(Composite parent) {
      Form form = new Form(parent, this::validate);
      name = form.text("&New name:", "");
      name.setText(refactoring.oldName());
      name.selectAll();
      name.setFocus();
      setControl(form.control());
    }

    private void validate() {
      Optional<String> fault = refactoring.choose(name.getText().strip());
      setErrorMessage(fault.orElse(null));
      setPageComplete(fault.isEmpty() && !name.getText().strip().equals(refactoring.oldName()));
    }
  }
}
