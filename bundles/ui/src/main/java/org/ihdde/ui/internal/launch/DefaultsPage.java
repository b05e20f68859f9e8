package org.ihdde.ui.internal.launch;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ihdde.model.Model;
import org.ihdde.services.RunOptions;
import org.ihdde.ui.internal.Form;

/** Asks for the values and settings that become the defaults of an FMU. */
final class DefaultsPage extends WizardPage {
  private final Map<Field, Control> fields = new EnumMap<>(Field.class);
  private final Supplier<Optional<Model>> model;

  DefaultsPage(Supplier<Optional<Model>> model) {
    super("defaults");
    this.model = model;
    setTitle("Defaults of the FMU");
    setDescription("A master starts from these values, and the FMU solves with these settings.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    RunTabs.values(form, fields);
    RunTabs.settings(form, fields);
    setControl(form.control());
  }

  RunOptions options() {
    Map<String, String> typed = new HashMap<>();
    fields.forEach((field, control) -> typed.put(field.key(), Form.textOf(control)));
    return new Entries(typed).runOptions();
  }

  private void validate() {
    Optional<String> fault;
    try {
      RunOptions options = options();
      fault = model.get().flatMap(valid -> Review.unknownName(valid, Review.namesIn(options)));
    } catch (IllegalArgumentException unusable) {
      fault = Optional.of(String.valueOf(unusable.getMessage()));
    }
    setErrorMessage(fault.orElse(null));
    setPageComplete(fault.isEmpty());
  }
}
