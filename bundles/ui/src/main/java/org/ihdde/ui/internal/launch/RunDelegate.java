package org.ihdde.ui.internal.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Starts the job of a launch configuration. */
public final class RunDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    try {
      new RunJob(configuration.getName(), request(configuration)).schedule();
    } catch (IllegalArgumentException unusable) {
      throw new CoreException(Status.error(unusable.getMessage()));
    } finally {
      // There is no process for the Debug view to show.
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  /**
   * Returns what a configuration asks for.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static RunRequest request(ILaunchConfiguration configuration) throws CoreException {
    Map<String, Object> attributes = configuration.getAttributes();
    try {
      Path model = RunJob.modelAt(Field.MODEL.in(attributes));
      return RunRequest.of(attributes, model.resolveSibling(""));
    } catch (IOException missing) {
      throw new IllegalArgumentException(missing.getMessage(), missing);
    }
  }
}
