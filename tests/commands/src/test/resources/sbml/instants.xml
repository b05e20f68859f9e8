<?xml version="1.0" encoding="UTF-8"?>
<!-- Two rules that differ only at t = 1, and one that has no value at the start. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="instants">
    <listOfParameters>
      <parameter id="until" constant="false"/>
      <parameter id="before" constant="false"/>
      <parameter id="ratio" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="until">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise><piece><cn>1</cn><apply><leq/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>1</cn></apply></piece><otherwise><cn>0</cn></otherwise></piecewise>
        </math>
      </assignmentRule>
      <assignmentRule variable="before">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise><piece><cn>1</cn><apply><lt/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>1</cn></apply></piece><otherwise><cn>0</cn></otherwise></piecewise>
        </math>
      </assignmentRule>
      <assignmentRule variable="ratio">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
