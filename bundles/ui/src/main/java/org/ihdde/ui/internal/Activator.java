package org.ihdde.ui.internal;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Keeps the markers of model files current while the plug-in is active. */
public final class Activator implements BundleActivator {
  public static final String ID = "org.ihdde.ui";

  /** Loading this class activates the plug-in, so that files are checked before any is opened. */
  public static final class Startup implements IStartup {
    @Override
    public void earlyStartup() {}
  }

  private final IResourceChangeListener listener = ProblemMarkers::checkChangedFiles;

  @Override
  public void start(BundleContext context) {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void stop(BundleContext context) {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    Job.getJobManager().cancel(ID);
  }
}
