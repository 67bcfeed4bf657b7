// The page's security policy lets no form be submitted, so the choice of revisions goes into the address.
document.getElementById("compare")?.addEventListener("submit", (event) => {
  event.preventDefault();
  const chosen = [...new FormData(event.target)].map(([name, revision]) => [name, revision.trim()]);
  location.search = new URLSearchParams(chosen.filter(([, revision]) => revision));
});
