<?xml version="1.0" encoding="UTF-8"?>
<!-- Annotates the files of the folder "input" with all layers, and writes XMI to the folder "output". -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor><import name="org.shoalnlp.desc.readers.CorpusReader"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>sourceLocation</name><value><string>input</string></value></nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="4" processingUnitThreadCount="2">
    <casProcessor deployment="integrated" name="FullAnalysis">
      <descriptor><import name="org.shoalnlp.desc.aggregates.FullAnalysis"/></descriptor>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="CorpusWriter">
      <descriptor><import name="org.shoalnlp.desc.writers.CorpusWriter"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>targetLocation</name><value><string>output</string></value></nameValuePair>
        <nameValuePair><name>format</name><value><string>xmi</string></value></nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
