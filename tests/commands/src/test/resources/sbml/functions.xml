<?xml version="1.0" encoding="UTF-8"?>
<!-- One function calls another, one takes and gives a Boolean, and one uses the time. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="functions">
    <listOfFunctionDefinitions>
      <functionDefinition id="square">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda><bvar><ci>t</ci></bvar><apply><times/><ci>t</ci><ci>t</ci></apply></lambda>
        </math>
      </functionDefinition>
      <functionDefinition id="norm">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda><bvar><ci>a</ci></bvar><bvar><ci>square_</ci></bvar><apply><root/><apply><plus/><apply><ci>square</ci><ci>a</ci></apply><apply><ci>square</ci><ci>square_</ci></apply></apply></apply></lambda>
        </math>
      </functionDefinition>
      <functionDefinition id="unless">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda><bvar><ci>p</ci></bvar><bvar><ci>q</ci></bvar><apply><and/><ci>p</ci><apply><not/><ci>q</ci></apply></apply></lambda>
        </math>
      </functionDefinition>
      <functionDefinition id="clock">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda><bvar><ci>rate</ci></bvar><apply><times/><ci>rate</ci><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply></lambda>
        </math>
      </functionDefinition>
      <functionDefinition id="same">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda><bvar><ci>a</ci></bvar><bvar><ci>b</ci></bvar><apply><eq/><ci>a</ci><ci>b</ci></apply></lambda>
        </math>
      </functionDefinition>
    </listOfFunctionDefinitions>
    <listOfParameters>
      <parameter id="x" constant="false"/>
      <parameter id="y" constant="false"/>
      <parameter id="z" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><ci>norm</ci><cn>3</cn><apply><ci>clock</ci><cn>2</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="y">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise><piece><cn>7</cn><apply><ci>unless</ci><apply><gt/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>1</cn></apply><apply><gt/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>3</cn></apply></apply></piece><otherwise><cn>8</cn></otherwise></piecewise>
        </math>
      </assignmentRule>
      <assignmentRule variable="z">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><ci>same</ci><apply><floor/><apply><plus/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>0.5</cn></apply></apply><cn>2</cn></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
