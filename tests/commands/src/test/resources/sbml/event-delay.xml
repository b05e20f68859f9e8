<?xml version="1.0" encoding="UTF-8"?>
<!-- Both blocks run at t = 1.5, with the values of the trigger and of the assignment. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="event_delay">
    <listOfParameters>
      <parameter id="x" value="0" constant="false"/>
      <parameter id="early" value="0" constant="false"/>
      <parameter id="late" value="0" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <rateRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <cn>1</cn>
        </math>
      </rateRule>
    </listOfRules>
    <listOfEvents>
      <event useValuesFromTriggerTime="true">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><gt/><ci>x</ci><cn>0.5</cn></apply>
          </math>
        </trigger>
        <delay>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><cn>2</cn><ci>x</ci></apply>
          </math>
        </delay>
        <listOfEventAssignments>
          <eventAssignment variable="early">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <ci>x</ci>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><gt/><ci>x</ci><cn>0.5</cn></apply>
          </math>
        </trigger>
        <delay>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <cn>1</cn>
          </math>
        </delay>
        <listOfEventAssignments>
          <eventAssignment variable="late">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <ci>x</ci>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
