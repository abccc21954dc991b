// The scenario editor: rows of exceptions, and suggested values as placeholders.
"use strict";

const editorForm = document.getElementById("editor");
const exceptionRows = document.getElementById("exceptions");
const emptyException = exceptionRows.lastElementChild.cloneNode(true);

function addException() {
  return exceptionRows.appendChild(emptyException.cloneNode(true));
}

document.getElementById("add-exception").addEventListener("click", (event) => {
  event.preventDefault();
  addException().querySelector("input").focus();
});

exceptionRows.addEventListener("click", (event) => {
  if (event.target.matches("[data-remove]")) {
    event.target.closest(".exception").remove();
    editorForm.dispatchEvent(new Event("change", { bubbles: true }));
  }
});

document.getElementById("suggestion").addEventListener("htmx:afterSwap", () => {
  for (const suggestion of document.querySelectorAll("[data-suggests]")) {
    document.getElementById(suggestion.dataset.suggests).placeholder = suggestion.value;
  }
});
