package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * SBML that is wrong, unsupported or too large gets a message that names the cause and the place.
 */
class SbmlFaultsTest {
  private static final String HEAD =
      "<sbml xmlns='http://www.sbml.org/sbml/level3/version1/core' level='3' version='1'"
          + " xmlns:comp='http://www.sbml.org/sbml/level3/version1/comp/version1'"
          + " xmlns:fbc='http://www.sbml.org/sbml/level3/version1/fbc/version2' fbc:required='false'"
          + " xmlns:qual='http://www.sbml.org/sbml/level3/version1/qual/version1' qual:required='true'>";
  private static final String QUANTITIES =
      "<listOfCompartments><compartment id='c' size='1'/></listOfCompartments>"
          + "<listOfSpecies><species id='S' compartment='c' initialAmount='1'/></listOfSpecies>"
          + "<listOfParameters><parameter id='rate' value='1'/>"
          + "<parameter id='x' value='1' constant='false'/></listOfParameters>";

  @TempDir Path folder;

  /** Returns a file in which these elements of the model stand on line 2. */
  private static String sbml(String elements, String afterModel) {
    return HEAD
        + "<model id='m'>"
        + QUANTITIES
        + "\n"
        + elements
        + "\n</model>"
        + afterModel
        + "</sbml>";
  }

  private static String rule(String formula) {
    return "<listOfRules><assignmentRule variable='x'><math>"
        + formula
        + "</math></assignmentRule></listOfRules>";
  }

  private static String messages(String contents) {
    return Models.parse(contents, "m.xml").problems().stream()
        .map(ModelProblem::toString)
        .collect(Collectors.joining("\n"));
  }

  private static void assertRefused(String contents, String message) {
    assertThat(messages(contents))
        .startsWith("m.xml:2:")
        .contains("error: ", message)
        .hasLineCount(1);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <listOfReactions><reaction id='R' fast='true'/></listOfReactions> | 'R' is a fast reaction
          <fbc:listOfObjectives><fbc:objective/></fbc:listOfObjectives> | flux balance
          <qual:listOfTransitions/> | the SBML package 'qual' is not supported
          <listOfParameters><parameter id='S'/></listOfParameters> | the id 'S' is already used on line 1
          <listOfParameters><parameter value='1'/></listOfParameters> | <parameter> needs the attribute 'id'
          <listOfParameters><parameter id='k' value='0,5'/></listOfParameters> | '0,5' is not a number
          <listOfSpecies><species id='A' compartment='c' constant='yes'/></listOfSpecies> | must be true or false
          <listOfParameters><paramter id='k' value='1'/></listOfParameters> | <paramter> cannot stand in <listOfParameters>
          <listOfRule><rateRule variable='x'/></listOfRule> | <listOfRule> cannot stand in <model>
          <listOfRules><algebraicRule><math><ci>rate</ci></math></algebraicRule></listOfRules> | no variable left to determine
          <listOfRules><rateRule variable='x'><math><pi/></math></rateRule><rateRule variable='x'><math><pi/></math></rateRule></listOfRules> | 'x' already has a rule
          <listOfRules><rateRule variable='S'><math><pi/></math></rateRule></listOfRules><listOfReactions><reaction id='R'><listOfProducts><speciesReference species='S'/></listOfProducts></reaction></listOfReactions> | a reaction changes 'S', which has a rule
          <comp:listOfSubmodels><comp:submodel comp:id='a' comp:modelRef='m'/></comp:listOfSubmodels> | is a submodel of itself
          <comp:listOfSubmodels><comp:submodel comp:id='a' comp:modelRef='z'/></comp:listOfSubmodels> | there is no model 'z'
          <listOfRules></listOfrules> | not well-formed XML
          """)
  void anElement(String elements, String message) {
    assertRefused(sbml(elements, ""), message);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <ci>rtae</ci> | unknown id 'rtae'; did you mean 'rate'?
          <apply><diff/><ci>S</ci></apply> | <diff> is not an operator of SBML
          <apply><divide/><ci>S</ci></apply> | 'divide' takes 2 arguments, not 1
          <apply/> | <apply> is incomplete
          <cn base='2'>101</cn> | to the base 2
          <apply><csymbol definitionURL='distrib/normal'/><pi/><pi/></apply> | the symbol 'distrib/normal' is not supported
          <apply><ci>rate</ci><pi/></apply> | 'rate' is not a function
          <apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/rateOf'/><pi/></apply> | rateOf takes the id of a variable
          """)
  void aFormula(String formula, String message) {
    assertRefused(sbml(rule(formula), ""), message);
  }

  @Test
  void whatIsNoSbmlOfOursIsNamed() {
    assertThat(messages("<html></html>")).contains("this is not SBML: it starts with <html>");
    assertThat(messages("<sbml level='1'/>")).contains("SBML Level 1 is not supported");
    assertThat(messages(HEAD + "</sbml>")).contains("the file has no <model>");
    assertThat(messages("")).contains("not well-formed XML");
  }

  @Test
  void aMissingValueOrRateIsAWarning() {
    String elements =
        "<listOfParameters><parameter id='k'/><parameter id='unused'/></listOfParameters>"
            + "<listOfReactions><reaction id='R'/></listOfReactions>";

    assertThat(messages(sbml(elements + rule("<ci>k</ci>"), "")))
        .contains(
            "warning: 'k' has no value, so it is taken as 0", "warning: 'R' has no kinetic law")
        .doesNotContain("unused", "error");
  }

