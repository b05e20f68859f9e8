<?xml version="1.0" encoding="UTF-8"?>
<!-- The submodel a drains the outer S, b has no rule for x, and the k of c.inner stands for the outer one. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2" xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">
  <model id="submodels">
    <listOfCompartments>
      <compartment id="c0" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="S" compartment="c0" initialAmount="5" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="a" comp:portRef="substrate"/>
        </comp:listOfReplacedElements>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k" value="9" constant="true">
        <comp:replacedBy comp:submodelRef="c" comp:idRef="inner">
          <comp:sBaseRef comp:idRef="k"/>
        </comp:replacedBy>
      </parameter>
      <parameter id="y" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="y">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <ci>k</ci>
        </math>
      </assignmentRule>
    </listOfRules>
    <comp:listOfSubmodels>
      <comp:submodel comp:id="a" comp:modelRef="tank"/>
      <comp:submodel comp:id="b" comp:modelRef="tank">
        <comp:listOfDeletions>
          <comp:deletion comp:metaIdRef="growth"/>
        </comp:listOfDeletions>
      </comp:submodel>
      <comp:submodel comp:id="c" comp:modelRef="pair"/>
    </comp:listOfSubmodels>
  </model>
  <comp:listOfModelDefinitions>
    <comp:modelDefinition id="tank">
      <listOfCompartments>
        <compartment id="c" size="1" constant="true"/>
      </listOfCompartments>
      <listOfSpecies>
        <species id="S" compartment="c" initialAmount="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      </listOfSpecies>
      <listOfParameters>
        <parameter id="k" value="1" constant="true"/>
        <parameter id="x" value="0" constant="false"/>
      </listOfParameters>
      <listOfRules>
        <rateRule variable="x" metaid="growth">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <cn>1</cn>
          </math>
        </rateRule>
      </listOfRules>
      <listOfReactions>
        <reaction id="R" reversible="false">
          <listOfReactants>
            <speciesReference species="S" stoichiometry="1" constant="true"/>
          </listOfReactants>
          <kineticLaw>
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><times/><ci>k</ci><ci>S</ci></apply>
            </math>
          </kineticLaw>
        </reaction>
      </listOfReactions>
      <comp:listOfPorts>
        <comp:port comp:id="substrate" comp:idRef="S"/>
      </comp:listOfPorts>
    </comp:modelDefinition>
    <comp:modelDefinition id="pair">
      <comp:listOfSubmodels>
        <comp:submodel comp:id="inner" comp:modelRef="tank"/>
      </comp:listOfSubmodels>
    </comp:modelDefinition>
  </comp:listOfModelDefinitions>
</sbml>
