package org.ihdde.tests.workbench.user;

import java.util.Arrays;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens the epidemic, and tries each feature of the editor. */
final class Editing {
  private final Screen screen;
  private final Properties seen;
  private final IFile file;
  private final ITextEditor editor;
  private final IDocument document;
  private final SourceViewer viewer;

  Editing(Screen screen, Properties seen, IFile file) throws Exception {
    this.screen = screen;
    this.seen = seen;
    this.file = file;
    editor = screen.get(() -> (ITextEditor) IDE.openEditor(Screen.page(), file));
    document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    viewer = (SourceViewer) editor.getAdapter(ITextOperationTarget.class);
  }

  void tryEverything() throws Exception {
    seen.setProperty("editor", editor.getSite().getId());
    StyleRange keyword =
        screen.await(
            "colours",
            () ->
                Optional.ofNullable(
                    viewer.getTextWidget().getStyleRangeAtOffset(offsetOf("state S"))));
    seen.setProperty("keywordIsBold", Boolean.toString(keyword.fontStyle == SWT.BOLD));
    readOutline();
    hoverAndFollow();
    mistype();

    screen.act(editor::doRevertToSaved);
    screen.until("the marker to go", () -> markers().length == 0);
    seen.setProperty("mended", "true");
    writeALeakingClamp();
    screen.act(
        () -> {
          editor.selectAndReveal(offsetOf("let exposing"), 0);
          viewer.setTopIndex(document.getLineOfOffset(offsetOf("let drug")));
        });
  }

  private void readOutline() throws Exception {
    String outline =
        screen.await(
            "the outline",
            () ->
                screen
                    .anywhere(Tree.class)
                    .map(
                        tree ->
                            Arrays.stream(tree.getItems())
                                .map(TreeItem::getText)
                                .toList()
                                .toString())
                    .filter(items -> items.contains("immunity"))
                    .findFirst());
    seen.setProperty("outline", outline);
  }

  private void hoverAndFollow() throws Exception {
    int use = offsetOf("t - latency") + "t - la".length();
    screen.act(
        () -> {
          editor.selectAndReveal(use, 0);
          editor.getAction("ShowInformation").run();
        });
    StyledText hover =
        screen.await(
            "the hover",
            () ->
                screen
                    .anywhere(StyledText.class)
                    .filter(text -> !text.getShell().equals(Screen.window()))
                    .findFirst());
    seen.setProperty("hover", screen.get(hover::getText));
    screen.photograph("hover");
    screen.act(
        () -> {
          hover.getShell().setVisible(false);
          editor.getAction("openDeclaration").run();
          int line = ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine();
          seen.setProperty("declaration", viewer.getTextWidget().getLine(line));
        });
  }

  private void mistype() throws Exception {
    screen.act(
        () ->
            Screen.page()
                .showView("org.eclipse.ui.views.ProblemView", null, IWorkbenchPage.VIEW_VISIBLE));
    type(offsetOf("state S"), "let late = latncy\n");
    IMarker marker = screen.await("a marker", () -> Arrays.stream(markers()).findFirst());
    seen.setProperty("marker", marker.getAttribute(IMarker.MESSAGE, ""));
    int start = marker.getAttribute(IMarker.CHAR_START, 0);
    seen.setProperty(
        "marked", document.get(start, marker.getAttribute(IMarker.CHAR_END, 0) - start));
    screen.until(
        "the Problems view",
        () ->
            screen
                .anywhere(Tree.class)
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .anyMatch(row -> row.getText().startsWith("Errors (1")));
  }

  private void writeALeakingClamp() throws Exception {
    type(offsetOf("state S"), "state stock = 1  stock' = -1  when stock < 0 { stock := 0 }\n");
    IMarker marker = screen.await("a warning", () -> Arrays.stream(markers()).findFirst());
    boolean warns = marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_WARNING;
    seen.setProperty(warns ? "warning" : "error", marker.getAttribute(IMarker.MESSAGE, ""));
    screen.act(editor::doRevertToSaved);
    screen.until("the warning to go", () -> markers().length == 0);
  }

  private void type(int offset, String text) throws Exception {
    screen.act(() -> viewer.getTextWidget().replaceTextRange(offset, 0, text));
  }

  private int offsetOf(String text) {
    return document.get().indexOf(text);
  }

  private IMarker[] markers() throws CoreException {
    return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
  }
}
