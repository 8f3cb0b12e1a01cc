// Arrow keys and Enter move between rows, and a block pasted from a spreadsheet fills the cells from here on.
const body = document.querySelector(".cells tbody");

function cell(row, column) {
  while (row >= body.rows.length) {
    const added = body.appendChild(body.rows[body.rows.length - 1].cloneNode(true));
    added.cells[0].textContent = body.rows.length;
    for (const control of added.querySelectorAll("input, select")) {
      control.value = "";
      control.ariaLabel = control.ariaLabel.replace(/\d+$/, body.rows.length);
    }
  }
  return body.rows[row]?.cells[column]?.querySelector("input");
}

const placeOf = (input) => [input.closest("tr").sectionRowIndex, input.closest("td").cellIndex];

body.addEventListener("keydown", (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  if (!step || !event.target.matches("input")) return;
  event.preventDefault();
  const [row, column] = placeOf(event.target), next = cell(row + step, column);
  next?.focus();
  next?.select();
});

body.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
  if (!/[\t\n]/.test(text) || !event.target.matches("input")) return;
  event.preventDefault();
  const [top, left] = placeOf(event.target);
  text.split(/\r?\n/).forEach((line, down) => line.split("\t").forEach((value, across) => {
    const input = cell(top + down, left + across);
    if (input) input.value = value;
  }));
});
