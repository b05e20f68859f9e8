package org.ihdde.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.ihdde.ui.internal.Actions;
import org.ihdde.ui.internal.Activator;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.UiThread;
import org.ihdde.ui.internal.text.Edit;
import org.ihdde.ui.internal.text.ModelText;
import org.ihdde.ui.internal.text.Typing;
import org.jspecify.annotations.Nullable;

/** The editor of model text. */
public final class ModelEditor extends TextEditor {
  private static final String MATCHING = Activator.ID + ".matchingBrackets";
  private static final String MATCHING_COLOUR = MATCHING + "Colour";
  private static final List<String> IN_MENU =
      List.of(
          "openDeclaration",
          "quickOutline",
          "findReferences",
          "rename",
          "format",
          "toggleComment",
          "showDiagram");

  private final List<Consumer<ModelText>> observers = new ArrayList<>();
  private final BracketMatcher brackets = new BracketMatcher();
  private @Nullable ModelText latest;

  public ModelEditor() {
    EditorsUI.getPreferenceStore().setDefault(MATCHING, true);
    EditorsUI.getPreferenceStore().setDefault(MATCHING_COLOUR, "140,140,140");
    setSourceViewerConfiguration(new Configuration(this, getPreferenceStore()));
  }

  /** Reads the text as it is now. */
  public ModelText read() {
    return Documents.read(document());
  }

  /** Passes on each new reading of the text, on the UI thread, from the latest one on. */
  public void observe(Consumer<ModelText> observer) {
    observers.add(observer);
    if (latest != null) {
      observer.accept(latest);
    }
  }

  public void forget(Consumer<ModelText> observer) {
    observers.remove(observer);
  }

  void publish(ModelText text) {
    UiThread.later(
        () -> {
          latest = text;
          List.copyOf(observers).forEach(observer -> observer.accept(text));
        });
  }

  /** Selects the name of an element, in whichever file declares it. */
  public void reveal(ModelText text, EObject element) {
    SourcePosition name = Sources.namePosition(element);
    if (text.declares(element)) {
      selectAndReveal(name.offset(), name.length());
    } else {
      ModelFiles.reveal(name);
    }
  }

  IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  private ITextSelection selection() {
    return (ITextSelection) getSelectionProvider().getSelection();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type.equals(IContentOutlinePage.class)
        ? type.cast(new OutlinePage(this))
        : super.getAdapter(type);
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {Activator.ID + ".editing"});
  }

  @Override
  protected boolean isTabsToSpacesConversionEnabled() {
    return true;
  }

  @Override
  protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
    support.setCharacterPairMatcher(brackets);
    support.setMatchingCharacterPainterPreferenceKeys(MATCHING, MATCHING_COLOUR);
    super.configureSourceViewerDecorationSupport(support);
  }

  @Override
  protected void createActions() {
    super.createActions();
    command("openDeclaration", "Open &Declaration", () -> withName(this::reveal));
    command("quickOutline", "Quick &Outline", () -> new QuickOutline(this).open());
    command(
        "findReferences",
        "Find Re&ferences",
        () -> withName((text, name) -> ReferenceQuery.run(name)));
    command(
        "rename",
        "Re&name...",
        () ->
            withName(
                (text, name) -> RenameWizard.open(getSite().getShell(), document(), text, name)));
    command("format", "For&mat", this::format);
    command("toggleComment", "Toggle Comm&ent", this::toggleComment);
    setAction(
        "showDiagram", Actions.of("Show Dia&gram", () -> UiThread.show(Activator.ID + ".diagram")));
    command("matchingBracket", "Go to Matching Bracket", this::goToMatchingBracket);
  }

  private void command(String name, String label, Runnable work) {
    Action action = Actions.of(label, work);
    action.setActionDefinitionId(Activator.ID + "." + name);
    setAction(name, action);
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    IN_MENU.forEach(name -> addAction(menu, ITextEditorActionConstants.GROUP_EDIT, name));
  }

  private void withName(BiConsumer<ModelText, Named> work) {
    ModelText text = read();
    text.mentionAt(selection().getOffset())
        .ifPresentOrElse(
            mention -> work.accept(text, mention.element()),
            () -> setStatusLineErrorMessage("Put the caret on a declared name"));
  }

  private void format() {
    String text = document().get();
    try {
      String lineEnd = TextUtilities.getDefaultLineDelimiter(document());
      String formatted = Models.format(text, getEditorInput().getName());
      change(Edit.between(text, formatted.replaceAll("\r?\n", lineEnd)));
    } catch (InvalidModelException invalid) {
      setStatusLineErrorMessage("Cannot format: " + invalid.problems().get(0));
    }
  }

  private void toggleComment() {
    change(
        Typing.toggleComments(document().get(), selection().getOffset(), selection().getLength()));
  }

  /** Applies edits as one step of Undo. */
  private void change(List<Edit> edits) {
    if (edits.isEmpty() || !validateEditorInputState()) {
      return;
    }
    boolean caretOnly = selection().getLength() == 0;
    IRewriteTarget target = getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      ModelFiles.textEdit(edits).apply(document(), TextEdit.NONE);
    } catch (BadLocationException outside) {
      throw new IllegalStateException(outside);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
    if (caretOnly) {
      // What is inserted at the caret would stay selected, and the next key would delete it.
      getSourceViewer().setSelectedRange(selection().getOffset(), 0);
    }
  }

  private void goToMatchingBracket() {
    IRegion pair = brackets.match(document(), selection().getOffset());
    if (pair != null) {
      boolean atEnd = brackets.getAnchor() == ICharacterPairMatcher.RIGHT;
      selectAndReveal(pair.getOffset() + (atEnd ? 1 : pair.getLength()), 0);
    }
  }
}
