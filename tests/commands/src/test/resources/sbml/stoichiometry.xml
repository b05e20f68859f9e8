<?xml version="1.0" encoding="UTF-8"?>
<!-- The stoichiometry n is t, and the conversion factors are 10 for A and 3 for B. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="stoichiometry" conversionFactor="ten">
    <listOfCompartments>
      <compartment id="c" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" compartment="c" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="B" compartment="c" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" conversionFactor="three"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="ten" value="10" constant="true"/>
      <parameter id="three" value="3" constant="true"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="n">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="R" reversible="false">
        <listOfProducts>
          <speciesReference species="A" constant="false" id="n"/>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <cn>1</cn>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
