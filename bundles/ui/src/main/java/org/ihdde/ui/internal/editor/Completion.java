package org.ihdde.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.ihdde.model.Named;
import org.jspecify.annotations.Nullable;

/** Completes names, modes, built-in functions and keywords. */
public final class Completion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    ModelText text = Documents.read(viewer.getDocument());
    int start = text.wordStart(offset);
    return text.proposals(offset).stream()
        .map(proposal -> replacing(start, offset, proposal))
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal replacing(int start, int end, ModelText.Proposal proposal) {
    String word = proposal.word();
    Named element = proposal.element();
    String label = element == null ? word : word + " - " + Wording.kindAndUnit(element);
    String details = element == null ? null : Wording.summary(element);
    return new CompletionProposal(
        word, start, end - start, word.length(), null, label, null, details);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
