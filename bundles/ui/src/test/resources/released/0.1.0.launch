<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.ihdde.ui.run">
    <stringAttribute key="org.ihdde.atol" value="1e-11"/>
    <stringAttribute key="org.ihdde.data" value="data.csv"/>
    <stringAttribute key="org.ihdde.format" value="1"/>
    <stringAttribute key="org.ihdde.input" value="weather.csv"/>
    <stringAttribute key="org.ihdde.intervals" value="400"/>
    <stringAttribute key="org.ihdde.method" value="lobatto4"/>
    <stringAttribute key="org.ihdde.model" value="/project/room.ihdde"/>
    <stringAttribute key="org.ihdde.parameters" value="k, x[2]"/>
    <stringAttribute key="org.ihdde.rtol" value="1e-8"/>
    <stringAttribute key="org.ihdde.starts" value="3"/>
    <stringAttribute key="org.ihdde.step" value="0.25"/>
    <stringAttribute key="org.ihdde.stop" value="5"/>
    <stringAttribute key="org.ihdde.task" value="fit"/>
    <stringAttribute key="org.ihdde.unknowns" value="k, tau"/>
    <stringAttribute key="org.ihdde.values" value="k = 0.02&#13;&#10;&#13;&#10;x[2]=1e3"/>
</launchConfiguration>
