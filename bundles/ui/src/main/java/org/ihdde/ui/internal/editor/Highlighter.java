package org.ihdde.ui.internal.editor;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.ihdde.ui.internal.text.Lexeme;
import org.jspecify.annotations.Nullable;

/** Colours model text, to suit a light or a dark background. */
final class Highlighter extends PresentationReconciler {
  private static final float DARK = 0.5f;

  @Override
  public void install(ITextViewer viewer) {
    Painter painter = new Painter(viewer);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
    // The theme may change while the editor is open, and nothing reports that.
    boolean[] wasDark = {isDark(viewer)};
    viewer
        .getTextWidget()
        .addListener(
            SWT.Paint,
            event -> {
              if (isDark(viewer) != wasDark[0]) {
                wasDark[0] = !wasDark[0];
                viewer.invalidateTextPresentation();
              }
            });
  }

  private static boolean isDark(ITextViewer viewer) {
    return viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < DARK;
  }

  private record Painter(ITextViewer viewer)
      implements IPresentationDamager, IPresentationRepairer {
    @Override
    public void setDocument(IDocument document) {}

    /** Only a block comment lets a change reach beyond its own lines. */
    @Override
    public IRegion getDamageRegion(ITypedRegion whole, DocumentEvent change, boolean partitioned) {
      String text = change.getDocument().get();
      if (text.contains("/*") || text.contains("*/")) {
        return whole;
      }
      int start = text.lastIndexOf('\n', change.getOffset() - 1) + 1;
      int end =
          text.indexOf(
              '\n',
              change.getOffset() + (change.getText() == null ? 0 : change.getText().length()));
      return new Region(start, (end < 0 ? text.length() : end) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int from = damage.getOffset();
      int to = from + damage.getLength();
      boolean dark = isDark(viewer);
      presentation.setDefaultStyleRange(new StyleRange(from, to - from, null, null));
      for (Lexeme lexeme : Lexeme.all(viewer.getDocument().get())) {
        if (lexeme.end() <= from || lexeme.start() >= to) {
          continue;
        }
        int start = Math.max(from, lexeme.start());
        int length = Math.min(to, lexeme.end()) - start;
        int weight = lexeme.kind() == Lexeme.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(start, length, colour(lexeme.kind(), dark), null, weight));
      }
    }

    private static @Nullable Color colour(Lexeme.Kind kind, boolean dark) {
      return switch (kind) {
        case KEYWORD -> dark ? new Color(204, 140, 220) : new Color(127, 0, 85);
        case BUILT_IN -> dark ? new Color(90, 200, 200) : new Color(0, 110, 130);
        case NUMBER -> dark ? new Color(120, 175, 245) : new Color(20, 60, 200);
        case TEXT -> dark ? new Color(140, 200, 130) : new Color(40, 120, 50);
        case COMMENT -> dark ? new Color(150, 150, 150) : new Color(110, 110, 110);
        case NAME, SIGN -> null;
      };
    }
  }
}
