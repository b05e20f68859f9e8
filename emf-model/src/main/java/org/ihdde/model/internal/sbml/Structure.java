package org.ihdde.model.internal.sbml;

import java.util.List;
import java.util.Map;

/** Which elements of SBML's core may stand in which. One that is misspelt would be lost unseen. */
final class Structure {
  private static final String MODEL =
      "listOfFunctionDefinitions listOfUnitDefinitions listOfCompartmentTypes listOfSpeciesTypes"
          + " listOfCompartments listOfSpecies listOfParameters listOfInitialAssignments listOfRules"
          + " listOfConstraints listOfReactions listOfEvents";

  private static final Map<String, List<String>> MEMBERS =
      Map.ofEntries(
          holds("model", MODEL),
          holds("modelDefinition", MODEL),
          holds("listOfFunctionDefinitions", "functionDefinition"),
          holds("listOfCompartments", "compartment"),
          holds("listOfSpecies", "species"),
          holds("listOfParameters", "parameter"),
          holds("listOfLocalParameters", "localParameter"),
          holds("listOfInitialAssignments", "initialAssignment"),
          holds("listOfRules", "assignmentRule rateRule algebraicRule"),
          holds("listOfReactions", "reaction"),
          holds("reaction", "listOfReactants listOfProducts listOfModifiers kineticLaw"),
          holds("listOfReactants", "speciesReference"),
          holds("listOfProducts", "speciesReference"),
          holds("speciesReference", "stoichiometryMath"),
          holds("kineticLaw", "math listOfParameters listOfLocalParameters"),
          holds("listOfEvents", "event"),
          holds("event", "trigger priority delay listOfEventAssignments"),
          holds("listOfEventAssignments", "eventAssignment"));

  private static final List<String> WITH_FORMULA =
      List.of(
          "functionDefinition",
          "initialAssignment",
          "assignmentRule",
          "rateRule",
          "algebraicRule",
          "stoichiometryMath",
          "trigger",
          "priority",
          "delay",
          "eventAssignment");

  private Structure() {}

  private static Map.Entry<String, List<String>> holds(String parent, String members) {
    return Map.entry(parent, List.of(members.split(" ", -1)));
  }

  static void check(XmlElement parent, String core) {
    List<String> members =
        WITH_FORMULA.contains(parent.name) ? List.of("math") : MEMBERS.get(parent.name);
    for (XmlElement child : parent.children) {
      boolean ofPackage = !child.namespace.equals(core) && !child.namespace.endsWith("/MathML");
      if (members != null && !ofPackage && !members.contains(child.name)) {
        throw new Refusal(child, "<" + child.name + "> cannot stand in <" + parent.name + ">");
      }
    }
  }
}
