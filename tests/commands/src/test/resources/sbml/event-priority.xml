<?xml version="1.0" encoding="UTF-8"?>
<!-- The first block raises the priority of the last, and triggers a fourth that comes before both. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="event_priority">
    <listOfParameters>
      <parameter id="n" value="0" constant="false"/>
      <parameter id="rank" value="0" constant="false"/>
    </listOfParameters>
    <listOfEvents>
      <event useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><geq/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>1</cn></apply>
          </math>
        </trigger>
        <priority>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <cn>9</cn>
          </math>
        </priority>
        <listOfEventAssignments>
          <eventAssignment variable="n">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <cn>1</cn>
            </math>
          </eventAssignment>
          <eventAssignment variable="rank">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <cn>5</cn>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><geq/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>1</cn></apply>
          </math>
        </trigger>
        <priority>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <cn>2</cn>
          </math>
        </priority>
        <listOfEventAssignments>
          <eventAssignment variable="n">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><plus/><apply><times/><cn>10</cn><ci>n</ci></apply><cn>4</cn></apply>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><geq/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>1</cn></apply>
          </math>
        </trigger>
        <priority>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>rank</ci>
          </math>
        </priority>
        <listOfEventAssignments>
          <eventAssignment variable="n">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><plus/><apply><times/><cn>10</cn><ci>n</ci></apply><cn>3</cn></apply>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><eq/><ci>n</ci><cn>1</cn></apply>
          </math>
        </trigger>
        <priority>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <cn>7</cn>
          </math>
        </priority>
        <listOfEventAssignments>
          <eventAssignment variable="n">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><plus/><apply><times/><cn>10</cn><ci>n</ci></apply><cn>2</cn></apply>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
