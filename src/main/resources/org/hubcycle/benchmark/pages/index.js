"use strict";
(() => {
  Chart.defaults.animation = false;
  Chart.defaults.maintainAspectRatio = false;
  Chart.defaults.color = "#3d4b59";
  Chart.defaults.borderColor = "#e6ebf0";
  Chart.defaults.font.family = "system-ui, sans-serif";

  const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#5e3c99", "#333333"];
  const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];
  const MOST_CURVES = 12;
  const colour = solver => PALETTE[solver.colour % PALETTE.length];
  const digits = value => String(Number(value.toPrecision(3)));
  // A named level speaks for itself, and a grid's full names would leave no room for the plot.
  const label = solver => solver.name.replace(/ \w+=(?!true|false)(?=[a-z])/g, " ");

  const SHOW = {
    gap: gap => (gap === 0 ? "0" : digits(100 * gap) + "%"),
    seconds: digits,
    evaluations: count => Math.round(count).toLocaleString("en"),
  };
  const least = values => values.reduce((a, b) => Math.min(a, b), Infinity);
  const greatest = values => values.reduce((a, b) => Math.max(a, b), -Infinity);

  /** A log scale that fits these values. Gaps are often zero, so theirs turns linear below the least other one. */
  function scaleOf(key, values) {
    const positive = values.filter(value => value > 0);
    const lowest = positive.length > 0 ? Math.max(-6, Math.floor(Math.log10(least(positive)))) : -4;
    const highest = positive.length > 0 ? Math.max(lowest + 1, Math.ceil(Math.log10(greatest(positive)))) : -3;
    const floor = 10 ** lowest;
    const marks = key === "gap" ? [0] : [];
    for (let power = lowest; power <= highest; power++) {
      marks.push(...(highest - lowest <= 2 ? [1, 2, 5] : [1]).map(step => step * 10 ** power));
    }
    const place = key === "gap"
      ? gap => Math.log10(1 + Math.max(0, gap) / floor)
      : seconds => Math.log10(Math.max(seconds, floor));
    const from = Math.max(0, marks.filter(mark => mark <= least(values)).length - 1);
    const to = Math.max(from + 2, marks.filter(mark => mark < greatest(values)).length + 1);
    const ticks = new Map(marks.slice(from, to).map(mark => [place(mark), SHOW[key](mark)]));
    const places = [...ticks.keys()];
    const margin = 0.02 * (greatest(places) - least(places));
    const axis = {
      type: "linear",
      min: least(places) - margin,
      max: greatest(places) + margin,
      title: { display: true, text: key === "gap" ? "Gap" : "Seconds" },
      afterBuildTicks: scale => (scale.ticks = places.map(value => ({ value }))),
      ticks: { maxRotation: 0, callback: value => ticks.get(value) },
    };
    return { place, axis, show: SHOW[key] };
  }

  function draw(canvas, config) {
    Chart.getChart(canvas)?.destroy();
    new Chart(canvas, config);
  }

  function drawBoxes(key, solvers) {
    const measure = scaleOf(key, solvers.flatMap(solver => solver[key]));
    const canvas = document.getElementById(key);
    const parts = ["min", "q1", "median", "q3", "max", "mean"];
    const box = values => Object.fromEntries(parts.map((part, index) => [part, measure.place(values[index])]));
    canvas.parentNode.style.height = 70 + 28 * solvers.length + "px";
    draw(canvas, {
      type: "boxplot",
      data: {
        labels: solvers.map(label),
        datasets: [{
          data: solvers.map(solver => box(solver[key])).map(each => ({
            ...each, whiskerMin: each.min, whiskerMax: each.max, items: [], outliers: [],
          })),
          borderColor: solvers.map(colour),
          backgroundColor: solvers.map(solver => colour(solver) + "44"),
          meanBackgroundColor: solvers.map(colour),
          meanBorderColor: solvers.map(colour),
          borderWidth: 1.5,
        }],
      },
      options: {
        indexAxis: "y",
        scales: {
          x: measure.axis,
          y: {
            grid: { display: false },
            ticks: { display: key === "gap", autoSkip: false },
            // The rows of both plots must line up, and a long name must not be cut off at half the width.
            afterFit: scale => {
              scale.paddingTop = scale.paddingBottom = 0;
              scale.width = key === "gap" ? (scale._labelSizes?.widest.width ?? 0) + 20 : 24;
            },
          },
        },
        plugins: {
          legend: { display: false },
          tooltip: {
            callbacks: {
              beforeLabel: () => undefined,
              label: item => parts.map((part, index) => part + ": " + measure.show(solvers[item.dataIndex][key][index])),
            },
          },
        },
      },
    });
  }

  function drawCurves(solvers) {
    const gap = scaleOf("gap", solvers.flatMap(solver => solver.gaps));
    const seconds = scaleOf("seconds", solvers.flatMap(solver => solver.times));
    const canvas = document.getElementById("convergence");
    canvas.parentNode.style.height = 400 + 12 * Math.min(solvers.length, 60) + "px";
    draw(canvas, {
      type: "line",
      data: {
        datasets: solvers.map((solver, rank) => ({
          label: label(solver),
          hidden: rank >= MOST_CURVES && rank < solvers.length - 1,
          data: solver.times.map((time, point) => ({ x: seconds.place(time), y: gap.place(solver.gaps[point]) })),
          borderColor: colour(solver),
          backgroundColor: colour(solver),
          borderDash: DASHES[Math.floor(solver.colour / PALETTE.length) % DASHES.length],
          borderWidth: 2,
          pointRadius: solver.times.map((time, point) => (point === solver.times.length - 1 ? 4 : 0)),
          stepped: true,
        })),
      },
      options: {
        interaction: { mode: "nearest", intersect: false },
        scales: {
          x: seconds.axis,
          y: gap.axis,
        },
        plugins: {
          legend: { position: "bottom", align: "start", labels: { boxWidth: 28, boxHeight: 0 } },
          tooltip: {
            callbacks: {
              title: ([item]) => seconds.show(solvers[item.datasetIndex].times[item.dataIndex]) + " s",
              label: item => item.dataset.label + ": " + gap.show(solvers[item.datasetIndex].gaps[item.dataIndex]),
            },
          },
        },
      },
    });
  }

  /** The charts of one measure share their scale, so that the settings can be compared by eye. */
  function drawLevels(group) {
    const canvases = [...group.querySelectorAll("canvas")];
    const charts = canvases.map(canvas => JSON.parse(canvas.dataset.levels));
    const top = greatest(charts.flatMap(chart => chart.means));
    charts.forEach(({ factor, measure, levels, means }, index) => {
      const show = SHOW[measure];
      draw(canvases[index], {
        type: "bar",
        data: { labels: levels, datasets: [{ data: means, backgroundColor: PALETTE[0] + "bb", maxBarThickness: 48 }] },
        options: {
          scales: {
            x: { grid: { display: false }, title: { display: true, text: factor } },
            y: { suggestedMax: top, ticks: { maxTicksLimit: 6, callback: show } },
          },
          plugins: { legend: { display: false }, tooltip: { callbacks: { label: item => show(item.raw) } } },
        },
      });
    });
  }

  document.querySelectorAll(".levels").forEach(drawLevels);
  const choice = document.getElementById("scope");
  if (choice) {
    const scopes = JSON.parse(choice.dataset.scopes);
    choice.onchange = () => {
      const solvers = scopes[choice.selectedIndex];
      drawBoxes("gap", solvers);
      drawBoxes("seconds", solvers);
      drawCurves(solvers);
    };
    choice.onchange();
  }
})();
