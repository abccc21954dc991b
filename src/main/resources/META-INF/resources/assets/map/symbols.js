// The sign of each mark, on the map and in its legend. Each differs in shape, so none rests on colour alone.

const TRIANGLE = [0, -1.2, 1.15, 0.85, -1.15, 0.85];
const DIAMOND = [0, -1.2, 1.2, 0, 0, 1.2, -1.2, 0];

export function disc(context, x, y, radius, fill, outline, outlineWidth = 1.5) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  finish(context, fill, outline, outlineWidth);
}

function finish(context, fill, outline, outlineWidth) {
  Object.assign(context, { fillStyle: fill, strokeStyle: outline, lineWidth: outlineWidth, lineJoin: "round" });
  context.fill();
  context.stroke();
}

function lines(context, x, y, size, ...strokes) {
  context.beginPath();
  for (const corners of strokes) {
    context.moveTo(x + corners[0] * size, y + corners[1] * size);
    for (let at = 2; at < corners.length; at += 2) context.lineTo(x + corners[at] * size, y + corners[at + 1] * size);
    context.closePath();
  }
}

const polygon = (colour, corners) => (context, x, y, size, palette) => {
  lines(context, x, y, size, corners);
  finish(context, palette[colour], palette.paper, 1.5);
};

const sign = (colour, ...strokes) => (context, x, y, size, palette) => {
  disc(context, x, y, size * 0.9, palette[colour], palette.paper);
  lines(context, x, y, size * 0.36, ...strokes);
  finish(context, palette.paper, palette.paper, size / 5);
};

function hollow(context, x, y, size, palette) {
  lines(context, x, y, size * 0.62, DIAMOND);
  finish(context, palette.paper, palette.ink, size / 6);
}

/** In the order in which they are drawn. The witness is a line, and has no sign. */
export const MARKS = {
  critical: { name: "Critical: inspected in another equilibrium", draw: hollow },
  source: { name: "Source", draw: polygon("accent", TRIANGLE) },
  target: { name: "Target", draw: polygon("ink", [-0.85, -0.85, 0.85, -0.85, 0.85, 0.85, -0.85, 0.85]) },
  root: { name: "Root", draw: polygon("accent", TRIANGLE) },
  terminal: { name: "Terminal", draw: polygon("accent", DIAMOND) },
  changed: { name: "Value changed", draw: sign("accent", [-1, -0.6, 1, -0.6], [-1, 0.6, 1, 0.6], [-0.5, 1.3, 0.5, -1.3]) },
  uninspectable: { name: "Cannot be inspected", draw: sign("ink", [-1.2, 0, 1.2, 0]) },
  closed: { name: "Closed", draw: sign("stop", [-1, -1, 1, 1], [-1, 1, 1, -1]) },
};