  @Test
  void aRuleThatCouldDetermineEitherOfTwoIsAWarning() {
    String rule =
        "<listOfRules><algebraicRule><math><apply><minus/><ci>x</ci><ci>S</ci></apply></math></algebraicRule></listOfRules>";

    assertThat(messages(sbml(rule, "")))
        .contains("warning: this rule is taken to determine 'x', but could also determine 'S'");
  }

  @Test
  void nothingIsReadThroughADoctypeOrAnAddress() throws IOException {
    Path other = Files.writeString(folder.resolve("value.txt"), "7");
    String entity = "<!DOCTYPE sbml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    String submodel =
        "<comp:listOfSubmodels><comp:submodel comp:id='a' comp:modelRef='z'/></comp:listOfSubmodels>";
    String external =
        "<comp:listOfExternalModelDefinitions><comp:externalModelDefinition comp:id='z' comp:modelRef='z'"
            + " comp:source='%s'/></comp:listOfExternalModelDefinitions>";

    assertThat(messages(entity + sbml(rule("<cn>&e;</cn>"), ""))).contains("cannot have a DOCTYPE");
    assertThat(messages(sbml(submodel, external.formatted("scheme://z.xml"))))
        .contains("nothing is ever fetched");
    Path circle =
        Files.writeString(folder.resolve("z.xml"), sbml(submodel, external.formatted("z.xml")));
    assertThat(Models.load(circle).problems().toString()).contains("in a circle");
  }

  @Test
  void whatWouldGrowWithoutEndIsRefused() {
    String function =
        "<functionDefinition id='f%d'><math><lambda><bvar><ci>a</ci></bvar>%s</lambda></math></functionDefinition>";
    String call = "<apply><ci>f%d</ci><apply><plus/><ci>a</ci><ci>a</ci></apply></apply>";
    StringBuilder functions = new StringBuilder(function.formatted(0, "<ci>S</ci>"));
    StringBuilder models = new StringBuilder("<comp:modelDefinition id='m0'/>");
    String twice =
        "<comp:listOfSubmodels><comp:submodel comp:id='a' comp:modelRef='m%1$d'/>"
            + "<comp:submodel comp:id='b' comp:modelRef='m%1$d'/></comp:listOfSubmodels>";
    for (int i = 1; i <= 40; i++) {
      functions.append(function.formatted(i, call.formatted(i - 1)));
      models.append(
          "<comp:modelDefinition id='m"
              + i
              + "'>"
              + twice.formatted(i - 1)
              + "</comp:modelDefinition>");
    }
    String list = "<listOfFunctionDefinitions>%s</listOfFunctionDefinitions>";

    assertRefused(
        sbml(list.formatted(functions) + rule("<apply><ci>f40</ci><pi/></apply>"), ""),
        "written out");
    assertRefused(
        sbml(
            list.formatted(function.formatted(0, call.formatted(0)))
                + rule("<apply><ci>f0</ci><pi/></apply>"),
            ""),
        "'f0' is recursive");
    assertRefused(
        sbml(rule("<apply><abs/>".repeat(5000) + "<pi/>" + "</apply>".repeat(5000)), ""),
        "nested more than");
    assertThat(messages(sbml(rule("<apply><times/>" + "<pi/>".repeat(20_000) + "</apply>"), "")))
        .contains("nested more than");
    assertThat(
            messages(
                sbml(
                    twice.formatted(40),
                    "<comp:listOfModelDefinitions>" + models + "</comp:listOfModelDefinitions>")))
        .contains("more than 20000 submodels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void theBytesDecideTheEncoding(String encoding) throws IOException {
    String contents =
        "<?xml version='1.0' encoding='UTF-8'?>"
            + sbml("", "").replace("id='m'", "id='m' name='µ'");
    Path file = Files.write(folder.resolve("m.SBML"), contents.getBytes(Charset.forName(encoding)));

    assertThat(Models.load(file).model().getDescription()).isEqualTo("µ");
  }

  @Property(tries = 400, seed = "19")
  void aDamagedFileGivesMessagesOrAModelThatReadsBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Path> samples;
    try (Stream<Path> files =
        Files.list(Samples.ROOT.resolve("tests/commands/src/test/resources/sbml"))) {
      samples = files.sorted().toList();
    }
    Path sample = samples.get(random.nextInt(samples.size()));
    String text = Files.readString(sample);
    List<MatchResult> parts =
        Pattern.compile("<[\\w:]+[^<>]*/>|<(c[in])>[^<]*</\\1>| [\\w:]+=\"[^\"]*\"")
            .matcher(text)
            .results()
            .toList();
    MatchResult old = parts.get(random.nextInt(parts.size()));
    String other = random.nextBoolean() ? "" : parts.get(random.nextInt(parts.size())).group();

    LoadResult read =
        Models.parse(
            text.substring(0, old.start()) + other + text.substring(old.end()), sample.toString());

    if (read.hasErrors()) {
      assertThat(read.problems()).allMatch(problem -> problem.position().line() > 0);
    } else {
      String printed = Models.print(read.model());
      assertThat(Models.print(Models.parse(printed, "m.ihdde").model())).isEqualTo(printed);
    }
  }
}
