package org.ihdde.ui.internal.editor;

import java.io.File;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.IDocument;

/** Reads the text of an editor as the file that it belongs to. */
final class Documents {
  private Documents() {}

  static ModelText read(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null || buffer.getLocation() == null) {
      return new ModelText(document.get());
    }
    File file = FileBuffers.getSystemFileAtLocation(buffer.getLocation());
    return file == null
        ? new ModelText(document.get())
        : new ModelText(document.get(), file.getPath());
  }
}
