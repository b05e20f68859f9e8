package org.ihdde.model.internal.source;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Annotation;
import org.ihdde.model.Model;
import org.ihdde.model.SourcePosition;
import org.jspecify.annotations.Nullable;

/** Sticks to an element, and says where in a file it was read. */
public abstract class Origin extends AdapterImpl {
  /** Marks an element as read from a stretch of text, of which a part is its name. */
  public static void inText(
      EObject element, SourceText source, int start, int end, int nameStart, int nameEnd) {
    element.eAdapters().add(new InText(source, start, end, nameStart, nameEnd));
  }

  /** Marks an element as read at a line and column of a file that is not model text. */
  public static void at(EObject element, SourcePosition position) {
    element.eAdapters().add(new At(position));
  }

  public static SourcePosition position(EObject element, boolean nameOnly) {
    EObject root = element;
    for (EObject each = element; each != null; each = each.eContainer()) {
      Origin origin = of(each);
      if (origin != null) {
        return origin.position(nameOnly);
      }
      root = each;
    }
    return SourcePosition.of(
        root instanceof Model model && model.getName() != null ? model.getName() : "model");
  }

  /** Returns the text of an element, if that is one line and still true. */
  public static @Nullable String writtenLine(EObject element) {
    return of(element) instanceof InText origin
            && !origin.source.isOutdated()
            && origin.source.line(origin.start) == origin.source.line(origin.end)
        ? origin.source.text().substring(origin.start, origin.end)
        : null;
  }

  /** Returns the text that the element itself was read from, or null. */
  public static @Nullable Stretch stretch(@Nullable EObject element) {
    return element != null && of(element) instanceof InText origin
        ? new Stretch(origin.source, origin.start, origin.end, origin.outerStart, origin.outerEnd)
        : null;
  }

  /** Marks the brackets around an element that has been marked as read from a text. */
  public static void bracket(EObject element, int start, int end) {
    if (of(element) instanceof InText origin) {
      origin.outerStart = start;
      origin.outerEnd = end;
    }
  }

  /** Gives a copy the place of its original. */
  public static void share(EObject original, EObject copy) {
    Origin origin = of(original);
    if (origin != null) {
      copy.eAdapters().add(origin);
    }
  }

  /** An origin knows its text, not its element, so that copies can share it. */
  @Override
  public final void setTarget(@Nullable Notifier element) {}

  private static @Nullable Origin of(EObject element) {
    for (Adapter adapter : element.eAdapters()) {
      if (adapter instanceof Origin origin) {
        return origin;
      }
    }
    return null;
  }

  abstract SourcePosition position(boolean nameOnly);

  private static final class InText extends Origin {
    private final SourceText source;
    private final int start;
    private final int end;
    private final int nameStart;
    private final int nameEnd;
    private int outerStart;
    private int outerEnd;

    InText(SourceText source, int start, int end, int nameStart, int nameEnd) {
      this.source = source;
      this.start = start;
      this.end = end;
      this.nameStart = nameStart;
      this.nameEnd = nameEnd;
      outerStart = start;
      outerEnd = end;
    }

    @Override
    SourcePosition position(boolean nameOnly) {
      return nameOnly ? source.position(nameStart, nameEnd) : source.position(start, end);
    }

    @Override
    public void notifyChanged(Notification change) {
      if (!change.isTouch() && !(change.getNewValue() instanceof Annotation)) {
        source.setOutdated(true);
      }
    }
  }

  private static final class At extends Origin {
    private final SourcePosition position;

    At(SourcePosition position) {
      this.position = position;
    }

    @Override
    SourcePosition position(boolean nameOnly) {
      return position;
    }
  }
}
