<?xml version="1.0" encoding="UTF-8"?>
<!-- The first rule must leave z to the second, and the third gives the size that A starts in. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="algebraic">
    <listOfCompartments>
      <compartment id="cell" constant="false"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" compartment="cell" initialConcentration="2" hasOnlySubstanceUnits="true" boundaryCondition="true" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="x" value="0" constant="false"/>
      <parameter id="z" value="0" constant="false"/>
      <parameter id="y" value="0" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <rateRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <cn>5</cn>
        </math>
      </rateRule>
      <algebraicRule>
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><minus/><ci>y</ci><ci>z</ci></apply><ci>x</ci></apply>
        </math>
      </algebraicRule>
      <algebraicRule>
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><plus/><ci>z</ci><apply><power/><ci>z</ci><cn>3</cn></apply></apply><ci>x</ci></apply>
        </math>
      </algebraicRule>
      <algebraicRule>
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><times/><cn>2</cn><ci>cell</ci></apply><cn>6</cn></apply>
        </math>
      </algebraicRule>
    </listOfRules>
  </model>
</sbml>
