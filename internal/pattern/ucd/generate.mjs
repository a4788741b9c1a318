#!/usr/bin/env node
// Writes tables.gz from what Chromium's regular expressions match.
//
//   npm install --prefix /tmp/ucd regenerate-unicode-properties \
//     unicode-property-aliases-ecmascript unicode-property-value-aliases-ecmascript
//   NODE_PATH=/tmp/ucd/node_modules node generate.mjs
//
// JavaScript cannot list its property names or emoji sequences, so those packages
// supply the questions. Every answer is the browser's.
//
// The file is gzipped text with one row a line and tabs between its fields:
//   names   the spellings of one property, such as "gc=Lu gc=Uppercase_Letter"
//   chars   for each range, its distance from the end of the last and its length
//   strings the property's sequences, if it has any
// Row "#case" holds, for each pair that matches when case is ignored, the distance
// from the last pair's first code point to this one's, and from there to its second.
// Row "#source" names the browser. Numbers are in base 36.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const require = createRequire(import.meta.url);

function questions() {
  const index = require('regenerate-unicode-properties');
  const aliases = require('unicode-property-aliases-ecmascript').default;
  const valueAliases = require('unicode-property-value-aliases-ecmascript');
  const spellings = (name, map) => [...new Set([name, ...[...map.keys()].filter((k) => map.get(k) === name)])];

  const list = [];
  for (const [kind, short] of [['General_Category', 'gc'], ['Script', 'sc'], ['Script_Extensions', 'scx']]) {
    const map = valueAliases.get(kind);
    for (const value of new Set([...index.get(kind), ...map.values()])) {
      list.push({ names: spellings(value, map).map((v) => `${short}=${v}`), strings: [] });
    }
  }
  for (const name of index.get('Binary_Property')) list.push({ names: spellings(name, aliases), strings: [] });
  for (const name of index.get('Property_of_Strings')) {
    const { strings } = require(`regenerate-unicode-properties/Property_of_Strings/${name}.js`);
    list.push({ names: [name], strings: [...strings].sort() });
  }
  return list;
}

// Runs in the page.
function answer(list) {
  const base36 = (numbers) => numbers.map((n) => n.toString(36)).join(' ');
  const known = (name) => {
    try {
      return Boolean(new RegExp(`\\p{${name}}`, 'v'));
    } catch {
      return false;
    }
  };
  const all = Array.from({ length: 0x110000 }, (_, c) => String.fromCodePoint(c));
  // Lead and trail surrogates are kept apart, or they would pair up.
  const spans = [[0, 0xdc00, 1], [0xdc00, 0x10000, 1], [0x10000, 0x110000, 2]]
    .map(([start, end, width]) => ({ start, width, text: all.slice(start, end).join('') }));

  const rows = [];
  for (const question of list) {
    const names = question.names.filter(known);
    if (names.length === 0) continue;
    const steps = [];
    let next = 0;
    for (const { start, width, text } of spans) {
      for (const m of text.matchAll(new RegExp(`[\\p{${names[0]}}&&\\p{Any}]+`, 'gv'))) {
        const lo = start + m.index / width;
        const length = m[0].length / width;
        if (lo === next && steps.length > 0) steps[steps.length - 1] += length;
        else steps.push(lo - next, length);
        next = lo + length;
      }
    }
    const whole = new RegExp(`^\\p{${names[0]}}$`, 'v');
    rows.push([names.join(' '), base36(steps), question.strings.filter((s) => whole.test(s)).join(' ')].join('\t'));
  }

  const cased = all.filter((c) => /[\p{Cased}\p{CWCF}\p{CWCM}]/v.test(c)).join('');
  const steps = [];
  let last = 0;
  for (const char of cased) {
    const from = char.codePointAt(0);
    for (const other of cased.match(new RegExp(char, 'giv'))) {
      if (other === char) continue;
      steps.push(from - last, other.codePointAt(0) - from);
      last = from;
    }
  }
  rows.push(`#case\t${base36(steps)}`, `#source\t${navigator.userAgent.match(/Chrome\/\d+/)[0]}`);
  return rows.join('\n');
}

const dir = mkdtempSync(join(tmpdir(), 'ucd-'));
try {
  const page = join(dir, 'page.html');
  writeFileSync(page, `<!doctype html><meta charset="utf-8"><body><script>
    document.body.textContent = encodeURIComponent((${answer})(${JSON.stringify(questions())}));
  </script>`);
  const dom = execFileSync('chromium', [
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
    '--disable-component-update', '--disable-sync', `--user-data-dir=${dir}`, '--dump-dom', `file://${page}`,
  ], { encoding: 'utf8', maxBuffer: 1 << 26, stdio: ['ignore', 'pipe', 'ignore'] });
  const encoded = dom.match(/<body>([^<]+)/)?.[1];
  if (!encoded) throw new Error('Chromium gave no answer');
  writeFileSync(new URL('tables.gz', import.meta.url), gzipSync(decodeURIComponent(encoded), { level: 9 }));
} finally {
  rmSync(dir, { recursive: true, force: true });
}
