// Ties the plan's markers to the findings: choosing either shows the other.
function highlight() {
  for (const marker of document.querySelectorAll(".plan [data-finding]")) {
    marker.classList.toggle("chosen", document.getElementById(`finding-${marker.dataset.finding}`).open);
  }
}

document.addEventListener("click", (event) => {
  const marker = event.target.closest(".plan [data-finding]");
  if (marker) document.getElementById(`finding-${marker.dataset.finding}`).open = true;
});
document.addEventListener("toggle", highlight, true);
highlight();
