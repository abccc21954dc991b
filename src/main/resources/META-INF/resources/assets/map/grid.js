// Listed sets as a table: a row a node, a column a set, and a dot where the set holds the node.
import { button, make } from "./dom.js";
import { swatch } from "./legend.js";
import { rounded } from "./scene.js";
import { MARKS } from "./symbols.js";

export class Grid {
  /** The owner is as for a Viewport, and also lights a picked set. */
  constructor(container, owner) {
    Object.assign(this, { container, owner });
  }

  paint() {
    const { scene } = this.owner;
    const figures = scene.valued.some((place) => place.inspected);
    const heading = (text) => make("th", { scope: "col" }, text);
    this.columns = scene.sets.map((set) => ({ set, members: new Set(set.members), cells: [] }));
    const headings = this.columns.map((column) => this.#inColumn(column,
      heading(button(() => this.owner.light(this.#isLit(column) ? [] : column.set.members), { className: "plain" }, column.set.id))));
    this.rows = new Map(scene.nodes.map((node) => [node, this.#row(node, figures)]));
    const flows = scene.topFlow > 0 && make("tfoot", {}, make("tr", {},
      make("th", { scope: "row", colSpan: figures ? 2 : 1 }, scene.words.flow),
      ...this.columns.map((column) => this.#inColumn(column, make("td", {}, rounded(column.set.flow))))));
    this.container.replaceChildren(make("table", { className: scene.sets.length > 12 ? "many" : "" },
      make("thead", {}, make("tr", {}, heading("Node"), figures && heading(scene.subject === "comparison" ? "Change" : "Inspected"), ...headings)),
      make("tbody", {}, ...this.rows.values()),
      flows));
    for (const column of this.columns) this.#join(column);
    this.refresh();
  }

  #inColumn(column, cell) {
    column.cells.push(cell);
    return cell;
  }

  #row(node, figures) {
    const { scene, palette } = this.owner;
    const colour = node.inspected && palette.at(scene.shade(node));
    const painted = (element) => {
      if (colour) Object.assign(element.style, { background: colour.fill, borderColor: colour.fill, color: colour.text });
      return element;
    };
    const signs = Object.entries(MARKS).filter(([mark]) => scene.marked(mark).has(node))
      .map(([, { name, draw }]) => Object.assign(swatch(palette, draw), { role: "img", ariaLabel: name, ariaHidden: null }));
    const dot = () => painted(make("span", { className: "map-dot" }, make("span", { className: "unseen" }, "member")));
    return make("tr", {},
      make("th", { scope: "row" }, button(() => this.owner.pick(node), { className: "plain" }, node.name), ...signs),
      figures && make("td", {}, node.inspected && painted(make("span", { className: "map-figure" }, scene.figure(node)))),
      ...this.columns.map((column) => this.#inColumn(column, make("td", {}, column.members.has(node.element) && dot()))));
  }

  /** A line as wide as the set's flow runs from its first dot to its last. */
  #join({ set, members, cells }) {
    const { scene } = this.owner;
    const dotted = cells.filter((cell) => cell.querySelector(".map-dot"));
    const witness = scene.marked("witness");
    const isWitness = witness.size === members.size && [...witness].every((node) => members.has(node.element));
    for (const cell of dotted.length > 1 ? cells.slice(cells.indexOf(dotted[0]), cells.indexOf(dotted.at(-1)) + 1) : dotted) {
      cell.classList.add("joined");
      cell.classList.toggle("first", cell === dotted[0]);
      cell.classList.toggle("last", cell === dotted.at(-1));
      if (set.flow > 0 || isWitness) {
        cell.style.setProperty("--width", `${isWitness ? 6 : Math.max(3, (12 * set.flow) / scene.topFlow)}px`);
        cell.style.setProperty("--colour", `var(--map-${isWitness ? "accent" : "flow"})`);
      }
    }
  }

  #isLit({ members }) {
    const { litElements } = this.owner;
    return litElements.length > 0 && new Set(litElements).size === members.size && litElements.every((element) => members.has(element));
  }

  refresh() {
    const { lit, picked } = this.owner;
    for (const [node, row] of this.rows) row.classList.toggle("lit", lit.has(node) || node === picked);
    for (const column of this.columns) {
      const isLit = this.#isLit(column);
      for (const cell of column.cells) cell.classList.toggle("lit", isLit);
    }
  }

  reveal(places) {
    const row = this.rows.get(places[0]);
    const { scrollTop, clientHeight } = this.container;
    if (row && (row.offsetTop < scrollTop || row.offsetTop + row.offsetHeight > scrollTop + clientHeight)) {
      this.container.scrollTop = row.offsetTop - clientHeight / 2;
    }
  }
}
