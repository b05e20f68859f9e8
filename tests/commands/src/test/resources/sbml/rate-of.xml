<?xml version="1.0" encoding="UTF-8"?>
<!-- A is diluted, so its concentration has a rate though its amount has none. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="rate_of">
    <listOfCompartments>
      <compartment id="cell" size="1" constant="false"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" compartment="cell" initialAmount="9" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="x" value="1" constant="false"/>
      <parameter id="dx" constant="false"/>
      <parameter id="dA" constant="false"/>
      <parameter id="dx0" constant="true"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="dx0">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/rateOf"/><ci>x</ci></apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <rateRule variable="cell">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <cn>1</cn>
        </math>
      </rateRule>
      <rateRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><cn>2</cn><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply>
        </math>
      </rateRule>
      <assignmentRule variable="dx">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/rateOf"/><ci>x</ci></apply><ci>dx0</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="dA">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/rateOf"/><ci>A</ci></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
