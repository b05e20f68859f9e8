package org.ihdde.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.graphics.Image;
import org.ihdde.model.Named;
import org.ihdde.ui.internal.Icons;
import org.ihdde.ui.internal.text.Proposals;
import org.ihdde.ui.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Completes names, modes, built-in functions and keywords. */
final class Completion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    Proposals proposals = new Proposals(Documents.read(viewer.getDocument()), offset);
    return proposals.all().stream()
        .map(proposal -> replacing(proposals.start(), offset, proposal))
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal replacing(int start, int end, Proposals.Proposal proposal) {
    String word = proposal.word();
    Named element = proposal.element();
    String kind = element == null ? proposal.kind() : Wording.kindAndUnit(element);
    String label = kind.isEmpty() ? word : word + " - " + kind;
    Image icon = kind.isEmpty() ? null : Icons.ofKind(proposal.kind());
    String details = element == null ? null : Wording.summary(element);
    return new CompletionProposal(
        word, start, end - start, word.length(), icon, label, null, details);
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
