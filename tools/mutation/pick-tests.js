// Stryker names a mutant's tests in one pattern, `(^first$)|(^second$)`. Matching thousands of
// titles against that takes seconds, so this looks them up in a set.

import Mocha from 'mocha';

const { grep } = Mocha.prototype;

Mocha.prototype.grep = function (pattern) {
  if (!pattern?.source?.startsWith('(^')) return grep.call(this, pattern);
  const titles = new Set(pattern.source.slice(2, -2).split('$)|(^').map(unescaped));
  return grep.call(this, { test: (title) => titles.has(title) });
};

function unescaped(source) {
  return source.replace(/\\(.)/g, (_escape, next) => ({ n: '\n', r: '\r' })[next] ?? next);
}
