package org.ihdde.tests.workbench.user;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Makes a project, uses each part of the plug-in, writes down what it saw, and closes Eclipse. */
public final class Visit implements IStartup {
  private final Path root = Path.of(System.getProperty("ihdde.root"));
  private final Path out = Path.of(System.getProperty("ihdde.out"));
  private final Screen screen = new Screen(out);
  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("models");
  private final Properties seen = new Properties();

  @Override
  public void earlyStartup() {
    new Thread(this::visitAndLeave, "user").start();
  }

  private void visitAndLeave() {
    Wizards wizards = new Wizards(screen);
    attempt("project", () -> makeProject(wizards));
    attempt("typing", () -> new Typing(screen, seen, project.getFile("typed.ihdde")).writeAModel());
    attempt("emf", this::useOtherTools);
    attempt("imports", this::useImports);
    attempt(
        "editing",
        () -> new Editing(screen, seen, project.getFile("epidemic.ihdde")).tryEverything());
    Running running = new Running(screen, seen, project);
    attempt("simulating", running::simulate);
    attempt("analysing", running::analyse);
    attempt(
        "exporting",
        () ->
            seen.setProperty(
                "verified", wizards.exportAndVerify(project.getFile("epidemic.ihdde"))));
    attempt(
        "converting",
        () -> {
          wizards.convert(project.getFile("root.ihdde"));
          mendXmi(project.getFile("root.xmi"));
        });
    Exploring exploring = new Exploring(screen, seen, project);
    attempt("failing", exploring::slideAndFail);
    attempt(
        "large",
        () -> exploring.largeModel(copy("tests/benchmarks/models/ring.ihdde", "ring.ihdde")));
    attempt("exploring", exploring::inBothThemes);
    attempt("examples", () -> wizards.create("examples", "New ihdde Examples"));
    try (Writer file = Files.newBufferedWriter(out.resolve("seen.properties"))) {
      seen.store(file, null);
    } catch (IOException failure) {
      ILog.of(Visit.class).error("Cannot leave the notes", failure);
    }
    screen.begin(() -> PlatformUI.getWorkbench().close());
  }

  /** Notes a failure with a picture, and leaves a clear screen, so that the rest is still tried. */
  private void attempt(String name, Screen.Step stage) {
    try {
      try {
        stage.run();
      } catch (Exception | LinkageError failure) {
        fail(failure);
        screen.photograph("failure-" + name);
      }
      screen.act(
          () -> {
            Stream.of(Screen.window().getShells())
                .filter(shell -> !shell.isDisposed() && shell.isVisible())
                .forEach(Shell::close);
            Screen.page().closeAllEditors(false);
          });
    } catch (Exception failure) {
      fail(failure);
    }
  }

  private void fail(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    seen.setProperty("failure", seen.getProperty("failure", "") + trace);
  }

  /** The workspace is empty, so the wizard has to make the project. */
  private void makeProject(Wizards wizards) throws Exception {
    screen.act(
        () -> {
          Screen.window().setBounds(Screen.window().getDisplay().getBounds());
          Screen.page().hideView(Screen.page().findViewReference("org.eclipse.ui.views.TaskList"));
        });
    wizards.create("newModel", "New ihdde Model");
    for (String name :
        List.of(
            "decay.ihdde",
            "decay.csv",
            "endless.ihdde",
            "root.ihdde",
            "spread.ihdde",
            "typed.ihdde",
            "stored.launch")) {
      project.getFile(name).create(Visit.class.getResourceAsStream("/project/" + name), true, null);
    }
    copy("examples/epidemic.ihdde", "epidemic.ihdde");
    copy("examples/repressor.sbml", "repressor.xml");
    copy("examples/thermostat.ihdde", "thermostat.ihdde");
  }

  private void useOtherTools() throws Exception {
    IFile xmi = copy("emf-model/src/test/resources/everything-1.0.xmi", "everything.xmi");
    seen.setProperty("emf.xmi", OtherEmfTool.describe(xmi));
    seen.setProperty("emf.ihdde", OtherEmfTool.describe(project.getFile("decay.ihdde")));
    xmi.delete(true, null);
  }

  private void useImports() throws Exception {
    IFile neuron = copy("examples/neuron.ihdde", "neuron.ihdde");
    IFile network = copy("examples/hodgkin-huxley.ihdde", "network.ihdde");
    seen.setProperty("emf.imports", OtherEmfTool.errors(network));
    new Typing(screen, seen, network).renameAcrossImports();
    seen.setProperty("renamedInPart", Files.readString(neuron.getLocation().toPath()));
    screen.act(() -> Screen.page().closeAllEditors(false));
    neuron.delete(true, null);
    seen.setProperty("importGone", markerOn(network).getAttribute(IMarker.MESSAGE, ""));
    network.delete(true, null);
  }

  private IMarker markerOn(IFile file) throws Exception {
    return screen.await(
        "a marker on " + file,
        () -> Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0)).findFirst());
  }

  /** Misspells a name in a file, and takes the quick fix of its marker. */
  private void mendXmi(IFile file) throws Exception {
    screen.until("the converted model", file::exists);
    Path path = file.getLocation().toPath();
    byte[] broken =
        Files.readString(path)
            .replace("symbol=\"k\"", "symbol=\"kk\"")
            .getBytes(StandardCharsets.UTF_8);
    file.setContents(new ByteArrayInputStream(broken), true, false, null);
    IMarker marker = markerOn(file);
    seen.setProperty("xmi", marker.getAttribute(IMarker.MESSAGE, ""));
    screen.act(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker));
    screen.until("the marker to go", () -> file.findMarkers(IMarker.PROBLEM, true, 0).length == 0);
  }

  private IFile copy(String source, String name) throws IOException, CoreException {
    IFile file = project.getFile(name);
    file.create(Files.newInputStream(root.resolve(source)), true, null);
    return file;
  }
}
