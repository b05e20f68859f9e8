package org.ihdde.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.ihdde.model.Models;
import org.osgi.framework.FrameworkUtil;

/** Copies the example models into a project. */
public final class ExamplesWizard extends Wizard implements INewWizard {
  private static final String FOLDER = "/examples/";

  private final FolderPage page =
      new FolderPage(
          "ihdde Examples",
          "Copy the example models and their tables. Files that exist are left as they are.",
          "ihdde-examples",
          "");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New ihdde Examples");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Map<String, byte[]> files = new TreeMap<>();
    for (URL entry :
        Collections.list(FrameworkUtil.getBundle(getClass()).findEntries(FOLDER, "*.*", true))) {
      try (InputStream contents = entry.openStream()) {
        files.put(entry.getPath().substring(FOLDER.length()), contents.readAllBytes());
      } catch (IOException unreadable) {
        page.setErrorMessage("Cannot read " + entry.getPath() + ": " + unreadable.getMessage());
        return false;
      }
    }
    return page.create(files, "thermostat." + Models.TEXT_EXTENSION);
  }
}
