<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tabu search, as a native Timefold solver configuration. Give this file as the config of "hubcycle solve".
  Hubcycle fills in what a file leaves out; late-acceptance.xml spells that out.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <termination>
    <!-- A count repeats on every machine. For a time, write <secondsSpentLimit>10</secondsSpentLimit>. -->
    <moveCountLimit>100000</moveCountLimit>
  </termination>
  <localSearch>
    <acceptor>
      <!-- The share of routes that may not change again, because they changed last. -->
      <entityTabuRatio>0.1</entityTabuRatio>
    </acceptor>
    <forager>
      <!-- Each step takes the best of so many moves. -->
      <acceptedCountLimit>40</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
