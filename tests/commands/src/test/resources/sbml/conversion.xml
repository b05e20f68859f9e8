<?xml version="1.0" encoding="UTF-8"?>
<!-- The submodel lies in another file. Its unit of time is 2, of extent 3, and of x 10. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2" xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">
  <model id="conversion">
    <listOfParameters>
      <parameter id="two" value="2" constant="true"/>
      <parameter id="three" value="3" constant="true"/>
      <parameter id="ten" value="10" constant="true"/>
      <parameter id="X" value="0" constant="false">
        <comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="slow" comp:idRef="x" comp:conversionFactor="ten"/>
        </comp:listOfReplacedElements>
      </parameter>
    </listOfParameters>
    <comp:listOfSubmodels>
      <comp:submodel comp:id="slow" comp:modelRef="outside" comp:timeConversionFactor="two" comp:extentConversionFactor="three"/>
    </comp:listOfSubmodels>
  </model>
  <comp:listOfExternalModelDefinitions>
    <comp:externalModelDefinition comp:id="outside" comp:source="submodels.xml" comp:modelRef="tank"/>
  </comp:listOfExternalModelDefinitions>
</sbml>
