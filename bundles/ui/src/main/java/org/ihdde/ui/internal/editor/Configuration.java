package org.ihdde.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.ihdde.ui.internal.text.Typing;

/** Gives the editor its colours, checks, completion, hovers, links and indentation. */
final class Configuration extends TextSourceViewerConfiguration {
  private final ModelEditor editor;

  Configuration(ModelEditor editor, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    return new Highlighter();
  }

  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return new LiveCheck(editor::publish);
  }

  /** The list opens only on request, since Enter in an open list would replace what was typed. */
  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Completion(), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickFixes());
    return assistant;
  }

  @Override
  public Hover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hover(super.getTextHover(viewer, contentType));
  }

  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    InformationPresenter presenter = new InformationPresenter(getInformationControlCreator(viewer));
    presenter.setInformationProvider(
        getTextHover(viewer, IDocument.DEFAULT_CONTENT_TYPE), IDocument.DEFAULT_CONTENT_TYPE);
    return presenter;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new DefinitionLinks(editor)};
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return Typing.INDENT.length();
  }

  @Override
  public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {Typing.INDENT, "\t", " ", ""};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {Configuration::indent};
  }

  private static void indent(IDocument document, DocumentCommand typed) {
    if (typed.text == null || typed.length > 0) {
      return;
    }
    if (List.of(document.getLegalLineDelimiters()).contains(typed.text)) {
      typed.text += Typing.indentAfter(document.get(), typed.offset);
    } else if (typed.text.equals("}")) {
      Typing.closeBlock(document.get(), typed.offset)
          .ifPresent(
              edit -> {
                typed.offset = edit.offset();
                typed.length = edit.length();
                typed.text = edit.text();
              });
    }
  }
}
