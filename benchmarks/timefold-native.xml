<?xml version="1.0" encoding="UTF-8"?>
<!--
  A native Timefold benchmark. Give this file as the config of "hubcycle benchmark".
  Hubcycle fills in the domain classes, the score calculator, the moves and the reading of networks.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>Timefold's local searches</name>
  <warmUpSecondsSpentLimit>2</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <termination>
        <millisecondsSpentLimit>500</millisecondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <!-- Relative to this file. -->
      <inputSolutionFile>../data/eight-routes.json</inputSolutionFile>
      <inputSolutionFile>../data/mixed-50.json</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
    <!-- Runs with the seeds 0, 1 and 2. -->
    <subSingleCount>3</subSingleCount>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>tabu search</name>
    <solver>
      <localSearch>
        <acceptor>
          <entityTabuRatio>0.1</entityTabuRatio>
        </acceptor>
        <forager>
          <acceptedCountLimit>40</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>first fit and late acceptance</name>
    <solver>
      <constructionHeuristic/>
      <localSearch>
        <localSearchType>LATE_ACCEPTANCE</localSearchType>
      </localSearch>
    </solver>
  </solverBenchmark>

  <!-- Any solver from "hubcycle solvers" takes part as a custom phase. Other properties are its settings. -->
  <solverBenchmark>
    <name>genetic</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.hubcycle.benchmark.SolverPhase</customPhaseCommandClass>
        <customProperties>
          <property name="solver" value="genetic"/>
          <property name="inner" value="pooled"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
