<?xml version="1.0" encoding="UTF-8"?>
<!--
  Late acceptance on a trade's routes, as a native Timefold solver configuration. Give this file as the config of
  "hubcycle design". It runs once on each core. The classes named here are the ones that Hubcycle fills in when a file
  leaves them out.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.hubcycle.design.timefold.DesignSolution</solutionClass>
  <!-- One for each place in the design, which holds a route or none. -->
  <entityClass>org.hubcycle.design.timefold.SlotEntity</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>org.hubcycle.design.timefold.DesignScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>
  <termination>
    <!-- A count repeats on every machine. For a time, write <secondsSpentLimit>60</secondsSpentLimit>. -->
    <moveCountLimit>120</moveCountLimit>
  </termination>
  <localSearch>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>org.hubcycle.design.timefold.DesignMoveFactory</moveIteratorFactoryClass>
      <moveIteratorFactoryCustomProperties>
        <!-- A move that loses more than this share of a ship's worth is dropped on a bound, and does not count. -->
        <property name="margin" value="0.2"/>
      </moveIteratorFactoryCustomProperties>
    </moveIteratorFactory>
    <acceptor>
      <!-- A move is accepted if it is no worse than the design was so many steps ago. -->
      <lateAcceptanceSize>100</lateAcceptanceSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
