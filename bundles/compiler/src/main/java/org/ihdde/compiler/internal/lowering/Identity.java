package org.ihdde.compiler.internal.lowering;

import static org.ihdde.compiler.internal.analysis.Hashing.mix;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ihdde.model.Assignment;
import org.ihdde.model.Automaton;
import org.ihdde.model.Constant;
import org.ihdde.model.DataFile;
import org.ihdde.model.Declaration;
import org.ihdde.model.Event;
import org.ihdde.model.Let;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Output;
import org.ihdde.model.Parameter;
import org.ihdde.model.Part;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A 128-bit hash of a model's declarations, by which a saved state knows its model. It must not
 * change between releases, so it reads the metamodel by name, and only the features that are set.
 *
 * <p>A part counts by its model's declarations, and a file by its numbers, wherever they lie.
 *
 * <p>It leaves out what does not change the meaning of a run's variables: layout, comments, units,
 * descriptions and the lines on estimation. It also leaves out what a state brings along itself:
 * the values of the parameters, and the start and stop times.
 */
final class Identity {
  private static final Set<String> IGNORED_FEATURES = Set.of("description", "unit", "annotations");
  private static final Set<String> IGNORED_DECLARATIONS =
      Set.of("Estimate", "Noise", "Constraint", "Experiment", "Import");

  private final long seed;

  private final DataFiles files;
  private final Map<Model, Long> types = new HashMap<>();

  private Identity(long seed, DataFiles files) {
    this.files = files;
    this.seed = seed;
  }

  /** Returns the identity of a valid model whose constants have these values. */
  static String of(Model model, List<Double> constants, DataFiles files) {
    HexFormat hex = HexFormat.of();
    return hex.toHexDigits(new Identity(1, files).hash(model, constants))
        .concat(hex.toHexDigits(new Identity(2, files).hash(model, constants)));
  }

  private long hash(Model model, List<Double> constants) {
    long hash = mix(mix(seed, model.getName()), hashValue(model.getMemory()));
    for (double constant : constants) {
      hash = mix(hash, Double.doubleToLongBits(constant));
    }
    return mix(hash, hashDeclarations(model));
  }

  private long hashDeclarations(Model model) {
    // A sum forgets the order. Where that counts, each part holds its place in its group.
    Map<String, Integer> counts = new HashMap<>();
    long declarations = 0;
    for (Declaration declaration : model.getDeclarations()) {
      if (!IGNORED_DECLARATIONS.contains(declaration.eClass().getName())) {
        String group = group(declaration);
        int place = group.isEmpty() ? 0 : counts.getOrDefault(group, 0) + 1;
        counts.put(group, place);
        declarations += mix(hashObject(declaration), place);
      }
    }
    return declarations;
  }

  /** Returns the name of the declarations among which its place counts, or an empty one. */
  private static String group(Declaration declaration) {
    if (declaration instanceof Event
        || declaration instanceof Automaton
        || declaration instanceof Loop
        || declaration instanceof Part) {
      return "Event";
    }
    if (declaration instanceof Let) {
      return declaration instanceof Output ? "Output" : "";
    }
    return declaration instanceof Variable ? declaration.eClass().getName() : "";
  }

  private long hashObject(EObject object) {
    if (object instanceof DataFile file) {
      return mix(seed, files.hash(file));
    }
    long features = 0;
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsSet(feature) && counts(object, feature)) {
        Object value = object.eGet(feature);
        boolean link = feature instanceof EReference reference && !reference.isContainment();
        features += mix(link ? hashLink((EObject) value) : hashValue(value), feature.getName());
      }
    }
    return mix(mix(seed, object.eClass().getName()), features);
  }

  private static boolean counts(EObject object, EStructuralFeature feature) {
    EObject subject =
        object instanceof Assignment binding ? binding.getTarget().getSymbol() : object;
    boolean valued = subject instanceof Parameter || subject instanceof Constant;
    return !IGNORED_FEATURES.contains(feature.getName())
        && !(valued && (feature.getName().equals("value") || feature.getName().equals("range")));
  }

  private long hashLink(EObject target) {
    if (target instanceof Model type) {
      if (!types.containsKey(type)) {
        types.put(type, hashDeclarations(type));
      }
      return types.getOrDefault(type, seed);
    }
    long hash = mix(seed, ((Named) target).getName());
    return target instanceof Mode ? mix(hash, hashLink(target.eContainer())) : hash;
  }

  private long hashValue(@Nullable Object value) {
    if (value instanceof EObject object) {
      return hashObject(object);
    }
    if (value instanceof List<?> list) {
      long hash = seed;
      for (Object element : list) {
        hash = mix(hash, hashValue(element));
      }
      return hash;
    }
    if (value instanceof Number number) {
      return mix(seed, Double.doubleToLongBits(number.doubleValue()));
    }
    return mix(seed, value instanceof Enumerator named ? named.getName() : String.valueOf(value));
  }
}
