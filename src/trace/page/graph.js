// Draws the heap: cells, the arrows between them, and the life of one cell.

/** The width of a character of the small and of the ordinary type, in pixels. */
const LETTER = { small: 6.4, plain: 6.7 };
const PADDING = 9;
const MAX_PORTS = 5;

/** With more arrows than this, those that the step has nothing to do with are pale. */
const FEW_ARROWS = 12;

/** So many changes of a cell are listed, round the present one. */
const MAX_VERSIONS = 6;

/** @param {string} tag @param {Object} attributes @param {...(Node | string)} children @returns {SVGElement} */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS(byId("graph").namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @param {string} text @param {number} length */
function fit(text, length) {
  const characters = [...text];
  return characters.length <= length ? text : characters.slice(0, Math.max(0, length - 1)).join("") + "…";
}

/** A function is pointed, and a partial application is a function with a bite out of it. @param {string} kind */
function outline(kind) {
  const { width: w, height: h } = CELL, r = 16;
  switch (kind) {
    case "thunk": case "black hole": case "raised":
      return `M${r} 0H${w - r}Q${w} 0 ${w} ${r}V${h - r}Q${w} ${h} ${w - r} ${h}H${r}Q0 ${h} 0 ${h - r}V${r}Q0 0 ${r} 0z`;
    case "function": case "reentrant":
      return `M8 0H${w - 8}L${w + 4} ${h / 2}L${w - 8} ${h}H8L-4 ${h / 2}z`;
    case "partial application":
      return `M8 0H${w + 2}L${w - 10} ${h / 2}L${w + 2} ${h}H8L-4 ${h / 2}z`;
    default:
      return `M0 0H${w}V${h}H0z`;
  }
}

/**
 * Divides the foot of a cell among its fields. A field that points to a cell in view has an arrow, and no text of its value.
 * @param {Cell} cell @param {Map<string, Spot>} view
 * @returns {{label: string, target?: string, left: number, x: number, right: number, isLast: boolean}[]}
 */
function portsOf({ fields }, view) {
  const shown = fields.length > MAX_PORTS ? [...fields.slice(0, MAX_PORTS - 1), { value: "…" }] : fields;
  const isTight = shown.length > 1 && shown.reduce((sum, { value }) => sum + (view.has(value) ? 4 : value.length), 0) > 12;
  const labels = shown.map(({ name, value }) => {
    if (view.has(value)) return name ?? "";
    return !name ? value : isTight && !value.endsWith("#") ? name : `${name}=${value}`;
  });
  const wishes = labels.map((label) => Math.max(3, Math.min(label.length, 20)) * LETTER.small + 8);
  const wanted = wishes.reduce((sum, wish) => sum + wish, 0), room = CELL.width - 2 * PADDING;
  let left = PADDING;
  return shown.map(({ value }, at) => {
    const width = (wishes[at] * room) / wanted, label = fit(labels[at], Math.floor(width / LETTER.small));
    const port = { label, left, x: left + width / 2, right: left + width, isLast: at === shown.length - 1 };
    left += width;
    return view.has(value) ? { ...port, target: value } : port;
  });
}

/** A label on the top edge of a cell. @param {string} kind @param {string} text @param {boolean} isAtRight */
function tagOf(kind, text, isAtRight) {
  const width = [...text].length * LETTER.small + 8, x = isAtRight ? CELL.width - width + 2 : -2;
  const box = svg("rect", { x, y: -12, width, height: 15, rx: 7 });
  return svg("g", { class: `tag ${kind}` }, box, svg("text", { x: x + width / 2, y: -1 }, text));
}

/** What the control calls the cell. @param {string} name @param {Step} step */
function roleOf(name, { control, environment }) {
  if (control === `enter ${name}`) return "enter";
  return environment.filter(({ value }) => value === name).map((slot) => slot.name).join(",");
}

/** @param {Cell} cell */
function newsOf({ kind, was }) {
  if (!was) return "new";
  return kind === "black hole" ? "entered" : was === kind ? "written" : "updated";
}

/** @param {Version} version @param {ReturnType<typeof portsOf>} ports @param {Spot} spot @param {number} index */
function drawCell({ cell, index: since }, ports, spot, index) {
  const { name, kind, text, fields } = cell, d = outline(kind);
  const letters = Math.floor((CELL.width - 2 * PADDING) / LETTER.plain);
  const contents = fields.map((field) => (field.name ? `${field.name} = ${field.value}` : field.value));
  const isChanged = since === index && Boolean(cell.was);
  const group = svg(
    "g",
    { class: isChanged ? "cell changed" : "cell", "data-cell": name, "data-kind": kind, transform: `translate(${cornerOf(spot)})` },
    svg("title", {}, [`${name}: ${kind}`, text, ...contents].join("\n")),
    svg("path", { class: "halo", d }),
    svg("path", { class: "shape", d }),
    svg("text", { class: "name", x: PADDING, y: 16 }, fit(name, letters)),
  );
  // Without fields there is room for a second line of code.
  const characters = [...text], space = characters.lastIndexOf(" ", letters);
  const isFull = ports.length > 0 || kind === "black hole";
  const cut = isFull || characters.length <= letters ? characters.length : space > 0 ? space : letters;
  [characters.slice(0, cut), characters.slice(cut)].forEach((line, row) => {
    group.append(svg("text", { x: PADDING, y: 31 + 16 * row }, fit(line.join("").trim(), letters)));
  });
  if (kind === "black hole") group.append(svg("text", { class: "note", x: PADDING, y: 48 }, "being evaluated"));
  for (const { label, target, left, x, right } of ports) {
    const box = svg("rect", { x: left, y: CELL.height - 23, width: right - left, height: 18 });
    const isDot = target && !label;
    const inside = isDot ? svg("circle", { cx: x, cy: CELL.height - 14, r: 3 }) : svg("text", { x, y: CELL.height - 10 }, label);
    group.append(svg("g", { class: "port" }, box, inside));
  }
  const role = roleOf(name, steps[index]);
  if (role) group.append(tagOf("role", fit(role, 10), false));
  // A top-level cell is there from the start, even if the trace comes to it later.
  if (isChanged || (since === index && name.includes("@"))) group.append(tagOf(isChanged ? "changed" : "new", newsOf(cell), true));
  return group;
}

/** @param {number} index @param {Map<string, Spot>} view */
function showHeap(index, view) {
  const cells = [], edges = [], lanes = new Lanes();
  const changed = new Set(steps[index].heap.filter((cell) => cell.was).map((cell) => cell.name));
  const { control, accumulator, heap } = steps[index];
  const mentioned = new Set([...control.split(/[ ,]/), ...accumulator, ...heap.map((cell) => cell.name)]);
  const isActive = (name) => mentioned.has(name) || roleOf(name, steps[index]) !== "";
  let [width, height] = [0, 0];
  for (const [name, spot] of view) {
    const version = versionAt(name, index), ports = portsOf(version.cell, view);
    cells.push(drawCell(version, ports, spot, index));
    for (const port of ports.filter(({ target }) => target)) {
      const d = rounded(route(spot, port, view.get(port.target), lanes));
      const stress = changed.has(port.target) ? "shares" : isActive(name) || isActive(port.target) ? "" : "distant";
      const edge = svg("path", { class: `edge ${stress}`, d, "data-from": name, "data-to": port.target });
      if (stress === "distant") edges.unshift(edge);
      else edges.push(edge);
    }
    const [x, y] = cornerOf(spot);
    [width, height] = [Math.max(width, x + CELL.width + MARGIN.x), Math.max(height, y + CELL.height + GAP.y - 10)];
  }
  if (edges.length <= FEW_ARROWS) edges.forEach((edge) => edge.classList.remove("distant"));
  const graph = byId("graph");
  graph.replaceChildren(...cells, ...edges);
  graph.setAttribute("width", width);
  graph.setAttribute("height", height);
  reveal(byId("heap"), graph.querySelector(".cell.changed") ?? graph.querySelector(".tag.role") ?? graph.querySelector(".tag"));
}

/** Ties the topmost update frame to the black hole that it will overwrite. */
function showTether() {
  const frame = byId("stack").querySelector(".UPD"), name = frame?.querySelector(".cell-name")?.dataset.cell;
  const cell = [...byId("graph").querySelectorAll(".cell")].find((cell) => cell.dataset.cell === name);
  const boxIn = (pane, element) => {
    const outer = byId(pane).getBoundingClientRect(), inner = element?.getBoundingClientRect();
    return inner && outer.top < inner.top + 14 && inner.top + 14 < outer.bottom ? inner : undefined;
  };
  const from = boxIn("stack", frame), to = boxIn("heap", cell?.querySelector(".shape"));
  let points = [];
  if (from && to) {
    const edge = byId("heap").getBoundingClientRect().left - 4, start = [from.right, from.top + 13];
    const [beside, above, end] = [to.left - GAP.x / 2 - 6, to.top - 17, [to.left, to.top + 14]];
    const detour = to.left - edge < CELL.width ? [[edge, end[1]]] : [[edge, above], [beside, above], [beside, end[1]]];
    points = [start, [edge, start[1]], ...detour, end];
  }
  byId("tether").setAttribute("d", points.length > 0 ? rounded(points) : "");
}

/** Lists what a cell has been and will be, with a button to go to each change. @param {string | undefined} name @param {number} index */
function showLife(name, index) {
  const life = lives.get(name);
  if (!life) return byId("life").replaceChildren(html("span", "empty", "Click a cell to see its life."));
  const now = countUpTo(life, index) - 1, first = Math.max(0, Math.min(now - 2, life.length - MAX_VERSIONS));
  const stages = life.slice(first, first + MAX_VERSIONS).flatMap((version, at) => {
    const state = first + at === now ? "now" : first + at > now ? "future" : "";
    const button = html("button", state, `${version.cell.kind}, step ${steps[version.index].step}`);
    Object.assign(button.dataset, { kind: version.cell.kind, index: version.index });
    return at > 0 ? ["→", button] : [button];
  });
  const spaced = stages.map((stage) => (typeof stage === "string" ? html("span", "", stage) : stage));
  byId("life").replaceChildren(html("span", "", "Life of ", html("code", "", name)), ...spaced);
}

function showLegend() {
  const entries = ["thunk", "black hole", "constructor", "function", "partial application"].map((kind) => {
    const box = { width: 24, height: 13, viewBox: `0 0 ${CELL.width} ${CELL.height}`, preserveAspectRatio: "none", "data-kind": kind };
    return html("span", "", svg("svg", box, svg("path", { class: "shape", d: outline(kind) })), kind);
  });
  byId("legend").replaceChildren(...entries);
}

