package org.ihdde.architecture;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Exported packages as bnd's baselining sees them. As text, each element is a line: its depth in
 * spaces, its kind, what adding and removing it would mean, and its name.
 */
final class Api {
  /** What no program is compiled against. */
  private static final Set<Type> IGNORED = Set.of(Type.ANNOTATED, Type.VERSION);

  private final Tree.Data root;

  private Api(Tree.Data root) {
    this.root = root;
  }

  /** Returns the packages that the product's bundles on a class path export to everyone. */
  static Api of(List<File> classPath) throws Exception {
    List<Tree.Data> packages = new ArrayList<>();
    for (File entry : classPath) {
      try (Analyzer analyzer = new Analyzer(new Jar(entry))) {
        String name = analyzer.getJar().getBsn();
        if (name == null || !name.startsWith("org.ihdde.")) {
          continue;
        }
        analyzer.setClasspath(classPath.toArray(File[]::new));
        var exports =
            analyzer.parseHeader(
                analyzer.getJar().getManifest().getMainAttributes().getValue("Export-Package"));
        for (Tree each : new DiffPluginImpl().tree(analyzer).get("<api>").getChildren()) {
          if (each.getType() == Type.PACKAGE
              && !exports.get(each.getName()).containsKey("x-friends:")) {
            packages.add(each.serialize());
          }
        }
      }
    }
    packages.sort(Comparator.comparing(each -> each.name));
    Tree.Data root = element(Type.API, Delta.MINOR, Delta.MAJOR, "<api>");
    root.children = packages.toArray(Tree.Data[]::new);
    return parse(new Api(root).toString());
  }

  static Api parse(String text) {
    Deque<Tree.Data> open = new ArrayDeque<>();
    for (String line : text.lines().toList()) {
      String[] words = line.strip().split(" ", 4);
      Tree.Data element =
          element(
              Type.valueOf(words[0]), Delta.valueOf(words[1]), Delta.valueOf(words[2]), words[3]);
      while (open.size() > line.length() - line.stripLeading().length()) {
        open.pop();
      }
      if (!open.isEmpty()) {
        Tree.Data parent = open.peek();
        parent.children = Arrays.copyOf(parent.children, parent.children.length + 1);
        parent.children[parent.children.length - 1] = element;
      }
      open.push(element);
    }
    return new Api(open.getLast());
  }

  private static Tree.Data element(Type type, Delta added, Delta removed, String name) {
    Tree.Data element = new Tree.Data();
    element.type = type;
    element.add = added;
    element.rem = removed;
    element.name = name;
    element.children = new Tree.Data[0];
    return element;
  }

  /** Returns each change since a release that can break a program written against it. */
  List<String> breaksSince(Api release) throws Exception {
    DiffPluginImpl differ = new DiffPluginImpl();
    List<String> breaks = new ArrayList<>();
    collect(differ.deserialize(root).diff(differ.deserialize(release.root)), "", breaks);
    return breaks;
  }

  private static void collect(Diff diff, String place, List<String> breaks) {
    for (Diff child : diff.getChildren()) {
      String name = (place + " " + child.getName()).strip();
      if (child.getDelta() == Delta.REMOVED && child.getOlder().ifRemoved() == Delta.MAJOR) {
        breaks.add("removed: " + name);
      } else if (child.getDelta() == Delta.ADDED && child.getNewer().ifAdded() == Delta.MAJOR) {
        if (!growsTheMetamodel(diff, child)) {
          breaks.add("added: " + name);
        }
      } else if (child.getDelta() == Delta.MAJOR) {
        collect(child, name, breaks);
      }
    }
  }

  /** Only EMF's generator implements these, so they may gain methods as provider types do. */
  private static boolean growsTheMetamodel(Diff type, Diff member) {
    return member.getType() == Type.METHOD
        && type.getType() == Type.INTERFACE
        && type.getOlder().get("org.eclipse.emf.ecore.EObject") != null;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    print(root, 0, text);
    return text.toString();
  }

  private static void print(Tree.Data element, int depth, StringBuilder text) {
    if (IGNORED.contains(element.type)) {
      return;
    }
    text.append(" ".repeat(depth))
        .append("%s %s %s %s\n".formatted(element.type, element.add, element.rem, element.name));
    for (Tree.Data child : element.children) {
      print(child, depth + 1, text);
    }
  }
}
