<?xml version="1.0" encoding="UTF-8"?>
<!--
  Late acceptance, as a native Timefold solver configuration. Give this file as the config of "hubcycle solve".
  The classes named here are the ones that Hubcycle fills in when a file leaves them out.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <!-- Used as it stands on Hubcycle's seed 1, the default. Seed 2 adds one to it, and so on. -->
  <randomSeed>1</randomSeed>
  <solutionClass>org.hubcycle.solver.timefold.PlanSolution</solutionClass>
  <!-- One for each route. Its variable "choice" holds the multiplier and the ships. -->
  <entityClass>org.hubcycle.solver.timefold.RouteEntity</entityClass>
  <scoreDirectorFactory>
    <incrementalScoreCalculatorClass>org.hubcycle.solver.timefold.PlanScoreCalculator</incrementalScoreCalculatorClass>
  </scoreDirectorFactory>
  <termination>
    <!-- A count repeats on every machine. For a time, write <secondsSpentLimit>10</secondsSpentLimit>. -->
    <moveCountLimit>100000</moveCountLimit>
  </termination>
  <localSearch>
    <!-- Moves of one route, of coupled groups and of ships. Timefold's change, swap and pillar moves work too. -->
    <moveIteratorFactory>
      <moveIteratorFactoryClass>org.hubcycle.solver.timefold.PlanMoves</moveIteratorFactoryClass>
    </moveIteratorFactory>
    <acceptor>
      <!-- A move is accepted if it is no worse than the plan was so many steps ago. -->
      <lateAcceptanceSize>100</lateAcceptanceSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
