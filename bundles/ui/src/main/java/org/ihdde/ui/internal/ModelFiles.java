package org.ihdde.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ihdde.model.IhddePackage;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Models;
import org.ihdde.model.SourcePosition;
import org.ihdde.ui.internal.text.Edit;
import org.jspecify.annotations.Nullable;

/** Finds and reads the model files of the workspace. */
public final class ModelFiles {
  private static final String SBML = "org.ihdde.model.sbml";

  private static final int HEAD_BYTES = 8192;

  private ModelFiles() {}

  public static boolean isModel(IResource resource) {
    return resource instanceof IFile file
        && (isText(resource.getName()) || isSbml(file) || isXmi(file));
  }

  /** Most .xml files are something else, so the root element decides. */
  public static boolean isSbml(IFile file) {
    try {
      IContentDescription description =
          Models.isSbml(file.getName()) ? file.getContentDescription() : null;
      return description != null && description.getContentType().getId().equals(SBML);
    } catch (CoreException unreadable) {
      // It is gone or out of date, so only its name can tell.
      return "sbml".equalsIgnoreCase(file.getFileExtension());
    }
  }

  /** Other tools write .xmi files too. A content type would fail on ours when they are broken. */
  private static boolean isXmi(IFile file) {
    if (!Models.XMI_EXTENSION.equalsIgnoreCase(file.getFileExtension())) {
      return false;
    }
    try (InputStream contents = file.getContents(true)) {
      // Without its zeros, the head of a UTF-16 file reads like any other.
      String head =
          new String(contents.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
              .replace("\0", "");
      return head.contains("<" + IhddePackage.eNS_PREFIX + ":")
          || head.contains(IhddePackage.eNS_URI);
    } catch (CoreException | IOException gone) {
      return false;
    }
  }

  public static boolean isText(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + Models.TEXT_EXTENSION);
  }

  /** Returns the model file that a selected object or an editor's input stands for. */
  public static Optional<IFile> of(@Nullable Object selected) {
    IResource resource = selected == null ? null : Adapters.adapt(selected, IResource.class);
    return resource instanceof IFile file && isModel(file) ? Optional.of(file) : Optional.empty();
  }

  /** Returns the existing model file at a workspace path such as {@code /project/a.ihdde}. */
  public static Optional<IFile> at(String workspacePath) {
    return of(ResourcesPlugin.getWorkspace().getRoot().findMember(workspacePath));
  }

  /** Returns the file of the workspace that lies at a place on the disk. */
  public static Optional<IFile> onDisk(Path file) {
    URI place = file.toAbsolutePath().normalize().toUri();
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(place))
        .filter(IResource::isAccessible)
        .findFirst();
  }

  /** Returns the model files in a project, a folder or the workspace, but not those of a build. */
  public static List<IFile> within(IContainer container) throws CoreException {
    List<IFile> files = new ArrayList<>();
    container.accept(
        resource -> {
          if (resource instanceof IFile file && isModel(file)) {
            files.add(file);
          }
          return !resource.isDerived();
        });
    return files;
  }

  /** Returns whether an editor has changes to a file that are not saved. */
  public static boolean isDirty(IFile file) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    return buffer != null && buffer.isDirty();
  }

  /** Returns the text of a file, with the changes that its editor has not saved. */
  public static String text(IFile file) throws CoreException {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    buffers.connect(file.getFullPath(), LocationKind.IFILE, null);
    try {
      return buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE).getDocument().get();
    } finally {
      buffers.disconnect(file.getFullPath(), LocationKind.IFILE, null);
    }
  }

  /** Reads a model, with the changes that its editor has not saved. */
  public static LoadResult read(IFile file) throws IOException, CoreException {
    return isDirty(file)
        ? Models.parse(text(file), location(file).toString())
        : Models.load(location(file));
  }

  /** Edits a file, in its editor if it has one. A file that was saved is saved again. */
  public static void change(IFile file, List<Edit> edits) throws CoreException {
    TextFileChange change = new TextFileChange(file.getName(), file);
    change.setEdit(textEdit(edits));
    change.perform(new NullProgressMonitor());
  }

  public static TextEdit textEdit(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
    return all;
  }

  /** Opens the file of a place, and selects the place. */
  public static void reveal(SourcePosition place) {
    UiThread.page().ifPresent(page -> reveal(page, place));
  }

  private static void reveal(IWorkbenchPage page, SourcePosition place) {
    try {
      Path file = Path.of(place.file()).toAbsolutePath().normalize();
      IEditorPart editor =
          IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
      ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
      if (text != null && place.offset() >= 0) {
        text.selectAndReveal(place.offset(), place.length());
      } else if (text != null && place.line() > 0) {
        IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
        text.selectAndReveal(document.getLineOffset(place.line() - 1), 0);
      }
    } catch (PartInitException | BadLocationException failure) {
      ILog.of(ModelFiles.class).warn("Cannot show " + place, failure);
    }
  }

  /** Returns where a file lies on the disk. */
  public static Path location(IFile file) throws IOException {
    IPath location = file.getLocation();
    if (location == null) {
      throw new IOException(file.getFullPath() + " is not on a local disk");
    }
    return location.toFile().toPath();
  }

  /** Shows a file that was written behind Eclipse's back, if it lies in the workspace. */
  public static void refresh(Path written) {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(written.toUri())) {
      ICoreRunnable refresh = monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor);
      Job.createSystem("Refresh", refresh).schedule();
    }
  }
}
