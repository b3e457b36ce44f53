// Tells a browser that is too old for the page. It is written for any browser, since an old one cannot read the page's script.
(function () {
  var recent =
    Array.prototype.toSorted &&
    window.HTMLDialogElement &&
    window.BroadcastChannel &&
    window.CSS &&
    CSS.supports('container-type', 'inline-size') &&
    CSS.supports('color', 'color-mix(in srgb, red, blue)');
  if (recent) return;
  document.documentElement.setAttribute('data-too-old', 'true');
  document.getElementById('loading').hidden = true;
  document.getElementById('too-old').hidden = false;
})();
