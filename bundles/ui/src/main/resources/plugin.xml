<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="ihdde Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.ihdde.ui.internal.Activator$Startup"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ihdde.ui.problem"
        class="org.ihdde.ui.internal.editor.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.ihdde.ui.editor" name="ihdde Editor" icon="icons/model.png" default="true"
        extensions="ihdde" class="org.ihdde.ui.internal.editor.ModelEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.ihdde.model.text"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.ihdde.ui.editing" name="Editing ihdde Models"
        parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.ihdde.ui" name="ihdde"/>
    <command id="org.ihdde.ui.openDeclaration" name="Open Declaration" categoryId="org.ihdde.ui"/>
    <command id="org.ihdde.ui.quickOutline" name="Quick Outline" categoryId="org.ihdde.ui"/>
    <command id="org.ihdde.ui.findReferences" name="Find References" categoryId="org.ihdde.ui"/>
    <command id="org.ihdde.ui.rename" name="Rename" categoryId="org.ihdde.ui"/>
    <command id="org.ihdde.ui.format" name="Format" categoryId="org.ihdde.ui"/>
    <command id="org.ihdde.ui.toggleComment" name="Toggle Comment" categoryId="org.ihdde.ui"/>
    <command id="org.ihdde.ui.matchingBracket" name="Go to Matching Bracket" categoryId="org.ihdde.ui"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.ihdde.ui.openDeclaration" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.ihdde.ui.quickOutline" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.ihdde.ui.findReferences" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.ihdde.ui.rename" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.ihdde.ui.format" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.ihdde.ui.toggleComment" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.ihdde.ui.toggleComment" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.ihdde.ui.matchingBracket" contextId="org.ihdde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.ihdde.ui.references" class="org.ihdde.ui.internal.editor.ReferencePage"
        searchResultClass="org.ihdde.ui.internal.editor.ReferenceQuery"/>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.ihdde.ui.run" name="ihdde Model" modes="run"
        delegate="org.ihdde.ui.internal.launch.RunDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.ihdde.ui.run.image" configTypeID="org.ihdde.ui.run"
        icon="icons/results.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.ihdde.ui.run.tabs" type="org.ihdde.ui.run"
        description="Simulate, differentiate, fit or sweep a model, or prove bounds on its solutions"
        class="org.ihdde.ui.internal.launch.RunTabs"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ihdde.ui.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <test property="org.eclipse.core.resources.contentTypeId" value="org.ihdde.model.text"/>
              <test property="org.eclipse.core.resources.contentTypeId" value="org.ihdde.model.xmi"/>
              <test property="org.eclipse.core.resources.contentTypeId" value="org.ihdde.model.sbml"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.ihdde.ui.simulation" label="Simulation" modes="run" icon="icons/results.png"
        class="org.ihdde.ui.internal.launch.RunShortcut:simulation">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.ihdde.ui.sensitivities" label="Sensitivities" modes="run"
        icon="icons/results.png" class="org.ihdde.ui.internal.launch.RunShortcut:sensitivities">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.ihdde.ui.fit" label="Fit" modes="run" icon="icons/results.png"
        class="org.ihdde.ui.internal.launch.RunShortcut:fit">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.ihdde.ui.sweep" label="Sweep" modes="run" icon="icons/results.png"
        class="org.ihdde.ui.internal.launch.RunShortcut:sweep">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.ihdde.ui.enclose" label="Enclosure" modes="run" icon="icons/results.png"
        class="org.ihdde.ui.internal.launch.RunShortcut:enclose">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.ihdde.ui.reach" label="Reachable Sets" modes="run" icon="icons/results.png"
        class="org.ihdde.ui.internal.launch.RunShortcut:reach">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.ihdde.ui" name="ihdde"/>
    <view id="org.ihdde.ui.results" name="Results" category="org.ihdde.ui" icon="icons/results.png"
        class="org.ihdde.ui.internal.results.ResultsView"/>
    <view id="org.ihdde.ui.diagram" name="Diagram" category="org.ihdde.ui" icon="icons/diagram.png"
        class="org.ihdde.ui.internal.diagram.DiagramView"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ihdde.ui" name="ihdde"/>
    <wizard id="org.ihdde.ui.newModel" name="ihdde Model" category="org.ihdde.ui"
        icon="icons/model.png" class="org.ihdde.ui.internal.wizards.NewModelWizard">
      <description>Create a model with delays, switches and jumps.</description>
    </wizard>
    <wizard id="org.ihdde.ui.examples" name="ihdde Examples" category="org.ihdde.ui" project="true"
        icon="icons/model.png" class="org.ihdde.ui.internal.wizards.ExamplesWizard">
      <description>Copy the example models into a project.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.ihdde.ui" name="ihdde"/>
    <wizard id="org.ihdde.ui.exportFmu" name="FMU" category="org.ihdde.ui" icon="icons/fmu.png"
        class="org.ihdde.ui.internal.launch.ExportWizard">
      <description>Export a model as a co-simulation FMU.</description>
    </wizard>
    <wizard id="org.ihdde.ui.convert" name="Model as Text or XMI" category="org.ihdde.ui"
        icon="icons/model.png" class="org.ihdde.ui.internal.launch.ConvertWizard">
      <description>Convert a model from text, XMI or SBML to text or XMI.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.ihdde.ui.newModel"/>
      <newWizardShortcut id="org.ihdde.ui.examples"/>
      <viewShortcut id="org.ihdde.ui.results"/>
      <viewShortcut id="org.ihdde.ui.diagram"/>
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="*">
      <view id="org.ihdde.ui.results" relative="org.eclipse.ui.editorss" relationship="bottom"
          ratio="0.38" visible="false"/>
      <view id="org.ihdde.ui.diagram" relative="org.ihdde.ui.results" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
