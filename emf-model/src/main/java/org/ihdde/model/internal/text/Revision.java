package org.ihdde.model.internal.text;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Annotation;
import org.ihdde.model.Binary;
import org.ihdde.model.Model;
import org.ihdde.model.Unary;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.SourceText;
import org.ihdde.model.internal.source.Stretch;
import org.jspecify.annotations.Nullable;

/**
 * Writes a changed model into the text that it was read from. Each element is compared with its
 * <em>original</em>, which is read again from that text, and only what differs is printed.
 */
final class Revision {
  private record Key(int start, int end, EClass type) {}

  private final SourceText source;
  private final Model original;
  private final Map<Key, EObject> originals = new HashMap<>();
  final String text;
  final StringBuilder out = new StringBuilder();
  final String lineEnd;

  Revision(SourceText source, Model original) {
    this.source = source;
    this.original = original;
    text = source.text();
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    for (Iterator<EObject> all = original.eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      Stretch stretch = Origin.stretch(element);
      if (stretch != null) {
        originals.put(new Key(stretch.start(), stretch.end(), element.eClass()), element);
      }
    }
  }

  String of(Model model) {
    new BlockRevision(this, original, 0, text.length()).write(model);
    return out.toString();
  }

  /** Returns what an entry was when it was read, or null if it is new. */
  @Nullable Entry original(Entry entry) {
    Stretch stretch = entry.stretch();
    if (stretch == null || !stretch.source().equals(source)) {
      return null;
    }
    EObject was =
        entry.element() instanceof Model
            ? original
            : originals.get(new Key(stretch.start(), stretch.end(), entry.element().eClass()));
    return was == null ? null : new Entry(was, entry.line());
  }

  /** Writes an entry with its block, in a line that has this indentation. */
  void write(Entry entry, String indent) {
    Entry was = original(entry);
    EObject element = entry.element();
    if (element instanceof Annotation annotation) {
      print(
          was != null && was.form().texts.equals(entry.form().texts)
              ? stretch(was).text()
              : Comments.text(annotation, indent));
      return;
    }
    int open = was != null && Members.hasBlock(element) ? stretch(was).open() : -1;
    if (was == null) {
      entry.form().write(out, this::writeInner);
    } else {
      revise(entry.form(), was.form(), stretch(was).start(), open < 0 ? stretch(was).end() : open);
    }
    if (was == null || open < 0) {
      // An experiment that was written without braces stays so.
      boolean bare =
          was != null && Members.of(element).isEmpty() && Comments.closing(element).isEmpty();
      print(bare ? "" : ModelPrinter.block(element, indent));
      return;
    }
    Stretch stretch = stretch(was);
    out.append(
        Character.isWhitespace(out.charAt(out.length() - 1)) || text.charAt(open - 1) != ' '
            ? "{"
            : " {");
    new BlockRevision(this, was.element(), open + 1, stretch.close()).write(element);
    // A description after the block has been printed before it, if the end of the heading changed.
    boolean sameEnd =
        last(entry.form()).equals(last(was.form()))
            && entry.form().holes.size() == was.form().holes.size();
    out.append(text, stretch.close(), sameEnd ? stretch.end() : stretch.close() + 1);
  }

  private void writeInner(EObject element) {
    write(new Entry(element, ""), "");
  }

  private void print(String printed) {
    out.append(printed.contains("\r") ? printed : printed.replace("\n", lineEnd));
  }

  /** Copies the texts of a form that are as they were, and prints the others. */
  private void revise(Form present, Form former, int start, int end) {
    // The groups of a long sum are not in the text, so their terms are compared in their place.
    boolean grouped = former.holes.stream().anyMatch(hole -> isGroup(hole.element()));
    Form now = grouped ? ungroup(present, new Form()) : present;
    Form was = grouped ? ungroup(former, new Form()) : former;
    if (now.holes.size() != was.holes.size()) {
      // The keyword of an estimate is not in its stretch, since several can share it.
      present.texts.set(0, present.texts.get(0).replaceFirst("^estimate $", ""));
      present.write(out, this::writeInner);
      return;
    }
    int from = start;
    for (int i = 0; i <= now.holes.size(); i++) {
      Stretch hole =
          i < was.holes.size()
              ? Objects.requireNonNull(Origin.stretch(was.holes.get(i).element()))
              : null;
      if (now.texts.get(i).equals(was.texts.get(i))) {
        out.append(text, from, hole == null ? end : hole.outerStart());
      } else {
        out.append(now.texts.get(i));
      }
      if (hole != null) {
        fill(now.holes.get(i), was.holes.get(i), hole);
        from = hole.outerEnd();
      }
    }
  }

  private void fill(Form.Hole now, Form.Hole was, Stretch place) {
    EObject element = Objects.requireNonNull(now.element());
    Entry former = original(new Entry(element, ""));
    boolean stays = former != null && former.element().equals(was.element());
    boolean bracketed =
        stays && text.charAt(place.outerStart()) == '(' && place.outerEnd() > place.end();
    boolean brackets = now.needsBrackets() && !bracketed && !(stays && was.needsBrackets());
    out.append(brackets ? "(" : "")
        .append(text, place.outerStart(), stays ? place.start() : place.outerStart());
    writeInner(element);
    out.append(text, place.end(), stays ? place.outerEnd() : place.end())
        .append(brackets ? ")" : "");
  }

  private static boolean isGroup(@Nullable EObject element) {
    return (element instanceof Binary || element instanceof Unary)
        && Origin.stretch(element) == null;
  }

  private static Form ungroup(Form form, Form flat) {
    for (int i = 0; i < form.holes.size(); i++) {
      Form.Hole hole = form.holes.get(i);
      flat.text(form.texts.get(i));
      if (hole.element() != null && isGroup(hole.element())) {
        ungroup(Forms.head(hole.element()), flat);
      } else {
        flat.hole(hole.element(), hole.least());
      }
    }
    return flat.text(last(form));
  }

  private static String last(Form form) {
    return form.texts.get(form.holes.size());
  }

  static Stretch stretch(Entry original) {
    return Objects.requireNonNull(original.stretch());
  }
}
