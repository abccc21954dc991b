/** An element with these properties and children. Strings become text, so users' words are never read as markup. */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== null && child !== false));
  return element;
}

export function button(onclick, properties, ...children) {
  return make("button", { type: "button", onclick, ...properties }, ...children);
}

/** A place's name, with the id that tells it from others of that name. */
export function titled(place) {
  return [place.name, " ", make("small", {}, `${place.kind} ${place.id}`)];
}
