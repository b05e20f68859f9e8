package org.ihdde.ui.internal.launch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.ihdde.services.ExportOptions;
import org.ihdde.ui.internal.Form;

/** Asks for the form of the FMU. */
@SuppressWarnings("NullAway.Init") // A page gets its widgets in createControl.
final class ExportPage extends TargetPage {
  private Combo version;
  private Text tunable;
  private Button sources;
  private Button compile;
  private Button verify;

  ExportPage(IStructuredSelection selection) {
    super(selection, List.of("fmu"));
    setTitle("Co-simulation FMU");
    setDescription("Wrap the model and its solver for any FMI master.");
  }

  @Override
  void addFields(Form form) {
    version = form.choice("FMI &version:", List.of("2", "3"));
    tunable = form.text("T&unable parameters:", "none; or names with commas, or all");
    sources = form.check("Add C &sources, from which other platforms can build the FMU");
    compile = form.check("&Compile the model, which is faster and takes a C compiler");
    verify = form.check("Verif&y: run the FMU in a master, beside a direct solve");
  }

  @Override
  Optional<String> fault() {
    Stream<String> names =
        Entries.split(tunable.getText()).stream().filter(name -> !name.equals("all"));
    return model().flatMap(valid -> Review.unknownName(valid, names));
  }

  ExportOptions options() {
    return ExportOptions.DEFAULT
        .withFmiVersion(Integer.parseInt(version.getText()))
        .withTunable(Entries.split(tunable.getText()))
        .withCSources(sources.getSelection())
        .withCompilation(compile.getSelection())
        .withVerification(verify.getSelection());
  }
}
