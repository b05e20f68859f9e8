package org.ihdde.ui.internal.launch;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.ihdde.ui.internal.Form;
import org.ihdde.ui.internal.ModelFiles;

/** A tab whose text fields and choices each hold one attribute. */
final class FieldTab extends AbstractLaunchConfigurationTab {
  private final String name;
  private final Function<ILaunchConfiguration, Optional<String>> review;
  private final BiConsumer<Form, Map<Field, Control>> layout;
  private final Map<Field, Control> fields = new EnumMap<>(Field.class);

  FieldTab(
      String name,
      Function<ILaunchConfiguration, Optional<String>> review,
      BiConsumer<Form, Map<Field, Control>> layout) {
    this.name = name;
    this.review = review;
    this.layout = layout;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::updateLaunchConfigurationDialog);
    layout.accept(form, fields);
    setControl(form.control());
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    configuration.setAttribute(Field.FORMAT.key(), Field.FORMAT.initial());
    ModelFiles.of(DebugUITools.getSelectedResource())
        .ifPresent(
            file -> configuration.setAttribute(Field.MODEL.key(), file.getFullPath().toString()));
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      Map<String, Object> attributes = configuration.getAttributes();
      fields.forEach(
          (field, control) -> {
            if (control instanceof Combo combo) {
              combo.setText(field.in(attributes));
            } else {
              ((Text) control).setText(field.in(attributes));
            }
          });
    } catch (CoreException unreadable) {
      setErrorMessage(unreadable.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    fields.forEach(
        (field, control) -> {
          String text = Form.textOf(control);
          configuration.setAttribute(field.key(), text);
          if (field == Field.MODEL) {
            configuration.setMappedResources(
                ModelFiles.at(text).map(file -> new IResource[] {file}).orElse(null));
          }
        });
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    Optional<String> fault = review.apply(configuration);
    setErrorMessage(fault.orElse(null));
    return fault.isEmpty();
  }
}
