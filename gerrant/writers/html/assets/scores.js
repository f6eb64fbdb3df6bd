// Systems side by side, and the sentences behind each count.

const MEANINGS = {
  tp: "Edits of the system that the reference has too.",
  fp: "Edits of the system that the reference lacks.",
  fn: "Edits of the reference that the system missed.",
};
const statuses = data.systems[0].gleu === null ? Object.keys(MEANINGS) : [];
const fraction = (value) => value?.toFixed(3) ?? "";

function showOutcomes(system, type, status, button) {
  const found = system.outcomes.filter((each) => each.status === status && (type === null || each.groups.includes(type)));
  for (const each of document.querySelectorAll("[aria-pressed]")) each.setAttribute("aria-pressed", each === button);
  byId("count").textContent = `${system.name} · ${type ?? "all types"} · ${number(found.length)} ${status.toUpperCase()}`;
  byId("meaning").textContent = MEANINGS[status];
  showInSteps(found, ({ sentence, spans, texts, tag }) => {
    const pieces = spans.map(([start, end], at) => ({ start, end, at, text: texts[at] ?? "" }));
    const text = markedSentence(data.sources[sentence], [{ tag, pieces }], (_, content) => element("span.edit", {}, content));
    return element("li", {}, element("span.id", {}, String(sentence + 1)), text);
  });
  byId("list").hidden = false;
  byId("list").focus();
}

function scoreCells(system, type) {
  const figures = (type === null ? system : system.types[type]) ?? { intervals: {} };
  const counts = statuses.map((status) => element("td", {}, !figures[status] ? String(figures[status] ?? "") : element("button.plain", {
    "aria-label": `${system.name}, ${type ?? "all types"}, ${status.toUpperCase()}: ${figures[status]}`,
    "aria-pressed": false,
    onclick: ({ currentTarget }) => showOutcomes(system, type, status, currentTarget),
  }, number(figures[status]))));
  const main = ["gleu", "f", "recall"].find((name) => typeof figures[name] === "number");
  const [low, high] = figures.intervals[main] ?? [figures[main], figures[main]];
  const plot = main && element("span.plot", {},
    element("span.whisker", { style: `left:${100 * low}%;width:${100 * (high - low)}%` }),
    element("span.dot", { style: `left:${100 * figures[main]}%` }));
  return [
    ...counts,
    ...(statuses.length ? [figures.precision, figures.recall] : []).map((value) => element("td", {}, fraction(value))),
    element("td.main", {}, fraction(figures.gleu ?? figures.f)),
    element("td.interval", {}, plot ?? null, figures.intervals[main] ? `${fraction(low)}–${fraction(high)}` : null),
  ];
}

function drawScores() {
  const { systems } = data;
  const size = (type) => Math.max(...systems.map(({ types }) => (types[type]?.tp ?? 0) + (types[type]?.fn ?? 0)));
  const types = [...new Set(systems.flatMap((system) => Object.keys(system.types)))].sort((a, b) => size(b) - size(a));
  const columns = [...(statuses.length ? ["TP", "FP", "FN", "P", "R", `F${systems[0].beta}`] : ["GLEU"]), "95% interval"];
  const heading = ({ name, p_value }) => element("th.system", { scope: "colgroup", colspan: columns.length }, name,
    p_value === null ? null : element("span.note", {}, ` p = ${p_value.toFixed(3)} against the first`));
  fill(byId("scores"), [element("table.scores", {},
    element("thead", {},
      element("tr", {}, element("td"), systems.map(heading)),
      element("tr", {}, element("td"), systems.flatMap(() => columns.map((name) => element("th", { scope: "col" }, name))))),
    element("tbody", {}, [null, ...types].map((type) =>
      element("tr", {}, element("th", { scope: "row" }, type ?? "all"), systems.flatMap((system) => scoreCells(system, type))))),
  )]);
  byId("summary").textContent = `${counted(systems.length, "system")} · ${counted(data.sources.length, "sentence")}`;
  byId("signature").textContent = systems[0].signature;
}

drawScores();
