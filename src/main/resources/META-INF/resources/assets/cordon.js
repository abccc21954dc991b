// Small improvements to pages that work without them.
"use strict";

document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-CSRF-Token"] = document.body.dataset.csrfToken;
});

document.addEventListener("htmx:sendError", () => {
  const alert = document.createElement("p");
  alert.className = "alert";
  alert.dataset.offline = "";
  alert.textContent = "Cordon cannot be reached. Check your connection and try again.";
  document.getElementById("alerts").replaceChildren(alert);
});

document.addEventListener("htmx:afterRequest", (event) => {
  if (event.detail.xhr.status >= 200 && event.detail.xhr.status < 400) {
    document.getElementById("alerts").replaceChildren();
  }
});

// Times arrive in UTC and are shown in the reader's own zone.
const localTime = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
document.addEventListener("htmx:load", (event) => {
  for (const time of event.target.querySelectorAll("time[datetime]")) {
    time.title ||= time.textContent;
    time.textContent = localTime.format(new Date(time.dateTime));
  }
});

// A menu closes on Escape, and on a click anywhere else.
function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    menu.open = menu.contains(except);
  }
}
document.addEventListener("click", (event) => closeMenus(event.target));
document.addEventListener("keydown", (event) => event.key === "Escape" && closeMenus(null));
