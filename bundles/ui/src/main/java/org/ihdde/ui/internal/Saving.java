package org.ihdde.ui.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ihdde.io.OutputFile;
import org.ihdde.io.plot.Drawing;
import org.ihdde.io.plot.Figure;

/** Asks for a file, and writes it in the background, whole or not at all. */
public final class Saving {
  /** Writes the contents of a file. */
  public interface Contents {
    void write(Path file, OutputStream out) throws IOException;
  }

  private Saving() {}

  /** Saves a drawing as SVG or PNG, by the extension that the user gives. */
  public static void picture(Shell shell, Path model, String suffix, Drawing drawing) {
    ask(
        shell,
        model,
        suffix + ".svg",
        "*.svg;*.png",
        (file, out) ->
            drawing.write(
                Figure.Format.of(file)
                    .orElseThrow(
                        () -> new IOException("the name of a picture must end in .svg or .png")),
                out));
  }

  /** Proposes the model's name with a suffix in place of its extension. */
  public static void ask(Shell shell, Path model, String suffix, String filter, Contents contents) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {filter});
    dialog.setFilterPath(model.resolveSibling("").toString());
    dialog.setFileName(String.valueOf(model.getFileName()).replaceFirst("\\.\\w+$", "") + suffix);
    String chosen = dialog.open();
    if (chosen != null) {
      Job.create("Save " + chosen, (IJobFunction) monitor -> write(Path.of(chosen), contents))
          .schedule();
    }
  }

  private static IStatus write(Path file, Contents contents) {
    try (OutputFile out = OutputFile.open(file)) {
      contents.write(file, out);
      out.commit();
    } catch (IOException failure) {
      return Status.error(String.valueOf(failure.getMessage()));
    }
    ModelFiles.refresh(file);
    return Status.OK_STATUS;
  }
}
