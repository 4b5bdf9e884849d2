<?xml version="1.0" encoding="UTF-8"?>
<!--
  Simulated annealing, as a native Timefold solver configuration. Give this file as the config of "hubcycle solve".
  Hubcycle fills in what a file leaves out; late-acceptance.xml spells that out.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <termination>
    <!-- The temperature falls to zero along this limit. For a time, write <secondsSpentLimit>10</secondsSpentLimit>. -->
    <moveCountLimit>100000</moveCountLimit>
  </termination>
  <localSearch>
    <acceptor>
      <!--
        On every network, 10^12 soft points are what the routes would cost if each were alone, so this is 0.02% of that.
        With 0hard, a plan that keeps all limits is never given up for one that breaks some.
      -->
      <simulatedAnnealingStartingTemperature>0hard/200000000soft</simulatedAnnealingStartingTemperature>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
