// TypeDoc builds the sidebar folded, and after the page has loaded. The landing page unfolds it.
if (document.documentElement.dataset.base === './') {
  const sidebar = document.getElementById('tsd-nav-container');
  const unfold = () => sidebar.querySelectorAll('details').forEach((branch) => (branch.open = true));
  new MutationObserver(unfold).observe(sidebar, { childList: true });
  unfold();
}
