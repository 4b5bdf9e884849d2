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

  // Gaps span many decades and are often zero, so their scale is logarithmic above this and linear below.
  const FLOOR = 1e-6;
  const MEASURES = {
    gap: {
      title: "Gap",
      place: gap => Math.log10(1 + Math.max(0, gap) / FLOOR),
      show: gap => (gap === 0 ? "0" : digits(100 * gap) + "%"),
      marks: [0, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1, 10, 100],
    },
    seconds: {
      title: "Seconds",
      place: seconds => Math.log10(Math.max(seconds, 1e-6)),
      show: digits,
      marks: [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1, 10, 100, 1e3, 1e4, 1e5],
    },
    evaluations: { show: count => Math.round(count).toLocaleString("en") },
  };

  /** An axis for placed values, from the mark below the least to the mark above the greatest. */
  function axis(measure, values) {
    const places = values.map(measure.place);
    const least = places.reduce((a, b) => Math.min(a, b), Infinity);
    const greatest = places.reduce((a, b) => Math.max(a, b), -Infinity);
    const all = measure.marks.map(mark => ({ value: measure.place(mark), text: measure.show(mark) }));
    const from = Math.max(0, all.filter(mark => mark.value <= least).length - 1);
    const marks = all.slice(from, Math.max(from + 2, all.filter(mark => mark.value < greatest).length + 1));
    return {
      type: "linear",
      min: marks[0].value - 0.12,
      max: Math.max(greatest, marks[marks.length - 1].value) + 0.05,
      title: { display: true, text: measure.title },
      afterBuildTicks: scale => (scale.ticks = marks.map(mark => ({ value: mark.value }))),
      ticks: { maxRotation: 0, callback: value => marks.find(mark => mark.value === value)?.text },
    };
  }

  function draw(canvas, config) {
    Chart.getChart(canvas)?.destroy();
    new Chart(canvas, config);
  }

  function drawBoxes(key, solvers) {
    const measure = MEASURES[key];
    const canvas = document.getElementById(key);
    const parts = ["min", "q1", "median", "q3", "max", "mean"];
    const box = values => Object.fromEntries(parts.map((part, index) => [part, measure.place(values[index])]));
    canvas.parentNode.style.height = 70 + 28 * solvers.length + "px";
    draw(canvas, {
      type: "boxplot",
      data: {
        labels: solvers.map(solver => solver.name),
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
          x: axis(measure, solvers.flatMap(solver => solver[key])),
          y: {
            grid: { display: false },
            ticks: { display: key === "gap", autoSkip: false },
            // The rows of both plots must line up, and a long name must not be cut off at half the width.
            afterFit: scale => {
              scale.paddingTop = scale.paddingBottom = 0;
              scale.width = key === "gap" ? scale._labelSizes.widest.width + 20 : 24;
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
    const { gap, seconds } = MEASURES;
    const canvas = document.getElementById("convergence");
    canvas.parentNode.style.height = 420 + (solvers.length > MOST_CURVES ? 11 * solvers.length : 0) + "px";
    draw(canvas, {
      type: "line",
      data: {
        datasets: solvers.map((solver, rank) => ({
          label: solver.name,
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
          x: axis(seconds, solvers.flatMap(solver => solver.times)),
          y: axis(gap, solvers.flatMap(solver => solver.gaps)),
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
    const greatest = Math.max(...charts.flatMap(chart => chart.means));
    charts.forEach(({ factor, measure, levels, means }, index) => {
      const show = MEASURES[measure].show;
      draw(canvases[index], {
        type: "bar",
        data: { labels: levels, datasets: [{ data: means, backgroundColor: PALETTE[0] + "bb", maxBarThickness: 48 }] },
        options: {
          scales: {
            x: { grid: { display: false }, title: { display: true, text: factor } },
            y: { suggestedMax: greatest, ticks: { maxTicksLimit: 6, callback: show } },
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
