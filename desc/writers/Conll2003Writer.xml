<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.shoalnlp.uima.CorpusWriter</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Conll2003Writer</name>
    <description>Writes columns of word, POS tag, chunk tag and entity tag.</description>
    <configurationParameters>
      <configurationParameter>
        <name>targetLocation</name>
        <description>
          The folder that gets a file for each input file. Without it, all goes to standard output.
        </description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>singularTarget</name>
        <description>Whether the target is one file for all documents instead of a folder.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>format</name>
        <description>The format's name, such as conll2000 or json; by default terminal.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>overwrite</name>
        <description>Whether existing files may be replaced. An input never is.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>format</name><value><string>conll2003</string></value></nameValuePair>
    </configurationParameterSettings>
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
      <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
