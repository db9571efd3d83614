<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.shoalnlp.uima.GoldViewMover</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>GoldViewMover</name>
    <description>
      Copies all layers to a view named gold, and removes the answers from the default view. Any annotator can then
      run without seeing them, and an evaluator compares the two views.
    </description>
    <configurationParameters>
      <configurationParameter>
        <name>layers</name>
        <description>
          The layers to remove: any of Shoal's, such as pos or tree, and also tokens or predicates. Removing role leaves the
          predicates marked.
        </description>
        <type>String</type><multiValued>true</multiValued><mandatory>true</mandatory>
      </configurationParameter>
    </configurationParameters>
    <typeSystemDescription>
      <imports><import name="org.shoalnlp.type.ShoalTypes"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
        </inputs>
        <outputs/>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
