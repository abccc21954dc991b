// Removes a row of a table whose cells are inputs. Without scripts, emptying the row does the same.
"use strict";

document.addEventListener("click", (event) => {
  if (event.target.matches(".cells [data-remove]")) {
    event.target.closest("tr").remove();
  }
});
