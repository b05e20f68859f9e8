<?xml version="1.0" encoding="UTF-8"?>
<!-- Defaults of Level 2, a stoichiometry that is a formula, and a compartment without dimensions. -->
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4">
  <model id="level2">
    <listOfCompartments>
      <compartment id="c" size="2"/>
      <compartment id="point" spatialDimensions="0"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" compartment="c" initialAmount="0"/>
      <species id="B" compartment="point" initialAmount="0"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="then" value="0" constant="false"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="R">
        <listOfProducts>
          <speciesReference species="A">
            <stoichiometryMath>
              <math xmlns="http://www.w3.org/1998/Math/MathML">
                <csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/>
              </math>
            </stoichiometryMath>
          </speciesReference>
          <speciesReference species="B"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>k</ci>
          </math>
          <listOfParameters>
            <parameter id="k" value="3"/>
          </listOfParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event>
        <trigger>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><geq/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>0.5</cn></apply>
          </math>
        </trigger>
        <delay>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <cn>1</cn>
          </math>
        </delay>
        <listOfEventAssignments>
          <eventAssignment variable="then">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <ci>B</ci>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
