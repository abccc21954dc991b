// The legend: only what this map shows.
import { make } from "./dom.js";
import { percent, points, rounded } from "./scene.js";
import { MARKS } from "./symbols.js";

/** A small picture, drawn by draw(context, x, y, size, palette) round its middle. */
export function swatch(palette, draw, width = 22) {
  const canvas = make("canvas", { width: width * 2, height: 44, ariaHidden: "true" });
  Object.assign(canvas.style, { width: `${width}px`, height: "22px" });
  const context = canvas.getContext("2d");
  context.scale(2, 2);
  draw(context, width / 2, 11, 8.5, palette);
  return canvas;
}

function scale(context, x, y, size, palette) {
  const gradient = context.createLinearGradient(0, 0, 2 * x, 0);
  palette.stops.forEach((stop, at) => gradient.addColorStop(at / (palette.stops.length - 1), stop));
  context.fillStyle = gradient;
  context.roundRect(0, y - 5, 2 * x, 10, 5);
  context.fill();
}

function wedge(context, x, y, size, palette) {
  context.fillStyle = palette.flow;
  context.moveTo(0, y);
  context.lineTo(2 * x, y - 6);
  context.lineTo(2 * x, y + 6);
  context.fill();
}

function line(context, x, y, size, palette) {
  context.fillStyle = palette.accent;
  context.fillRect(0, y - 2.5, 2 * x, 5);
}

export function legend(scene, palette) {
  const entry = (...parts) => make("li", {}, ...parts);
  const range = (name, low, picture, high) =>
    entry(make("strong", {}, name), low, picture, make("span", { className: "unseen" }, " to "), high);
  const entries = [];
  if (scene.valued.some((place) => place.inspected)) {
    const colours = swatch(palette, scale, 110);
    entries.push(scene.subject === "comparison"
      ? range("Change in inspection, in % points", points(-scene.topChange), colours, points(scene.topChange))
      : range("Chance of inspection", "0", colours, percent(scene.topChange)));
  }
  if (scene.topFlow > 0) entries.push(range(scene.words.flow, "0", swatch(palette, wedge, 56), rounded(scene.topFlow)));
  if (scene.marked("witness").size > 0) entries.push(entry(swatch(palette, line), scene.words.witness));
  for (const [mark, { name, draw }] of Object.entries(MARKS)) {
    if (scene.marked(mark).size > 0) entries.push(entry(swatch(palette, draw), name));
  }
  return entries;
}
