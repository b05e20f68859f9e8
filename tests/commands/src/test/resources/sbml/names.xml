<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids that are reserved, that hide a function in use, or that a new name would take. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="names">
    <listOfCompartments>
      <compartment id="c" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" compartment="c" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="t" value="2" constant="true"/>
      <parameter id="state" constant="false"/>
      <parameter id="exp" value="3" constant="true"/>
      <parameter id="sin" value="1" constant="true"/>
      <parameter id="R_k" value="10" constant="true"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="state">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><times/><ci>t</ci><ci>exp</ci></apply><apply><exp/><cn>0</cn></apply></apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="R" reversible="false">
        <listOfProducts>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><apply><times/><ci>k</ci><ci>R_k</ci></apply><ci>sin</ci></apply>
          </math>
          <listOfLocalParameters>
            <localParameter id="k" value="4"/>
          </listOfLocalParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
