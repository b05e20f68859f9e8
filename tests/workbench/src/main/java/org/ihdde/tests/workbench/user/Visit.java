package org.ihdde.tests.workbench.user;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Makes a project, uses each part of the plug-in, writes down what it saw, and closes Eclipse. */
public final class Visit implements IStartup {
  private final Path root = Path.of(System.getProperty("ihdde.root"));
  private final Path out = Path.of(System.getProperty("ihdde.out"));
  private final Properties seen = new Properties();

  @Override
  public void earlyStartup() {
    new Thread(this::visitAndLeave, "user").start();
  }

  private void visitAndLeave() {
    Screen screen = new Screen(out);
    try {
      visit(screen);
    } catch (Exception | LinkageError failure) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      seen.setProperty("failure", trace.toString());
    }
    try (Writer file = Files.newBufferedWriter(out.resolve("seen.properties"))) {
      seen.store(file, null);
      screen.photograph("last");
    } catch (Exception failure) {
      ILog.of(Visit.class).error("Cannot leave the notes", failure);
    }
    screen.begin(
        () -> {
          Screen.page().closeAllEditors(false);
          PlatformUI.getWorkbench().close();
        });
  }

  private void visit(Screen screen) throws Exception {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("models");
    project.create(null);
    project.open(null);
    IFile epidemic =
        copy(
            Files.newInputStream(root.resolve("examples/epidemic.ihdde")),
            project.getFile("epidemic.ihdde"));
    for (String name : List.of("decay.ihdde", "decay.csv", "endless.ihdde", "stored.launch")) {
      copy(Visit.class.getResourceAsStream("/project/" + name), project.getFile(name));
    }
    copy(
        Files.newInputStream(root.resolve("examples/repressor.sbml")),
        project.getFile("repressor.xml"));
    screen.act(
        () -> {
          Screen.window().setBounds(Screen.window().getDisplay().getBounds());
          Screen.page().hideView(Screen.page().findViewReference("org.eclipse.ui.views.TaskList"));
        });

    Path xmi = root.resolve("emf-model/src/test/resources/everything-1.0.xmi");
    seen.setProperty(
        "emf.xmi",
        OtherEmfTool.describe(copy(Files.newInputStream(xmi), project.getFile("everything.xmi"))));
    seen.setProperty("emf.ihdde", OtherEmfTool.describe(project.getFile("decay.ihdde")));
    copy(
        Files.newInputStream(root.resolve("examples/neuron.ihdde")),
        project.getFile("neuron.ihdde"));
    IFile network =
        copy(
            Files.newInputStream(root.resolve("examples/hodgkin-huxley.ihdde")),
            project.getFile("network.ihdde"));
    seen.setProperty("emf.imports", OtherEmfTool.errors(network));
    new Editing(screen, seen, network).followIntoPart();
    project.getFile("neuron.ihdde").delete(true, null);
    screen.until(
        "a marker on the import", () -> network.findMarkers(IMarker.PROBLEM, true, 0).length > 0);
    seen.setProperty(
        "importGone",
        network.findMarkers(IMarker.PROBLEM, true, 0)[0].getAttribute(IMarker.MESSAGE, ""));
    network.delete(true, null);
    new Editing(screen, seen, epidemic).tryEverything();
    screen.act(
        () ->
            ((ISetSelectionTarget) Screen.page().findView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(epidemic)));
    new Running(screen, seen, project).tryEverything();
  }

  private static IFile copy(InputStream contents, IFile file) throws CoreException {
    file.create(contents, true, null);
    return file;
  }
}
