  <component name="grammar" type="edu.cmu.sphinx.jsgf.JSGFGrammar">
    <property name="grammarLocation" value="${url}"/>
    <property name="grammarName" value="task"/>
    <property name="dictionary" value="dictionary"/>
    <property name="addSilenceWords" value="true"/>
  </component>
