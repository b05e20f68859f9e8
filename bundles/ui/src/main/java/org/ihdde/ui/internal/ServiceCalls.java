package org.ihdde.ui.internal;

import java.io.IOException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Calls a service from the OSGi registry, and holds it no longer than the call. */
public final class ServiceCalls {
  /** What to do with a service. */
  public interface Use<S, R> {
    R apply(S service) throws IOException;
  }

  private ServiceCalls() {}

  public static <S, R> R call(Class<S> type, Use<S, R> use) throws IOException {
    BundleContext context = FrameworkUtil.getBundle(ServiceCalls.class).getBundleContext();
    ServiceReference<S> reference = context == null ? null : context.getServiceReference(type);
    S service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new IOException(
          "there is no " + type.getSimpleName() + "; is the bundle org.ihdde.services stopped?");
    }
    try {
      return use.apply(service);
    } finally {
      context.ungetService(reference);
    }
  }
}
