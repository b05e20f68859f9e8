<?xml version="1.0" encoding="UTF-8"?>
<!-- An initial assignment holds at all times up to the start, for the constant c too. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="delay">
    <listOfParameters>
      <parameter id="x" constant="false"/>
      <parameter id="y" value="0" constant="false"/>
      <parameter id="z" constant="false"/>
      <parameter id="w" constant="false"/>
      <parameter id="c" constant="true"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><cn>1</cn><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="c">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <rateRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <cn>1</cn>
        </math>
      </rateRule>
      <rateRule variable="y">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/delay"/><ci>x</ci><cn>1</cn></apply>
        </math>
      </rateRule>
      <assignmentRule variable="z">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/delay"/><apply><plus/><apply><times/><ci>x</ci><ci>x</ci></apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply><apply><divide/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>4</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="w">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/delay"/><ci>c</ci><cn>3</cn></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
