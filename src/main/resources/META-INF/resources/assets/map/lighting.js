// Whatever has data-light="3 17 42" lights those elements up when picked, by a click or by Enter or Space.
// With data-light-at-once it also does so as soon as htmx swaps it in.
// A script does the same with document.dispatchEvent(new CustomEvent("cordon:light", { detail: [3, 17, 42] })).

const CONTROLS = "a, button, input, select, textarea, summary, label";

const elementsOf = (source) => source.dataset.light.split(/\s+/).filter(Boolean).map(Number);

function makePickable() {
  for (const element of document.querySelectorAll(`[data-light]:not([tabindex], ${CONTROLS})`)) element.tabIndex = 0;
}

function pick(event) {
  const source = event.target.closest("[data-light]");
  const control = event.target.closest(CONTROLS);
  if (!source || (control && control !== source && source.contains(control))) return;
  if (event.type === "keydown") {
    if (control === source || !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
  }
  const again = source.hasAttribute("aria-current");
  const detail = again ? [] : elementsOf(source);
  source.dispatchEvent(new CustomEvent("cordon:light", { detail, bubbles: true }));
  if (!again) source.setAttribute("aria-current", "true");
}

document.addEventListener("cordon:light", () => {
  for (const element of document.querySelectorAll("[data-light][aria-current]")) element.removeAttribute("aria-current");
});
document.addEventListener("click", pick);
document.addEventListener("keydown", pick);
document.addEventListener("htmx:load", (event) => {
  makePickable();
  const arrived = event.target !== document.body && event.target.querySelector("[data-light][data-light-at-once]");
  if (arrived) document.dispatchEvent(new CustomEvent("cordon:light", { detail: elementsOf(arrived) }));
});
makePickable();
