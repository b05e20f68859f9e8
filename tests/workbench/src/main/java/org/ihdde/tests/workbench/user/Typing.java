package org.ihdde.tests.workbench.user;

import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Writes and reworks a model with the keyboard alone. */
final class Typing {
  /** Longer than any pop-up waits before it opens by itself. */
  private static final int PAUSE_MILLISECONDS = 600;

  private final Screen screen;
  private final Properties seen;
  private final ITextEditor editor;
  private final IDocument document;

  Typing(Screen screen, Properties seen, IFile file) throws Exception {
    this.screen = screen;
    this.seen = seen;
    editor = screen.get(() -> (ITextEditor) IDE.openEditor(Screen.page(), file));
    document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    focus();
  }

  /** There is no window manager to give the focus back after a dialog. */
  private void focus() throws Exception {
    screen.until(
        "the focus",
        () -> {
          Screen.window().forceActive();
          editor.setFocus();
          return editor.getAdapter(Control.class).isFocusControl();
        });
  }

  void writeAModel() throws Exception {
    goTo(document.getLength());
    for (String line : List.of("output w = size * g", "automaton a {")) {
      Hands.type(line);
      Thread.sleep(PAUSE_MILLISECONDS);
      Hands.type("\n");
    }
    Hands.type("mode up {\ngoto up after 1\n}\n}\nlet b=gro");
    Hands.press("ctrl+space");
    seen.setProperty("completions", rowsWith("growth"));
    screen.photograph("completion");
    Hands.type("\n+szie");
    note("typed", "szie");

    Hands.press("ctrl+1");
    seen.setProperty("fixes", rowsWith("Change to"));
    screen.photograph("quick-fix");
    Hands.type("\n");
    screen.until("the fix", () -> !document.get().contains("szie"));
    Hands.press("ctrl+shift+f");
    note("formatted", "b = ");
    Hands.press("ctrl+slash");
    note("commented", "// let");

    Hands.press("ctrl+o");
    screen.until("the quick outline", () -> Display.getCurrent().getFocusControl() instanceof Text);
    Hands.type("gr");
    screen.photograph("quick-outline");
    Hands.type("\n");
    screen.until("the jump", () -> selection().equals("growth"));
    focus();
    goTo(document.get().indexOf("{") + 1);
    Hands.press("ctrl+shift+p");
    screen.until("the other bracket", () -> caret() == document.get().lastIndexOf('}') + 1);
    screen.act(() -> Screen.page().closeEditor(editor, false));
  }

  /** Starts from the target of a binding, which is declared in the imported file. */
  void renameAcrossImports() throws Exception {
    goTo(document.get().indexOf("synaptic :=") + 1);
    Hands.press("ctrl+shift+g");
    seen.setProperty("references", rowsWith("neuron.ihdde", "network.ihdde"));
    screen.photograph("references");
    screen.act(
        () -> {
          Screen.page()
              .hideView(Screen.page().findViewReference("org.eclipse.search.ui.views.SearchView"));
          Screen.page().activate(editor);
        });
    focus();
    Hands.press("alt+shift+r");
    Shell dialog = screen.dialog("Rename");
    screen.act(() -> Screen.all(dialog, Text.class).findFirst().orElseThrow().setText("current"));
    screen.photograph("rename");
    screen.closeWith(dialog, "OK");
    note("renamed", "current :=");
    focus();
    Hands.press("F3");
    screen.until("the declaration", () -> !editor.equals(Screen.page().getActiveEditor()));
    seen.setProperty(
        "inPart",
        screen.get(() -> Screen.page().getActiveEditor().getTitle() + ": " + selection()));
  }

  private void goTo(int offset) throws Exception {
    screen.act(() -> editor.selectAndReveal(offset, 0));
  }

  /** Returns what is selected in the active editor. */
  static String selection() {
    ITextEditor active = (ITextEditor) Screen.page().getActiveEditor();
    return ((ITextSelection) active.getSelectionProvider().getSelection()).getText();
  }

  /** Returns the text of the active editor. */
  static String text() {
    ITextEditor active = (ITextEditor) Screen.page().getActiveEditor();
    return active.getDocumentProvider().getDocument(active.getEditorInput()).get();
  }

  private int caret() {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset();
  }

  private void note(String key, String awaited) throws Exception {
    seen.setProperty(
        key,
        screen.await(
            awaited, () -> Optional.of(document.get()).filter(text -> text.contains(awaited))));
  }

  private String rowsWith(String... parts) throws Exception {
    return screen.await(
        parts[0],
        () ->
            screen
                .anywhere(Table.class)
                .map(Screen::rows)
                .filter(rows -> Stream.of(parts).allMatch(rows::contains))
                .findFirst());
  }
}
