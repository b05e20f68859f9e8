package org.ihdde.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.jspecify.annotations.Nullable;

/** Rows of labelled fields, which report each change. */
public final class Form {
  private final Composite rows;
  private final Runnable changed;

  public Form(Composite parent, Runnable changed) {
    this.rows = new Composite(parent, SWT.NONE);
    this.changed = changed;
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(rows);
  }

  public Composite control() {
    return rows;
  }

  /** Returns what a text field or a choice holds. */
  public static String textOf(Control field) {
    return field instanceof Combo combo ? combo.getText() : ((Text) field).getText();
  }

  /** Adds rows, and returns what shows or hides them. */
  public Consumer<Boolean> optional(Runnable addRows) {
    int before = rows.getChildren().length;
    addRows.run();
    List<Control> added = Stream.of(rows.getChildren()).skip(before).toList();
    return shown -> {
      for (Control control : added) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
      }
      rows.layout();
      // The launch dialog measures its tabs only once.
      for (Composite around = rows.getParent(); around != null; around = around.getParent()) {
        if (around instanceof ScrolledComposite scrolled && scrolled.getContent() != null) {
          scrolled.setMinHeight(
              scrolled.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
        }
      }
    };
  }

  /** Adds a text field, with a hint that shows while it is empty. */
  public Text text(String label, String hint) {
    return text(label, hint, 2);
  }

  /** Adds a field of several lines, which takes the spare height. */
  public Text lines(String label, String tip) {
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label(label));
    Text text = new Text(rows, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    text.setToolTipText(tip);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(300, 70).applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  public Combo choice(String label, List<String> items) {
    label(label);
    Combo combo = new Combo(rows, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
    return combo;
  }

  public Button check(String label) {
    Button button = new Button(rows, SWT.CHECK);
    button.setText(label);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
    button.addListener(SWT.Selection, event -> changed.run());
    return button;
  }

  /** Adds a field for a file on the disk; the style is {@code SWT.OPEN} or {@code SWT.SAVE}. */
  public Text file(String label, String hint, int style) {
    Text text = text(label, hint, 1);
    browse(text, () -> new FileDialog(rows.getShell(), style).open());
    return text;
  }

  /** Adds a field for the workspace path of a model. */
  public Text model() {
    Text text = text("&Model:", "/project/model.ihdde", 1);
    browse(text, this::chooseModel);
    return text;
  }

  /** Adds a field for the workspace path of a project or folder. */
  public Text folder() {
    Text text = text("&Project or folder:", "", 1);
    browse(text, this::chooseFolder);
    return text;
  }

  private @Nullable String chooseFolder() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(rows.getShell(), null, false, "Choose a folder.");
    return dialog.open() == Window.OK && dialog.getResult().length > 0
        ? ((IPath) dialog.getResult()[0]).makeRelative().toString()
        : null;
  }

  private Text text(String label, String hint, int columns) {
    label(label);
    Text text = new Text(rows, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(300, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  private Label label(String text) {
    Label label = new Label(rows, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  private void browse(Text target, Supplier<@Nullable String> dialog) {
    Button button = new Button(rows, SWT.PUSH);
    button.setText("Browse...");
    GridDataFactory.swtDefaults().applyTo(button);
    button.addSelectionListener(
        SelectionListener.widgetSelectedAdapter(
            event -> Optional.ofNullable(dialog.get()).ifPresent(target::setText)));
  }

  private @Nullable String chooseModel() {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            rows.getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle("Choose a Model");
    dialog.setAllowMultiple(false);
    dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
    dialog.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer viewer, Object parent, Object element) {
            return !(element instanceof IFile file) || ModelFiles.isModel(file);
          }
        });
    return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
        ? file.getFullPath().toString()
        : null;
  }
}
