<?xml version="1.0" encoding="UTF-8"?>
<!-- Start values read other start values, also through an assignment rule. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="rules">
    <listOfParameters>
      <parameter id="x" value="2" constant="false"/>
      <parameter id="y" constant="false"/>
      <parameter id="z" value="99" constant="false"/>
      <parameter id="k" constant="true"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="k">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>y</ci><cn>2</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="z">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>x</ci><ci>k</ci></apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="y">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><times/><ci>x</ci><ci>x</ci></apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply>
        </math>
      </assignmentRule>
      <rateRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <ci>k</ci>
        </math>
      </rateRule>
      <rateRule variable="z">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <ci>y</ci>
        </math>
      </rateRule>
    </listOfRules>
  </model>
</sbml>
