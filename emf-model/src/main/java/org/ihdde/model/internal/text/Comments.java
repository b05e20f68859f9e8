package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Annotation;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Model;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.SourceText;
import org.ihdde.model.internal.source.Stretch;

/** Comments as annotations: which entry each belongs to, and how it is written again. */
final class Comments {
  static final String BEFORE = "comment";
  static final String BESIDE = "remark";
  static final String CLOSING = "closing";

  private static final Set<String> KEYS =
      Set.of(
          BEFORE,
          BESIDE,
          CLOSING,
          "time_comment",
          "time_remark",
          "memory_comment",
          "memory_remark");

  private static final Pattern ONLY_COMMENTS =
      Pattern.compile(
          "(?:\\s*+(?:(?://|#)[^\\r\\n\\x{85}\\x{2028}\\x{2029}]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/))++");

  /** XML cannot hold these. */
  private static final Pattern CONTROLS =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]");

  private final SourceText source;
  private final List<Stretch> found;
  private int next;

  private Comments(SourceText source, List<Stretch> found) {
    this.source = source;
    this.found = found;
  }

  /** Gives each comment and annotation of a text to the element that it stands with. */
  static void attach(Model model, SourceText source, List<Stretch> found) {
    if (!found.isEmpty()) {
      new Comments(source, found).attachWithin(model, source.text().length());
    }
  }

  static boolean isComment(Annotation annotation) {
    return annotation.getKey() != null && KEYS.contains(annotation.getKey());
  }

  /** Returns whether a blank line follows, as after the heading of a section. */
  static boolean standsApart(Annotation annotation) {
    return isComment(annotation)
        && annotation.getValue() != null
        && annotation.getValue().endsWith("\n");
  }

  static List<Annotation> closing(EObject container) {
    return new Entry(container, "").comments(CLOSING);
  }

  /** Returns an annotation as text. A comment that a program has added may lack its marks. */
  static String text(Annotation annotation) {
    String value = Objects.requireNonNullElse(annotation.getValue(), "");
    if (!isComment(annotation)) {
      return "@" + annotation.getKey() + " " + Quoting.quote(value);
    }
    String bare = value.strip();
    return ONLY_COMMENTS.matcher(bare).matches() ? bare : "// " + bare.replaceAll("\\R", "\n// ");
  }

  /** Returns the same with its further lines indented, unless they may be inside one comment. */
  static String text(Annotation annotation, String indent) {
    String text = text(annotation);
    return text.contains("/*") ? text : text.replaceAll("\n(?!\n)", "\n" + indent);
  }

  private void attachWithin(EObject container, int end) {
    List<Entry> entries = new ArrayList<>(Entry.in(container));
    entries.removeIf(entry -> entry.stretch() == null);
    entries.sort(Comparator.comparingInt(entry -> stretch(entry).start()));
    for (int i = 0; i < entries.size() && startsBefore(end); i++) {
      Entry entry = entries.get(i);
      Stretch stretch = stretch(entry);
      int open = Members.hasBlock(entry.element()) ? stretch.open() : -1;
      take(entry, BEFORE, stretch.start());
      // What stands inside a formula has no element of its own to go with.
      take(entry, BEFORE, open < 0 ? stretch.end() : open);
      if (open >= 0) {
        attachWithin(entry.element(), stretch.close());
        take(entry, BEFORE, stretch.end());
      }
      int following = i + 1 < entries.size() ? stretch(entries.get(i + 1)).start() : end;
      int first = next;
      while (startsBefore(following)
          && !isData(next)
          && source.line(found.get(next).start()) == source.line(stretch.end())) {
        next++;
      }
      if (next > first) {
        add(entry, BESIDE, first, false);
      }
    }
    take(new Entry(container, ""), CLOSING, end);
  }

  /** Takes all up to an offset. Lines that follow each other directly are one comment. */
  private void take(Entry entry, String kind, int end) {
    while (startsBefore(end)) {
      int first = next++;
      while (startsBefore(end) && !isData(first) && !isData(next) && !isFollowedByGap(next - 1)) {
        next++;
      }
      add(entry, kind, first, !kind.equals(CLOSING) && isFollowedByGap(next - 1));
    }
  }

  private void add(Entry entry, String kind, int first, boolean apart) {
    Stretch all = new Stretch(source, found.get(first).start(), found.get(next - 1).end());
    Annotation annotation = IhddeFactory.eINSTANCE.createAnnotation();
    if (isData(first)) {
      int quote = all.text().indexOf('"');
      annotation.setKey(Names.composed(all.text().substring(1, quote).strip()));
      annotation.setValue(Quoting.unquote(all.text().substring(quote)));
    } else {
      StringJoiner lines =
          new StringJoiner(kind.equals(BESIDE) ? " " : "\n", "", apart ? "\n" : "");
      found.subList(first, next).forEach(each -> lines.add(each.text().stripTrailing()));
      annotation.setKey(entry.key(kind));
      annotation.setValue(
          CONTROLS.matcher(lines.toString()).replaceAll(" ").replaceAll("\r\n?", "\n"));
    }
    Origin.inText(annotation, source, all.start(), all.end(), all.start(), all.end());
    Members.annotate(entry.element(), annotation);
  }

  private boolean startsBefore(int offset) {
    return next < found.size() && found.get(next).start() < offset;
  }

  private boolean isData(int position) {
    return source.text().charAt(found.get(position).start()) == '@';
  }

  private boolean isFollowedByGap(int position) {
    int end = found.get(position).end();
    int after = end;
    while (after < source.text().length() && Character.isWhitespace(source.text().charAt(after))) {
      after++;
    }
    return source.line(after) > source.line(end) + 1;
  }

  private static Stretch stretch(Entry entry) {
    return Objects.requireNonNull(entry.stretch());
  }
}
