  <component name="grammar" type="edu.cmu.sphinx.linguist.language.grammar.LMGrammar">
    <property name="languageModel" value="bigram"/>
    <property name="dictionary" value="dictionary"/>
  </component>
  <component name="bigram" type="edu.cmu.sphinx.linguist.language.ngram.SimpleNGramModel">
    <property name="location" value="${url}/task.arpa"/>
    <property name="dictionary" value="dictionary"/>
  </component>
