package org.ihdde.ui.internal.launch;

import java.util.Locale;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.ihdde.ui.internal.Activator;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.UiThread;

/** Run As: launches the model's configuration for a task, and creates one if there is none. */
public final class RunShortcut implements ILaunchShortcut, IExecutableExtension {
  private static final String TYPE = Activator.ID + ".run";

  private Task task = Task.SIMULATION;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object key) {
    task = Task.valueOf(key.toString().toUpperCase(Locale.ROOT));
  }

  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection chosen) {
      ModelFiles.of(chosen.getFirstElement()).ifPresent(file -> launch(file, mode));
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    ModelFiles.of(editor.getEditorInput()).ifPresent(file -> launch(file, mode));
  }

  private void launch(IFile file, String mode) {

    try {
      ILaunchConfiguration configuration = configurationOf(file);
      // Reading a large model would hold up the UI thread.
      Job.createSystem(
              "Review " + configuration.getName(),
              (ICoreRunnable)
                  monitor -> {
                    boolean ready = new Reviewer().fault(configuration).isEmpty();
                    UiThread.later(
                        ready
                            ? () -> DebugUITools.launch(configuration, mode)
                            : () -> edit(configuration));
                  })
          .schedule();
    } catch (CoreException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }

  /** The dialog says what is missing or misspelt. */
  private static void edit(ILaunchConfiguration configuration) {
    UiThread.page()
        .ifPresent(
            page ->
                DebugUITools.openLaunchConfigurationDialog(
                    page.getWorkbenchWindow().getShell(),
                    configuration,
                    IDebugUIConstants.ID_RUN_LAUNCH_GROUP,
                    null));
  }

  private ILaunchConfiguration configurationOf(IFile file) throws CoreException {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = launches.getLaunchConfigurationType(TYPE);
    String path = file.getFullPath().toString();
    for (ILaunchConfiguration existing : launches.getLaunchConfigurations(type)) {
      Map<String, Object> attributes = existing.getAttributes();
      if (Field.MODEL.in(attributes).equals(path) && Field.TASK.in(attributes).equals(task.key())) {
        return existing;
      }
    }
    String name = file.getFullPath().removeFileExtension().lastSegment() + " " + task.key();
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(null, launches.generateLaunchConfigurationName(name));
    for (Field field : Field.values()) {
      created.setAttribute(field.key(), field.initial());
    }
    created.setAttribute(Field.MODEL.key(), path);
    created.setAttribute(Field.TASK.key(), task.key());
    created.setMappedResources(new IResource[] {file});
    return created.doSave();
  }
}
