package org.ihdde.ui.internal.editor;

import java.io.File;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.text.IDocument;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.text.ModelText;

/** Connects Eclipse's documents with model text. */
final class Documents {
  private Documents() {}

  /** Reads the text of an editor as the file that it belongs to. */
  static ModelText read(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    IPath location = buffer == null ? null : buffer.getLocation();
    File file = location == null ? null : FileBuffers.getSystemFileAtLocation(location);
    return new ModelText(document.get(), file == null ? "editor.ihdde" : file.getPath());
  }

  /**
   * Reads the model texts of the workspace that have a word in them, as their editors have them.
   */
  static Map<IFile, ModelText> mentioning(String name, IProgressMonitor monitor)
      throws CoreException {
    Map<IFile, ModelText> texts = new LinkedHashMap<>();
    for (IFile file : ModelFiles.within(ResourcesPlugin.getWorkspace().getRoot())) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      if (ModelFiles.isText(file.getName()) && file.getLocation() != null) {
        String text = ModelFiles.text(file);
        if (Normalizer.normalize(text, Normalizer.Form.NFC).contains(name)) {
          texts.put(file, new ModelText(text, file.getLocation().toOSString()));
        }
      }
    }
    return texts;
  }
}
