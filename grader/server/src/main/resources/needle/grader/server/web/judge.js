// Conveniences only: every page works without this script.
'use strict';

function enhance(root) {
  for (const time of root.querySelectorAll('time')) {
    const date = new Date(time.dateTime);
    time.title = time.textContent;
    time.textContent = date.toLocaleString(document.documentElement.lang, {
      year: 'numeric', month: 'short', day: 'numeric', hour: '2-digit', minute: '2-digit', hourCycle: 'h23',
      second: date.getSeconds() ? '2-digit' : undefined, timeZoneName: 'short',
    });
  }
  // What may scroll sideways has to be reachable by keyboard.
  for (const box of root.querySelectorAll('pre, .scroll, .prose table')) {
    box.tabIndex = 0;
  }
}

// While #live has data-refresh, the page is fetched again after that many milliseconds, and that part is replaced.
async function keepLive() {
  const live = document.getElementById('live');
  let shown = live?.innerHTML;
  enhance(document);
  while (live?.dataset.refresh) {
    await new Promise(done => setTimeout(done, live.dataset.refresh));
    if (document.hidden) {
      continue;
    }
    const answer = await fetch(location.href).then(each => each.status < 500 ? each.text() : null).catch(() => null);
    if (answer === null) {
      continue;
    }
    const fresh = new DOMParser().parseFromString(answer, 'text/html').getElementById('live');
    if (!fresh) {
      // The sign-in has ended, or the page is gone.
      location.reload();
      return;
    }
    live.dataset.refresh = fresh.dataset.refresh ?? '';
    if (fresh.innerHTML !== shown) {
      shown = fresh.innerHTML;
      replaceKeepingPlace(live, fresh);
    }
  }
}

function replaceKeepingPlace(live, fresh) {
  const focusable = () => [...live.querySelectorAll('a, button, [tabindex]')];
  const focused = focusable().indexOf(document.activeElement);
  const offsets = [...live.querySelectorAll('.scroll')].map(box => box.scrollLeft);
  fresh.querySelectorAll('noscript').forEach(each => each.remove());
  live.replaceChildren(...fresh.childNodes);
  enhance(live);
  live.querySelectorAll('.scroll').forEach((box, i) => box.scrollLeft = offsets[i] ?? 0);
  focusable()[focused]?.focus({preventScroll: true});
}

for (const zone of document.querySelectorAll('.drop')) {
  const input = zone.querySelector('input');
  zone.addEventListener('dragover', event => {
    event.preventDefault();
    zone.classList.add('over');
  });
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('drop', event => {
    event.preventDefault();
    zone.classList.remove('over');
    input.files = event.dataTransfer.files;
    const hasFolder = [...event.dataTransfer.items].some(item => item.webkitGetAsEntry()?.isDirectory);
    check(hasFolder);
  });
  input.addEventListener('change', () => check(false));

  function check(hasFolder) {
    const size = [...input.files].reduce((sum, file) => sum + file.size, 0);
    input.setCustomValidity(hasFolder || size > input.dataset.largest ? input.dataset.limits ?? '' : '');
    input.reportValidity();
  }
}

document.addEventListener('click', event => {
  const question = event.target.closest('[data-confirm]')?.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
    event.stopPropagation();
  }
}, true);

for (const button of document.querySelectorAll('[data-back]')) {
  button.hidden = history.length < 2;
  button.addEventListener('click', () => history.back());
}

for (const link of document.querySelectorAll('nav a')) {
  if (link.pathname === location.pathname) {
    link.setAttribute('aria-current', 'page');
  }
}

const zoneField = document.querySelector('input[list=zones]');
if (zoneField && !zoneField.value) {
  zoneField.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
}

keepLive();
