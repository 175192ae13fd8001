"use strict";
// Draws the charts described in the page's data block. Tooltips are rich text, never HTML, so names stay text.
(function () {
  const colours = ["#2457a6", "#d9731a", "#16794c", "#8b4aa8", "#b3261e", "#0e8a96", "#7a6a1f", "#5b6577"];
  const short = (x) => (typeof x === "number" ? String(Number(x.toPrecision(5))) : String(x));

  function whiskers(series, colour) {
    return {
      type: "custom", name: series.name, silent: true, color: colour, encode: { x: 0, y: [1, 2] },
      data: series.points.filter((p) => p[2] !== null && p[3] !== null).map((p) => [p[0], p[2], p[3]]),
      renderItem(params, api) {
        const low = api.coord([api.value(0), api.value(1)]);
        const high = api.coord([api.value(0), api.value(2)]);
        const line = (x1, y1, x2, y2) => ({ type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: colour, lineWidth: 1.4 } });
        return { type: "group", children: [line(...low, ...high), ...[low, high].map(([x, y]) => line(x - 3, y, x + 3, y))] };
      },
    };
  }

  function marks(series, index) {
    const colour = colours[index % colours.length];
    const common = { name: series.name, color: colour, data: series.points.map((p) => [p[0], p[1]]) };
    switch (series.style) {
      case "LINE": return [{ ...common, type: "line", showSymbol: series.points.length < 30, symbolSize: 5 }];
      case "REFERENCE": return [{ ...common, type: "line", color: "#5b6577", showSymbol: false, lineStyle: { type: "dashed", width: 1.2 } }];
      case "BARS": return [{ ...common, type: "bar", barCategoryGap: "8%", itemStyle: { opacity: 0.4 } }];
      case "POINTS": return [{ ...common, type: "scatter", symbolSize: 5 }];
      default: return [{ ...common, type: "scatter", symbolSize: 7 }, whiskers(series, colour)];
    }
  }

  function option(chart) {
    const axis = (name, labels, gap) => ({
      name, nameLocation: "middle", nameGap: gap, axisLine: { onZero: false },
      ...(labels.length ? { type: "category", data: labels } : { type: "value", scale: true, axisLabel: { formatter: short } }),
    });
    const heat = chart.yLabels.length > 0;
    const slanted = !heat && chart.xLabels.length > 4;
    const base = {
      animation: false, backgroundColor: "#fff",
      title: { text: chart.title, left: 8, textStyle: { fontSize: 14, width: 480, overflow: "truncate" } },
      tooltip: { renderMode: "richText", confine: true, formatter: (p) => p.seriesName + "\n" + [].concat(p.value).map(short).join(", ") },
      grid: { left: 34, right: heat ? 80 : 22, top: 62, bottom: slanted ? 6 : 28, containLabel: true },
      xAxis: axis(chart.x, chart.xLabels, 26),
      yAxis: axis(chart.y, chart.yLabels, heat ? 32 : 50),
    };
    if (slanted) base.xAxis.axisLabel = { rotate: 50, interval: 0, fontSize: 10 };
    if (chart.logX) base.xAxis.type = "log";
    const bars = chart.series.find((s) => s.style === "BARS");
    if (bars) base.yAxis.scale = false;
    if (bars && !chart.xLabels.length && bars.points.length > 1) {
      base.xAxis.min = 1.5 * bars.points[0][0] - 0.5 * bars.points[1][0];
      base.xAxis.axisLabel.showMinLabel = false;
    }
    if (!heat) return { ...base, legend: { top: 26, type: "scroll", itemWidth: 16, itemHeight: 9 }, series: chart.series.flatMap(marks) };
    const cells = chart.series[0].points.filter((p) => p[2] !== null).map((p) => p.slice(0, 3));
    const range = (pick) => cells.map((c) => c[2]).reduce((a, b) => pick(a, b));
    return {
      ...base,
      visualMap: { min: range(Math.min), max: range(Math.max), right: 0, top: "middle", calculable: true, formatter: short, inRange: { color: ["#fff7d6", "#7cc0b0", "#2457a6", "#1c2330"] } },
      series: [{ type: "heatmap", name: chart.series[0].name, data: cells, progressive: 0 }],
    };
  }

  function save(chart, size, type) {
    const copy = echarts.init(document.createElement("div"), null, { renderer: type === "svg" ? "svg" : "canvas", ...size });
    copy.setOption(option(chart));
    const link = document.createElement("a");
    link.href = copy.getDataURL({ type, pixelRatio: 2 });
    link.download = chart.title.replace(/[^\w]+/g, "-") + "." + type;
    link.click();
    copy.dispose();
  }

  JSON.parse(document.getElementById("charts").textContent).forEach((chart, index) => {
    const figure = document.querySelectorAll("figure")[index];
    const drawn = echarts.init(figure.firstElementChild, null, { renderer: "svg" });
    drawn.setOption(option(chart));
    window.addEventListener("resize", () => drawn.resize());
    figure.querySelectorAll("button").forEach((button) =>
      button.addEventListener("click", () => save(chart, { width: drawn.getWidth(), height: drawn.getHeight() }, button.dataset.type)));
  });
})();
