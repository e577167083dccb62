// Draws the charts that ChartJson wrote into the page. A point is [x, y, low, high], with null for what is undefined.
"use strict";
(() => {
  const WIDTH = 528;
  const HEIGHT = 330;
  const COLOURS = ["#2563b0", "#d9730d", "#1a8a5a", "#b4307c", "#6b4fbb", "#7a7f87", "#a58a00", "#0f8fa3"];
  const SHADES = ["#f3f7fc", "#9dc0e6", "#3f7fc4", "#123a6b"];
  const TEXT = { color: "#3c4654", fontSize: 12 };
  const MARGINS = { left: 72, right: 22, top: 32, bottom: 44 };

  const distinct = (items) => [...new Set(items)];
  const least = (numbers) => numbers.reduce((a, b) => Math.min(a, b), Infinity);
  const most = (numbers) => numbers.reduce((a, b) => Math.max(a, b), -Infinity);
  const clipped = (text, length) => (text.length > length ? text.slice(0, length - 1) + "…" : text);

  function written(number, digits = 10) {
    const x = Number(number.toPrecision(digits));
    return x !== 0 && (Math.abs(x) >= 1e6 || Math.abs(x) < 1e-4)
      ? x.toExponential().replace("e+", "e")
      : x.toLocaleString("en-US", { maximumFractionDigits: 20 });
  }

  // A ruler places numbers on an axis, and picks its ticks. A logarithmic one holds logarithms, so that it reaches 1e-300.
  function ruler(axis, numbers) {
    const place = (x) => (x === null || (axis.log && x <= 0) ? null : axis.log ? Math.log10(x) : x);
    const places = numbers.map(place).filter((x) => x !== null);
    let [low, high] = places.length ? [least(places), most(places)] : [0, 1];
    const margin = high > low ? 0.03 * (high - low) : Math.abs(low) / 10 || 1;
    [low, high] = [low === 0 && !axis.log ? 0 : low - margin, high + margin];
    return { ...axis, place, low, high };
  }

  function evenTicks(low, high) {
    const unit = 10 ** Math.floor(Math.log10((high - low) / 7));
    const step = unit * [1, 2, 5, 10].find((factor) => (high - low) / (unit * factor) <= 7.001);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.min(9, Math.floor(high / step) - first + 1) }, (_, i) => (first + i) * step);
  }

  function ticks({ log, low, high }) {
    if (!log) return evenTicks(low, high);
    if (high - low < 0.7) return evenTicks(10 ** low, 10 ** high);
    if (high - low > 7) return evenTicks(low, high).map((power) => Number("1e" + power));
    const factors = high - low > 2.6 ? [1] : [1, 2, 5];
    return Array.from({ length: 9 }, (_, i) => Math.floor(low) + i)
      .flatMap((power) => factors.map((factor) => Number(factor + "e" + power)))
      .filter((x) => Math.log10(x) >= low && Math.log10(x) <= high);
  }

  const named = (label, gap) => ({ name: clipped(label, 48), nameLocation: "middle", nameGap: gap, nameTextStyle: TEXT });

  const bare = (scale, gap) => ({
    ...named(scale.label, gap),
    type: "value",
    min: scale.low,
    max: scale.high,
    axisLine: { show: true, onZero: false, lineStyle: { color: "#9aa3af" } },
    axisTick: { show: false },
    axisLabel: { show: false },
    splitLine: { show: false },
  });

  const drawn = (shapes, more) => ({
    type: "custom",
    silent: true,
    data: [0],
    renderItem: (cell, api) => ({ type: "group", children: shapes(api.coord, cell.coordSys) }),
    ...more,
  });

  const stroke = (from, to, colour) => ({
    type: "line",
    shape: { x1: from[0], y1: from[1], x2: to[0], y2: to[1] },
    style: { stroke: colour, lineWidth: 1 },
  });

  // The ticks of a ruler, with their lines across the plot.
  function rules(scale, upright) {
    const label = (tick, x, y) => ({
      type: "text",
      style: { x, y, text: written(tick, 13), fill: TEXT.color, font: "11px sans-serif", align: upright ? "right" : "center", verticalAlign: upright ? "middle" : "top" },
    });
    return drawn((at, box) => ticks(scale).flatMap((tick) => {
      const share = (scale.place(tick) - scale.low) / (scale.high - scale.low);
      const [x, y] = [box.x + share * box.width, box.y + (1 - share) * box.height];
      return upright
        ? [stroke([box.x, y], [box.x + box.width, y], "#e8ebef"), label(tick, box.x - 6, y)]
        : [stroke([x, box.y], [x, box.y + box.height], "#e8ebef"), label(tick, x, box.y + box.height + 6)];
    }), { z: 0 });
  }

  function legend(names) {
    const shown = names.length > 1 ? names : [];
    return { data: shown, top: 4, icon: "roundRect", itemWidth: 12, itemHeight: 6, selectedMode: false, textStyle: TEXT, formatter: (name) => clipped(name, 30) };
  }

  function marks({ name, style }, points, colour) {
    const shared = { name, color: colour, data: points.map((point) => point.slice(0, 2)), silent: true };
    const spans = points.filter((point) => point[2] !== null && point[3] !== null);
    if (style === "dots") {
      const bars = drawn((at) => spans.map(([x, , low, high]) => stroke(at([x, low]), at([x, high]), colour)), { clip: true });
      return [bars, { ...shared, type: "scatter", symbolSize: points.length > 60 ? 4 : 7, z: 4 }];
    }
    if (style === "histogram") {
      const outline = points.slice(1).flatMap(([x], i) => [points[i].slice(0, 2), [x, points[i][1]]]);
      return [{ ...shared, type: "line", data: outline, showSymbol: false, lineStyle: { width: 1 }, areaStyle: { opacity: 0.3 } }];
    }
    const band = drawn((at) => [{
      type: "polygon",
      shape: { points: [...spans.map((p) => at([p[0], p[2]])), ...spans.map((p) => at([p[0], p[3]])).reverse()] },
      style: { fill: colour, opacity: 0.18 },
    }], { clip: true, z: 3 });
    const lineStyle = { line: { width: 1.8 }, dashed: { width: 1.4, type: "dashed" }, faint: { width: 0.8, opacity: 0.6 } }[style];
    return [...(spans.length > 1 ? [band] : []), { ...shared, type: "line", showSymbol: false, lineStyle, z: style === "faint" ? 2 : 3 }];
  }

  // Widens one of two rulers, so that a unit is as long on both.
  function matched(x, y) {
    const lengths = [WIDTH - MARGINS.left - MARGINS.right, HEIGHT - MARGINS.top - MARGINS.bottom];
    const unit = Math.max((x.high - x.low) / lengths[0], (y.high - y.low) / lengths[1]);
    return [x, y].map((scale, i) => {
      const middle = (scale.low + scale.high) / 2;
      return { ...scale, low: middle - (unit * lengths[i]) / 2, high: middle + (unit * lengths[i]) / 2 };
    });
  }

  function plot(chart) {
    const usable = (value, axis) => value !== null && (!axis.log || value > 0);
    const series = chart.series
      .map((each) => ({ ...each, points: each.points.filter(([x, y]) => usable(x, chart.x) && usable(y, chart.y)) }))
      .filter((each) => each.points.length);
    const all = series.flatMap((each) => each.points);
    const rulers = [ruler(chart.x, all.map((point) => point[0])), ruler(chart.y, all.flatMap((point) => point.slice(1)))];
    const [x, y] = chart.map ? matched(...rulers) : rulers;
    const placed = ([across, value, low, high]) => [x.place(across), y.place(value), low === null ? null : y.place(low) ?? y.low, y.place(high)];
    const names = distinct(series.map((each) => each.name));
    const colourOf = (name) => COLOURS[names.indexOf(name) % COLOURS.length];
    return {
      grid: MARGINS,
      legend: legend(names),
      xAxis: bare(x, 26),
      yAxis: bare(y, 58),
      series: [rules(x, false), rules(y, true), ...series.flatMap((each) => marks(each, each.points.map(placed), colourOf(each.name)))],
    };
  }

  function bars(chart) {
    const categories = distinct(chart.bars.map((bar) => bar.category));
    const groups = distinct(chart.bars.map((bar) => bar.group));
    const origin = chart.x.log ? 1 : 0;
    const x = ruler(chart.x, [origin, ...chart.bars.flatMap((bar) => bar.extent)]);
    const shapes = (group, k) => (at, box) => chart.bars.filter((bar) => bar.group === group).flatMap((bar) => {
      const [value, low, high] = bar.extent.map(x.place);
      const row = box.height / categories.length;
      const height = Math.min(22, (0.75 * row) / groups.length);
      const top = box.y + row * (categories.indexOf(bar.category) + 0.5) + height * (k - groups.length / 2);
      const across = (place) => at([place, 0])[0];
      const rect = { type: "rect", shape: { x: across(0), y: top, width: across(value) - across(0), height }, style: { fill: COLOURS[k % COLOURS.length] } };
      const whisker = low === null || high === null ? [] : [stroke([across(low), top + height / 2], [across(high), top + height / 2], "#111")];
      return value === null ? [] : [rect, ...whisker];
    });
    return {
      grid: { ...MARGINS, left: 16 + 6.8 * Math.min(28, most(categories.map((name) => name.length))) },
      legend: legend(groups),
      xAxis: bare(x, 26),
      yAxis: { type: "category", data: categories, inverse: true, axisTick: { show: false }, axisLabel: { ...TEXT, interval: 0, formatter: (name) => clipped(name, 28) } },
      series: [rules(x, false), ...groups.map((group, k) => drawn(shapes(group, k), { name: group, color: COLOURS[k % COLOURS.length] }))],
    };
  }

  function heat({ rows, columns, cells, quantity }) {
    const data = cells.flatMap((row, i) => row.map((value, j) => [j, i, value])).filter((cell) => cell[2] !== null);
    const values = data.map((cell) => cell[2]);
    const [min, max] = values.length ? [least(values), most(values)] : [0, 1];
    const side = ({ label, names }, gap) => ({ ...named(label, gap), type: "category", data: names, axisTick: { show: false }, axisLabel: { ...TEXT, fontSize: 11, formatter: (name) => clipped(name, 12) } });
    const gap = 18 + 6.2 * Math.min(12, most(rows.names.map((name) => name.length)));
    const height = HEIGHT - 62;
    const square = rows.names.length === columns.names.length && rows.names.length > 12;
    const labelled = rows.names.length <= 12 && columns.names.length <= 10;
    return {
      grid: { left: gap + 18, top: 18, height, width: square ? height : WIDTH - gap - 118 },
      title: { text: clipped(quantity, 15), right: 0, top: 44, textStyle: { ...TEXT, fontWeight: "normal" } },
      xAxis: side(columns, 26),
      yAxis: { ...side(rows, gap), inverse: true },
      visualMap: { min: min < max ? min : min - 1, max, right: 0, top: "middle", itemWidth: 12, hoverLink: false, inRange: { color: SHADES }, textStyle: TEXT, text: [written(max, 4), min < max ? written(min, 4) : ""] },
      series: [{
        type: "heatmap",
        silent: true,
        progressive: 0,
        data: data.map((value) => ({ value, label: { color: value[2] >= (min + max) / 2 ? "#fff" : "#1c2430" } })),
        label: { show: labelled, fontSize: 10, formatter: (cell) => written(cell.value[2], Number.isInteger(cell.value[2]) ? 10 : 3) },
      }],
    };
  }

  const charts = JSON.parse(document.getElementById("data").textContent);
  document.querySelectorAll(".chart").forEach((holder, i) => {
    const option = { plot, bars, heat }[charts[i].kind](charts[i]);
    const canvas = echarts.init(holder, null, { renderer: "svg", width: WIDTH, height: HEIGHT });
    canvas.setOption({ animation: false, ...option });
    holder.querySelector("svg").setAttribute("viewBox", `0 0 ${WIDTH} ${HEIGHT}`);
  });
})();
