package org.ihdde.model.internal.text;

import static org.ihdde.model.internal.text.Revision.stretch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Annotation;
import org.ihdde.model.Estimate;
import org.ihdde.model.Model;
import org.ihdde.model.internal.source.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Writes the entries of a model or a block. One that is where it was keeps its <em>lead</em>, the
 * space and separators before it; any other gets a line of its own after its predecessor.
 */
final class BlockRevision {
  private final Revision revision;
  private final StringBuilder out;
  private final int start;
  private final int end;
  private final boolean file;

  /** The original entries with their annotations, in the order of the text. */
  private final List<Entry> former = new ArrayList<>();

  private final Map<Entry, Integer> places = new HashMap<>();
  private final Set<EObject> survivors = new HashSet<>();
  private final boolean oneLine;
  private final String indent;

  /** The first of the original entries that has been neither written nor left out. */
  private int next;

  private @Nullable Entry last;
  private boolean lastStayed = true;

  BlockRevision(Revision revision, EObject original, int start, int end) {
    this.revision = revision;
    this.start = start;
    this.end = end;
    out = revision.out;
    file = original instanceof Model;
    for (Entry entry : Entry.in(original)) {
      former.add(entry);
      Stream.concat(entry.leading().stream(), entry.comments(Comments.BESIDE).stream())
          .map(annotation -> new Entry(annotation, ""))
          .filter(annotation -> !isInside(annotation, entry))
          .forEach(former::add);
    }
    Comments.closing(original).forEach(comment -> former.add(new Entry(comment, "")));
    former.removeIf(entry -> stretch(entry).start() < start || stretch(entry).end() > end);
    former.sort(Comparator.comparingInt(entry -> stretch(entry).start()));
    former.forEach(entry -> places.put(entry, places.size()));
    oneLine = !file && breaks(revision.text.substring(start, end)) == 0;
    boolean shown = !former.isEmpty() && breaks(lead(former.size() - 1)) > 0;
    indent =
        file
            ? ""
            : shown
                ? indentAt(stretch(former.get(former.size() - 1)).start())
                : indentAt(start) + "  ";
  }

  void write(EObject container) {
    List<Entry> entries = Entry.in(container);
    for (Entry entry : entries) {
      Entry was = revision.original(entry);
      if (was != null) {
        survivors.add(was.element());
      }
    }
    Set<Entry> staying = new HashSet<>();
    for (Entry entry : EntryOrder.merge(entries, this::place, staying)) {
      writeWithComments(entry, staying.contains(entry));
    }
    Comments.closing(container).forEach(comment -> put(new Entry(comment, ""), true));
    skipTo(former.size());
    String tail =
        revision.text.substring(
            former.isEmpty() ? start : stretch(former.get(former.size() - 1)).end(), end);
    boolean needsBreak = endsLine() && !(file && lastStayed && tail.isEmpty());
    if (needsBreak && breaks(tail) == 0) {
      out.append(revision.lineEnd).append(file ? "" : indentAt(start));
    } else {
      out.append(tail.isEmpty() && !lastStayed ? file ? revision.lineEnd : " " : tail);
    }
  }

  private void writeWithComments(Entry entry, boolean stays) {
    Entry was = revision.original(entry);
    for (Annotation annotation : entry.leading()) {
      Entry comment = new Entry(annotation, "");
      Entry formerComment = revision.original(comment);
      // A comment inside a formula is written with it, unless that stretch has been printed anew.
      if (was == null
          || formerComment == null
          || !isInside(formerComment, was)
          || !isWrittenWith(entry, stretch(formerComment).text())) {
        put(comment, stays);
      }
    }
    put(entry, stays);
    entry.comments(Comments.BESIDE).forEach(remark -> put(new Entry(remark, ""), stays));
  }

  private boolean isWrittenWith(Entry entry, String comment) {
    int length = out.length();
    revision.write(entry, indent);
    boolean found = out.indexOf(comment, length) >= 0;
    out.setLength(length);
    return found;
  }

  private void put(Entry entry, boolean mayStay) {
    int place = mayStay ? place(entry) : -1;
    boolean stays = place >= next;
    if (stays) {
      int first = skipTo(place);
      String lead = lead(place);
      // After a comma, an estimate depends on the one before it.
      if (entry.element() instanceof Estimate
          && !lead.contains("estimate")
          && !(lastStayed && first == place)) {
        stays = false;
      } else {
        boolean inherits =
            first < place
                && isBlank(lead)
                && isBlank(lead(first))
                && (last == null || breaks(lead(first)) > breaks(lead));
        lead = inherits ? lead(first) : lead;
        boolean crowded =
            (endsLine() && breaks(lead) == 0 && !lastStayed)
                || (last != null && lead.isEmpty() && !lastStayed);
        out.append(crowded ? revision.lineEnd + indent + lead.stripLeading() : lead);
      }
      next = place + 1;
    }
    if (!stays) {
      boolean shared = entry.element() instanceof Estimate && revision.original(entry) != null;
      out.append(newLead(entry)).append(shared ? "estimate " : "");
    }
    revision.write(entry, indent);
    last = entry;
    lastStayed = stays;
  }

  /**
   * Leaves out the original entries before a place, but for the headings of sections, which are not
   * about the entry that has gone. Returns the first entry that was left out, or else the place.
   */
  private int skipTo(int place) {
    int first = place;
    for (; next < place; next++) {
      Entry gone = former.get(next);
      if (gone.element() instanceof Annotation comment
          && Comments.standsApart(comment)
          && !survivors.contains(comment.eContainer())) {
        out.append(lead(next)).append(stretch(gone).text());
        last = gone;
        lastStayed = false;
        first = place;
      } else if (first == place && !isRemark(gone)) {
        first = next;
      }
    }
    return first;
  }

  private String newLead(Entry entry) {
    if (last == null && file) {
      return "";
    } else if (isRemark(entry) && !endsLine()) {
      return "  ";
    } else if (oneLine && !endsLine()) {
      return last == null || entry.element() instanceof Annotation ? " " : "; ";
    }
    boolean apart =
        last != null
            && last.element() instanceof Annotation comment
            && Comments.standsApart(comment);
    return revision.lineEnd.repeat(apart ? 2 : 1) + indent;
  }

  private int place(Entry entry) {
    Entry was = revision.original(entry);
    return was == null ? -1 : places.getOrDefault(was, -1);
  }

  private String lead(int place) {
    return revision.text.substring(
        place == 0 ? start : stretch(former.get(place - 1)).end(),
        stretch(former.get(place)).start());
  }

  /** Returns whether what was written last may run to the end of its line. */
  private boolean endsLine() {
    return last != null
        && last.element() instanceof Annotation annotation
        && Comments.isComment(annotation)
        && !Comments.text(annotation).endsWith("*/");
  }

  private String indentAt(int offset) {
    int first = offset;
    while (first > 0
        && offset - first < Limits.WORD_LENGTH
        && "\r\n".indexOf(revision.text.charAt(first - 1)) < 0) {
      first--;
    }
    String line = revision.text.substring(first, offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private static boolean isInside(Entry annotation, Entry owner) {
    return stretch(annotation).start() > stretch(owner).start()
        && stretch(annotation).start() < stretch(owner).end();
  }

  private static boolean isRemark(Entry entry) {
    return entry.element() instanceof Annotation annotation
        && Comments.isComment(annotation)
        && annotation.getKey().endsWith(Comments.BESIDE);
  }

  private static boolean isBlank(String lead) {
    return lead.replace(';', ' ').isBlank();
  }

  private static long breaks(String text) {
    return (text + ".").lines().count() - 1;
  }
}
