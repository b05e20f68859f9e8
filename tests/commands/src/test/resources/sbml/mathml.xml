<?xml version="1.0" encoding="UTF-8"?>
<!-- The operators and numbers that the language has no word for. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="mathml">
    <listOfParameters>
      <parameter id="a" constant="false"/>
      <parameter id="b" constant="false"/>
      <parameter id="c" constant="false"/>
      <parameter id="d" constant="false"/>
      <parameter id="e" constant="false"/>
      <parameter id="f" constant="false"/>
      <parameter id="g" constant="false"/>
      <parameter id="h" constant="false"/>
      <parameter id="i" constant="false"/>
      <parameter id="j" constant="false"/>
      <parameter id="k" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="a">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><apply><sec/><cn>1</cn></apply><apply><csc/><cn>1</cn></apply></apply><apply><cot/><cn>1</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="b">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><apply><sech/><cn>1</cn></apply><apply><csch/><cn>1</cn></apply></apply><apply><coth/><cn>1</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="c">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><apply><sec/><apply><arcsec/><cn>2</cn></apply></apply><apply><csc/><apply><arccsc/><cn>3</cn></apply></apply></apply><apply><cot/><apply><arccot/><cn>4</cn></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><apply><sinh/><apply><arcsinh/><apply><minus/><cn>2</cn></apply></apply></apply><apply><cosh/><apply><arccosh/><cn>3</cn></apply></apply></apply><apply><tanh/><apply><arctanh/><cn>0.5</cn></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="e">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><apply><sech/><apply><arcsech/><cn>0.5</cn></apply></apply><apply><csch/><apply><arccsch/><apply><minus/><cn>2</cn></apply></apply></apply></apply><apply><coth/><apply><arccoth/><cn>4</cn></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="f">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><times/><cn>100</cn><apply><quotient/><apply><minus/><apply><minus/><cn>5</cn></apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply><cn>2</cn></apply></apply><apply><rem/><apply><minus/><apply><minus/><cn>5</cn></apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/></apply><cn>2</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="g">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><factorial/><apply><ceiling/><apply><plus/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>1.5</cn></apply></apply></apply><apply><factorial/><cn>3</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="h">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><apply><log/><logbase><cn>2</cn></logbase><cn>8</cn></apply><apply><log/><cn>100</cn></apply></apply><apply><root/><degree><cn>3</cn></degree><cn>27</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><lt/><cn>1</cn><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><cn>3</cn></apply><apply><xor/><true/><true/><true/></apply><apply><implies/><false/><false/></apply><apply><times/></apply><apply><plus/></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="j">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><cn type="rational">1<sep/>4</cn><cn type="e-notation">2.5<sep/>-1</cn></apply><apply><divide/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/avogadro"/><cn>1e+23</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="k">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><apply><plus/><apply><max/><cn>1</cn><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/><apply><minus/><cn>3</cn></apply></apply><apply><min/><cn>5</cn></apply></apply><apply><ln/><apply><power/><exponentiale/><cn>2</cn></apply></apply></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
