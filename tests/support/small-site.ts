const page = (...ids) => ids.map((id) => `<p id="${id}"></p>`).join('');
const redirect = (from, to) => `<script data-forwards='${JSON.stringify({ [from]: { to } })}'></script>`;

const thread = { id: 'k3f9x2ab', title: 'Why zip?', posts: [{ code: [{ anchor: 'c-x41bd', lines: 5 }] }] };
const forwards = {
  '/q/0ld0ld00/': { to: '/q/k3f9x2ab/' },
  '/q/k3f9x2ab/#c-0ld00': { to: '/q/k3f9x2ab/#c-x41bd', lines: [[1, 2, 3]] },
  '/q/k3f9x2ab/#a-g0ne0': { withdrawn: true },
  '/q/g0neg0ne/': { withdrawn: true, related: ['k3f9x2ab'] },
};

/** The files of a `dist/` with one address of each kind, for tests that need no real build. */
export const smallSite = (address) => ({
  'dist/scala-answers.json': JSON.stringify({ version: 1, base: '/faq/', address }),
  'dist/catalogue.json': JSON.stringify({ version: 1, threads: [thread] }),
  'dist/redirects.json': JSON.stringify({ version: 1, forwards }),
  'dist/index.html': '<a href="https://a.org/faq/nowhere/">',
  'dist/threads/index.html': '',
  'dist/explain/index.html': '',
  'dist/concepts/index.html': '',
  'dist/concepts/folds/index.html': page('the-usual-mistake'),
  'dist/q/k3f9x2ab/index.html': page('question', 'a-7k2mq', 'c-x41bd'),
  'dist/q/k3f9x2ab/embed/index.html': page('question', 'a-7k2mq'),
  'dist/q/k3f9x2ab/index.md': '',
  'dist/q/0ld0ld00/index.html': redirect('/q/0ld0ld00/', '/q/k3f9x2ab/'),
  'dist/q/0ld0ld00/embed/index.html': '',
  'dist/q/g0neg0ne/index.html': '',
  'dist/go/try/index.html': redirect('/go/try/', '/explain/?x=1#v=1&code=xs'),
  'dist/go/week3-zip/index.html': redirect('/go/week3-zip/', '/q/k3f9x2ab/'),
});
