// Tells the forms for rosters and shifts the browser's time zone, which counts until the team has chosen its own.
const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
for (const field of document.querySelectorAll("input[name=localZone]")) field.value = zone;
for (const option of document.querySelectorAll("[data-unsaved] option")) if (option.value === zone) option.selected = true;
window.addEventListener("load", () => document.querySelector("[data-proposed]")?.dispatchEvent(new Event("zone-known")));

// A roster is drawn from the week as it was saved, so a change that is not saved yet must not seem to count.
const week = document.querySelector("form.week");
function holdDrawing() {
  const notice = document.getElementById("week-changed");
  if (!notice || !("changed" in week.dataset)) return;
  notice.hidden = false;
  document.querySelector("#outlook form button").disabled = true;
}
week?.addEventListener("input", () => {
  week.dataset.changed = "";
  holdDrawing();
});
if (week) document.addEventListener("htmx:load", holdDrawing);
